package parksim.model.energy;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import parksim.model.Equipment;
import parksim.model.Failures;

/** Turns one input into outputs. Limits and rates refer to the rated output; {@code initialKw} is NaN if not given. */
public record Converter(
        String name,
        String input,
        Map<String, Double> outputs,
        String rated,
        double capacityKw,
        double rampUpKwPerH,
        double rampDownKwPerH,
        Commitment commitment,
        double initialKw,
        @Nullable Backup backup,
        Rates rates,
        @Nullable Failures failures)
        implements Equipment {

    /** The rules that make being on or off matter. */
    public record Commitment(double minLoad, double startCost, long minUp, long minDown) implements Serializable {
        public boolean matters() {
            return minLoad > 0 || startCost > 0 || minUp > 0 || minDown > 0;
        }
    }

    /** It may run only once the device that it {@code covers} has been under a fault for the delay. */
    public record Backup(String covers, long startDelay, double failsToStart) implements Serializable {}

    public boolean mayFailToStart() {
        return backup != null && backup.failsToStart() > 0;
    }

    public double minKw() {
        return commitment.minLoad() == 0 ? 0 : commitment.minLoad() * capacityKw;
    }

    public double inputPerRatedKw() {
        return 1 / requireNonNull(outputs.get(rated));
    }

    public double outputPerRatedKw(String bus) {
        return outputs.getOrDefault(bus, 0.0) / requireNonNull(outputs.get(rated));
    }
}
