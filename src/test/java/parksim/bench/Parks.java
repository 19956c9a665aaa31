package parksim.bench;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import parksim.Sketch;

/** Parks of any size, for measuring. */
final class Parks {
    private Parks() {}

    /** Jobs of ten steps each on random machines, without a plan. */
    static Sketch shop(int machines, int jobs) {
        Random random = new Random(1);
        StringBuilder table = new StringBuilder("job,step,machine,time_min\n");
        for (int job = 1; job <= jobs; job++) {
            for (int step = 1; step <= 10; step++) {
                table.append("J" + job + "," + step + ",M" + random.nextInt(machines) + "," + (10 + random.nextInt(50))
                        + "\n");
            }
        }
        return Sketch.of("horizon: " + (20 * jobs / machines + 20) + "h", "jobs: {file: jobs.csv}")
                .with("jobs.csv", table.toString());
    }

    /** Lots of two steps that all wait from the start, under a rule, for two work centres of so many machines. */
    static Sketch queue(int machines, int lots, int hours) {
        Random random = new Random(1);
        StringBuilder table = new StringBuilder("job,product,quantity,due\n");
        IntStream.range(0, lots)
                .forEach(lot -> table.append(
                        "L" + lot + ",part," + (5 + random.nextInt(20)) + "," + (1 + random.nextInt(hours)) + "\n"));
        return Sketch.of(
                        "horizon: " + hours + "h\nrule: earliest-due",
                        Sketch.GRID
                                + """
                machines: {saw: &centre {count: %d, kw: {power: 10}}, mill: *centre}
                products: {part: {steps: [{machines: {saw: {time_per_unit: 1min}}}, {machines: {mill: {time_per_unit: 1min}}}]}}
                jobs: {file: orders.csv}
                """
                                        .formatted(machines))
                .with("orders.csv", table.toString());
    }

    /** A site under a time-of-use price and a monthly demand charge, from 1 January. */
    static Sketch billedMonths(int months) {
        return Sketch.of(
                "start: 2026-01-01T00:00\nhorizon: "
                        + LocalDate.of(2026, months + 1, 1).minusDays(1).getDayOfYear() + "d",
                """
                buses: {power: {}}
                markets: {grid: {bus: power, buy_price: {daily: [0.1, 0.2, 0.3, 0.1]}, demand_charges: [{per_kw: 12}]}}
                storages: {battery: {bus: power, capacity_kwh: 400, max_charge_kw: 100, max_discharge_kw: 100, charge_efficiency: 0.9}}
                loads: {site: {bus: power, kw: {calendar: [{days: mon-fri, value: {daily: [200, 450, 500, 250]}}, {value: 150}]}}}
                """);
    }

    /** Zones with a CHP unit, a boiler, a battery and two loads each, tied to one hub. */
    static Sketch zones(int count) {
        Map<String, String> sections = new LinkedHashMap<>();
        sections.put("buses", "p#: {}, h#: {vent: true}");
        sections.put("markets", "grid#: {bus: p#, buy_price: {daily: [0.4, 0.7, 1.2, 0.7]}, max_buy_kw: 1500}");
        sections.put(
                "converters",
                "chp#: {input: gas, outputs: {p#: 0.4, h#: 0.45}, rated: p#, capacity_kw: 9#, ramp_up_kw_per_h: 300}, boiler#: {input: gas, outputs: {h#: 0.9}}");
        sections.put(
                "storages",
                "battery#: {bus: p#, capacity_kwh: 8#, max_charge_kw: 200, max_discharge_kw: 200, charge_efficiency: 0.9}");
        sections.put("links", "tie#: {from: p#, to: hub, capacity_kw: 500, efficiency: 0.98, both_ways: true}");
        sections.put(
                "loads",
                "power#: {bus: p#, kw: {daily: [5#, 12#, 14#, 7#]}}, heat#: {bus: h#, kw: {daily: [9#, 6#, 4#]}}");
        Map<String, String> shared =
                Map.of("buses", "gas: {}, hub: {}, ", "markets", "gas-main: {bus: gas, buy_price: 0.35}, ");
        return Sketch.of(
                "horizon: 120h",
                sections.entrySet().stream()
                        .map(section -> IntStream.range(10, 10 + count)
                                .mapToObj(zone -> section.getValue().replace("#", Integer.toString(zone)))
                                .collect(Collectors.joining(
                                        ", ",
                                        section.getKey() + ": {" + shared.getOrDefault(section.getKey(), ""),
                                        "}\n")))
                        .collect(Collectors.joining()));
    }
}
