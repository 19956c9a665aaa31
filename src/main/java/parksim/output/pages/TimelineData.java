package parksim.output.pages;

import java.util.List;
import java.util.Map;
import parksim.cosim.RunResult;
import parksim.model.Decimals;
import parksim.model.Ticks;
import parksim.model.Timing;
import parksim.output.format.Json;

/** What a run's page draws on its time axis. Times are hours, and values are rounded to keep the page small. */
final class TimelineData {
    private TimelineData() {}

    static Map<String, Object> of(RunResult run) {
        ProductionLines production = new ProductionLines(run);
        EnergyLines energy = new EnergyLines(run);
        Timing timing = run.scenario().timing();
        return Json.object(
                "horizon",
                Ticks.hours(timing.horizon()),
                "start",
                timing.start().toLocalDateTime().toString().replace('T', ' '),
                "currency",
                RunPage.currency(run.park()),
                "violations",
                run.violations().stream()
                        .map(each -> List.of(
                                each.kind().label(), Ticks.hours(each.at()), Ticks.hours(each.until()), each.message()))
                        .toList(),
                "faults",
                run.faults().stream()
                        .filter(fault -> fault.from() < timing.horizon())
                        .map(fault -> List.of(
                                fault.target(),
                                Ticks.hours(fault.from()),
                                Ticks.hours(Math.min(timing.horizon(), fault.to())),
                                fault.capacity()))
                        .toList(),
                "resources",
                production.resources(),
                "centres",
                production.centres(),
                "buffers",
                production.buffers(),
                "transit",
                production.transit(),
                "times",
                run.intervals().stream()
                        .mapToDouble(interval -> Ticks.hours(interval.slot().from()))
                        .toArray(),
                "buses",
                energy.buses(),
                "storages",
                energy.storages(),
                "renewables",
                energy.renewables());
    }

    static double round(double value) {
        return Decimals.round(value, Math.abs(value) >= 100 ? 0 : Math.abs(value) >= 1 ? 2 : 4);
    }
}
