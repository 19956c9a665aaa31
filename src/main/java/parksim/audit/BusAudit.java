package parksim.audit;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import parksim.cosim.RunResult;
import parksim.cosim.books.Interval;
import parksim.dispatch.devices.Flow;
import parksim.model.Named;
import parksim.model.energy.Bus;
import parksim.model.energy.Energy;

/** The slots tile the horizon, and in each every bus gets as much as it gives. */
final class BusAudit {
    private BusAudit() {}

    static void check(RunResult run, AuditLog log) {
        Energy energy = run.park().energy();
        Map<String, Integer> buses = Named.indices(energy.buses());
        List<BitSet> busesByResource = Interval.busesByResource(run.park());
        long time = 0;
        for (Interval interval : run.intervals()) {
            log.require(interval.slot().from() == time, "the steps", time, "there is a gap or an overlap");
            double[] in = new double[buses.size()];
            double[] out = new double[buses.size()];
            for (Flow flow : interval.flows(run.park(), busesByResource)) {
                int bus = requireNonNull(buses.get(flow.bus()));
                in[bus] += Math.max(0, flow.kw());
                out[bus] += Math.max(0, -flow.kw());
            }
            for (int bus = 0; bus < in.length; bus++) {
                Bus node = energy.buses().get(bus);
                log.equal(in[bus], out[bus], node.name(), time, "the supply");
                log.within(
                        interval.setpoints().buses().get(bus).ventKw(),
                        0,
                        node.vent() ? in[bus] : 0,
                        node.name(),
                        time,
                        "the vented power");
            }
            time = interval.slot().to();
        }
        log.require(
                buses.isEmpty() || time == run.scenario().timing().horizon(),
                "the steps",
                time,
                "they do not end with the horizon");
    }
}
