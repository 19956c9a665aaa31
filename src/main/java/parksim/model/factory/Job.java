package parksim.model.factory;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import parksim.model.Named;

/** One lot and its route. */
public record Job(String name, double quantity, long release, long due, List<Step> steps) implements Named {

    /** One operation, with the travel and the loss that follow it. */
    public record Step(List<Mode> modes, long transfer, double loss) implements Serializable {
        /** The time on its fastest machine. */
        public long leastTime() {
            return modes.stream().mapToLong(Mode::time).min().orElse(0);
        }

        public Optional<Mode> on(String machine) {
            return modes.stream().filter(mode -> mode.machine().equals(machine)).findFirst();
        }
    }

    /** A machine that can do a step, with the time and the draw by bus that it takes. */
    public record Mode(String machine, long time, Map<String, Double> kw) implements Serializable {}
}
