package parksim.cosim.books;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import parksim.dispatch.devices.LoadSetpoint;
import parksim.model.Ticks;
import parksim.model.energy.Energy;
import parksim.model.energy.Load;

/** What one load went without in a run. {@code firstUnserved} is {@link Ticks#NEVER} if it lacked nothing. */
public record LoadService(Load load, double unservedKwh, long firstUnserved) {
    /** In the model's order. */
    public static List<LoadService> of(Energy energy, List<Interval> intervals) {
        double[] kwh = new double[energy.loads().size()];
        long[] first = new long[kwh.length];
        Arrays.fill(first, Ticks.NEVER);
        for (Interval interval : intervals) {
            List<LoadSetpoint> loads = interval.setpoints().all(LoadSetpoint.class);
            for (int i = 0; i < kwh.length; i++) {
                if (loads.get(i).shedKw() > 0) {
                    kwh[i] += loads.get(i).shedKw() * interval.slot().hours();
                    first[i] = Math.min(first[i], interval.slot().from());
                }
            }
        }
        return IntStream.range(0, kwh.length)
                .mapToObj(i -> new LoadService(energy.loads().get(i), kwh[i], first[i]))
                .toList();
    }
}
