package parksim.cosim.verdict;

import java.util.ArrayList;
import java.util.List;
import parksim.cosim.books.Interval;
import parksim.dispatch.devices.Slot;
import parksim.model.Decimals;
import parksim.model.Pairs;
import parksim.model.Ticks;
import parksim.model.energy.Energy;
import parksim.model.energy.Fleet;
import parksim.model.energy.Load;

/** Finds where the energy side fell short. */
public final class SupplyCheck {
    private SupplyCheck() {}

    public static List<Violation> violations(Energy energy, List<Interval> intervals, Causes causes) {
        List<Violation> violations = new ArrayList<>();
        for (int i = 0; i < energy.loads().size(); i++) {
            int load = i;
            for (List<Interval> stretch : ConsecutiveRuns.of(intervals, interval -> shedKwh(interval, load) > 0)) {
                violations.add(unserved(
                        energy.loads().get(load),
                        stretch,
                        stretch.stream()
                                .mapToDouble(interval -> shedKwh(interval, load))
                                .sum(),
                        causes));
            }
        }
        for (Interval interval : intervals) {
            Slot slot = interval.slot();
            Pairs.each(energy.fleets(), interval.setpoints().fleets(), (fleet, plugged) -> {
                if (plugged.missingKwh() > 0) {
                    Fleet.Stay stay = slot.stayOf(fleet).orElseThrow();
                    violations.add(new Violation(
                            Violation.Kind.UNSERVED,
                            slot.from(),
                            slot.to(),
                            fleet.name(),
                            fleet.name() + " left at " + Ticks.clock(stay.to()) + " with "
                                    + Decimals.brief(plugged.missingKwh()) + " kWh too little"
                                    + causes.duringFaults(stay.from(), stay.to())));
                }
            });
            Pairs.each(energy.converters(), interval.setpoints().converters(), (unit, output) -> {
                if (output.tripped()) {
                    violations.add(
                            new Violation(
                                    Violation.Kind.TRIPPED,
                                    slot.from(),
                                    slot.to(),
                                    unit.name(),
                                    unit.name() + " fell to " + Decimals.brief(output.kw()) + " kW at "
                                            + Ticks.clock(slot.from())
                                            + ", against its down-ramp or minimum up time, because it had no input or nothing took its output"));
                }
            });
        }
        return violations;
    }

    private static Violation unserved(Load load, List<Interval> stretch, double kwh, Causes causes) {
        long from = stretch.get(0).slot().from();
        long to = stretch.get(stretch.size() - 1).slot().to();
        String choice =
                Double.isFinite(load.unservedCostPerKwh()) ? " or cost more than its unserved_cost_per_kwh" : "";
        String why = causes.duringFaults(from, to);
        return new Violation(
                Violation.Kind.UNSERVED,
                from,
                to,
                load.name(),
                load.name() + " went without " + Decimals.brief(kwh) + " kWh " + Ticks.clock(from, to) + why
                        + (why.endsWith("short") ? choice : ""));
    }

    private static double shedKwh(Interval interval, int load) {
        return interval.setpoints().loads().get(load).shedKw() * interval.slot().hours();
    }
}
