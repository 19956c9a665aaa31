package parksim.dispatch.devices;

import java.util.Arrays;
import java.util.stream.IntStream;
import parksim.model.Ticks;
import parksim.model.energy.Converter;
import parksim.model.energy.Energy;
import parksim.model.energy.Load;
import parksim.model.energy.Storage;

/** What one window hands to the next. It changes only by committing a slot. */
public final class ParkState {
    public final double[] levelKwh;
    /** NaN before the start if no initial output is given. */
    public final double[] outputKw;

    public final boolean[] on;
    /** Until when each converter must stay on or off. */
    public final long[] heldUntil;

    public final double[] share;
    public final double[] peakKw;
    /** Hours of charging and of discharging in the present day, for each storage. */
    public final double[][] activeHours;

    public final double[] fleetKwh;
    /** What each load has moved into the present day so far, less what it has moved out. */
    public final double[] shiftedKwh;

    public final Energy energy;
    private double periodNetKg;

    public ParkState(Energy energy) {
        this.energy = energy;
        int converters = energy.converters().size();
        levelKwh = energy.storages().stream().mapToDouble(Storage::initialKwh).toArray();
        outputKw =
                energy.converters().stream().mapToDouble(Converter::initialKw).toArray();
        on = new boolean[converters];
        for (int i = 0; i < converters; i++) {
            on[i] = outputKw[i] > 0;
        }
        heldUntil = new long[converters];
        share = new double[converters];
        Arrays.fill(share, 1);
        peakKw = new double[energy.markets().size()];
        activeHours = new double[levelKwh.length][2];
        fleetKwh = new double[energy.fleets().size()];
        shiftedKwh = new double[energy.loads().size()];
    }

    public double periodNetKg() {
        return periodNetKg;
    }

    /** {@code netKg} is the slot's emissions less allowances. */
    public void commit(Setpoints set, double netKg) {
        Slot slot = set.slot();
        for (int i = 0; i < peakKw.length; i++) {
            peakKw[i] = Math.max(peakKw[i], set.markets().get(i).buyKw());
        }
        for (int i = 0; i < on.length; i++) {
            commitConverter(i, set.converters().get(i), slot);
        }
        long day = slot.to() / Ticks.DAY * Ticks.DAY;
        for (int i = 0; i < levelKwh.length; i++) {
            Setpoints.Charge charge = set.storages().get(i);
            levelKwh[i] = charge.levelKwh();
            if (day > slot.from()) {
                Arrays.fill(activeHours[i], 0);
            }
            activeHours[i][0] += charge.chargeKw() > 0 ? slot.hoursWithin(day, slot.to()) : 0;
            activeHours[i][1] += charge.dischargeKw() > 0 ? slot.hoursWithin(day, slot.to()) : 0;
        }
        Arrays.setAll(fleetKwh, i -> set.fleets().get(i).levelKwh());
        Arrays.setAll(
                shiftedKwh,
                i -> day > slot.from()
                        ? 0
                        : shiftedKwh[i]
                                + shiftedKw(energy.loads().get(i), set.loads().get(i)) * slot.hours());
        long period = slot.to() / energy.carbon().period() * energy.carbon().period();
        periodNetKg =
                (period > slot.from() ? 0 : periodNetKg) + netKg * slot.hoursWithin(period, slot.to()) / slot.hours();
    }

    private static double shiftedKw(Load load, Setpoints.Served served) {
        return IntStream.range(0, load.levers().size())
                .filter(i -> load.levers().get(i).shifts())
                .mapToDouble(i -> load.levers().get(i).sign() * served.leverKw().get(i))
                .sum();
    }

    private void commitConverter(int i, Setpoints.Output output, Slot slot) {
        Converter unit = energy.converters().get(i);
        if (output.on() != on[i]) {
            heldUntil[i] = slot.from()
                    + (output.on()
                            ? unit.commitment().minUp()
                            : unit.commitment().minDown());
        } else if (on[i] && slot.share(unit) < share[i]) {
            heldUntil[i] = 0;
        }
        on[i] = output.on();
        outputKw[i] = output.kw();
        share[i] = slot.share(unit);
    }
}
