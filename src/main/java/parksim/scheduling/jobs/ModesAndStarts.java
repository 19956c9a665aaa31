package parksim.scheduling.jobs;

import java.util.Comparator;
import java.util.stream.IntStream;

/** A mode and a wished-for start for each operation. The starts order the machines, and never fall within a job. */
public record ModesAndStarts(int[] mode, long[] start) {
    ModesAndStarts copy() {
        return new ModesAndStarts(mode.clone(), start.clone());
    }

    void copyFrom(ModesAndStarts other) {
        System.arraycopy(other.mode, 0, mode, 0, mode.length);
        System.arraycopy(other.start, 0, start, 0, start.length);
    }

    /** Operations by start, and by number among equals. */
    int[] order() {
        return IntStream.range(0, start.length)
                .boxed()
                .sorted(Comparator.comparingLong(op -> start[op]))
                .mapToInt(Integer::intValue)
                .toArray();
    }
}
