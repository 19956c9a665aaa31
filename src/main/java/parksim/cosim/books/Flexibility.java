package parksim.cosim.books;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import parksim.dispatch.devices.LoadSetpoint;
import parksim.dispatch.devices.Margin;
import parksim.dispatch.devices.RenewableSetpoint;
import parksim.dispatch.devices.Setpoints;
import parksim.dispatch.devices.Slot;
import parksim.model.energy.Bus;
import parksim.model.energy.Energy;
import parksim.model.scenario.Park;

/**
 * How much room a run leaves for surprises, after Wang and others (2026). A carrier's index is the mean of its upward and
 * downward margin, over its load; the park's is the mean over the carriers that have a load.
 */
public record Flexibility(List<Step> steps, Map<String, Double> byCarrier) {

    /** One carrier in one slot. The need is the change in load less renewables from this slot to the next. */
    public record Step(
            Slot slot,
            String carrier,
            double loadKw,
            double upNeedKw,
            double downNeedKw,
            double upMarginKw,
            double downMarginKw) {}

    public double index() {
        return byCarrier.values().stream()
                .mapToDouble(Double::doubleValue)
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN);
    }

    public static Flexibility of(Park park, List<Setpoints> course) {
        Energy energy = park.energy();
        List<String> carriers = carriers(park);
        Map<String, Integer> carrierOfBus = new HashMap<>();
        energy.buses().forEach(bus -> carrierOfBus.put(bus.name(), carriers.indexOf(bus.kind())));
        List<Totals> totals = course.stream()
                .map(set -> new Totals(energy, set, carrierOfBus, carriers.size()))
                .toList();
        List<Step> steps = new ArrayList<>();
        double[] marginKwh = new double[carriers.size()];
        double[] loadKwh = new double[carriers.size()];
        for (int t = 0; t < course.size(); t++) {
            Totals now = totals.get(t);
            Totals next = totals.get(Math.min(t + 1, course.size() - 1));
            Slot slot = course.get(t).slot();
            for (int c = 0; c < carriers.size(); c++) {
                double change = next.load[c] - next.renewable[c] - now.load[c] + now.renewable[c];
                steps.add(new Step(
                        slot,
                        carriers.get(c),
                        now.load[c],
                        Math.max(0, change),
                        Math.max(0, -change),
                        now.up[c],
                        now.down[c]));
                marginKwh[c] += (now.up[c] + now.down[c]) / 2 * slot.hours();
                loadKwh[c] += now.load[c] * slot.hours();
            }
        }
        Map<String, Double> indices = new LinkedHashMap<>();
        IntStream.range(0, carriers.size())
                .forEach(c -> indices.put(carriers.get(c), loadKwh[c] > 0 ? marginKwh[c] / loadKwh[c] : Double.NaN));
        return new Flexibility(steps, indices);
    }

    private static List<String> carriers(Park park) {
        Energy energy = park.energy();
        Stream<Bus> drawn = Interval.busesByResource(park).stream()
                .flatMapToInt(BitSet::stream)
                .mapToObj(energy.buses()::get);
        return Stream.concat(energy.loads().stream().map(load -> energy.bus(load.bus())), drawn)
                .map(Bus::kind)
                .distinct()
                .toList();
    }

    /** One slot's sums by carrier. */
    private static final class Totals {
        final double[] load;
        final double[] renewable;
        final double[] up;
        final double[] down;
        private final Map<String, Integer> carrierOfBus;

        Totals(Energy energy, Setpoints set, Map<String, Integer> carrierOfBus, int carriers) {
            this.carrierOfBus = carrierOfBus;
            load = new double[carriers];
            renewable = new double[carriers];
            up = new double[carriers];
            down = new double[carriers];
            set.all(LoadSetpoint.class)
                    .forEach(served -> served.flows().forEach(flow -> add(load, flow.bus(), -flow.kw())));
            IntStream.range(0, energy.buses().size())
                    .forEach(bus ->
                            add(load, energy.buses().get(bus).name(), set.slot().drawKw()[bus]));
            set.all(RenewableSetpoint.class)
                    .forEach(each -> add(renewable, each.device().bus(), each.availableKw()));
            set.devices().forEach(each -> each.margins(set.slot(), this::addMargin));
        }

        private void addMargin(Margin margin, double setting) {
            int carrier = carrierOfBus.getOrDefault(margin.bus(), -1);
            // What has no limit counts as able to carry the carrier's whole load.
            double kw = margin.kw(setting);
            add(margin.up() ? up : down, margin.bus(), Double.isFinite(kw) || carrier < 0 ? kw : load[carrier]);
        }

        private void add(double[] sums, String bus, double kw) {
            int carrier = carrierOfBus.getOrDefault(bus, -1);
            if (carrier >= 0) {
                sums[carrier] += kw;
            }
        }
    }
}
