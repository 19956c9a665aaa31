package parksim.scheduling;

import java.util.stream.IntStream;
import parksim.cosim.RunResult;
import parksim.cosim.books.Interval;
import parksim.dispatch.devices.LoadSetpoint;
import parksim.dispatch.devices.Slot;
import parksim.model.Timing;
import parksim.model.energy.Energy;

/** The mean squared change of the whole electric load from step to step (Chen and others, 2024, eq. 30), in kW². */
public final class PeakShaving {
    private PeakShaving() {}

    public static double index(RunResult run) {
        Timing timing = run.scenario().timing();
        Energy energy = run.park().energy();
        double[] kw = new double[timing.steps()];
        for (Interval interval : run.intervals()) {
            Slot slot = interval.slot();
            double loads = interval.setpoints().all(LoadSetpoint.class).stream()
                    .filter(each -> energy.bus(each.device().bus()).electric())
                    .mapToDouble(LoadSetpoint::demandKw)
                    .sum();
            double draws = IntStream.range(0, energy.buses().size())
                    .filter(bus -> energy.buses().get(bus).electric())
                    .mapToDouble(bus -> slot.drawKw()[bus])
                    .sum();
            int t = (int) (slot.from() / timing.step());
            kw[t] += (loads + draws) * (slot.to() - slot.from()) / timing.stepLength(slot.from());
        }
        return IntStream.range(1, kw.length)
                        .mapToDouble(t -> (kw[t] - kw[t - 1]) * (kw[t] - kw[t - 1]))
                        .sum()
                / kw.length;
    }
}
