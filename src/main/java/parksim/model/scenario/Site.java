package parksim.model.scenario;

import java.io.Serializable;
import java.time.ZoneId;

/** Where the park is, in degrees north and east. The coordinates are NaN where the model gives none. */
public record Site(double latitude, double longitude, ZoneId zone) implements Serializable {
    public boolean located() {
        return !Double.isNaN(latitude) && !Double.isNaN(longitude);
    }
}
