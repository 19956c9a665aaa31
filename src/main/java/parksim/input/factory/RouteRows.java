package parksim.input.factory;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import parksim.input.sections.Names;
import parksim.input.table.ColumnNames;
import parksim.input.table.Sheet;
import parksim.input.text.Range;
import parksim.input.text.Spelling;
import parksim.input.yaml.Value;
import parksim.model.Ticks;

/** Gathers one route from a table's rows, of which there is one for each step and machine. */
final class RouteRows {
    static final List<String> COLUMNS = List.of("step", "machine", "loss", "family", "share", "spoils");
    static final List<String> DURATIONS = List.of("time", "time_per_unit", "setup", "transfer", "max_wait");

    private final NavigableMap<Integer, StepRows> steps = new TreeMap<>();

    private record StepRows(List<Route.Option> options, Agreed values) {}

    /** What a table's machines and buses are held against. {@code where} names the table. */
    record Known(MachineList machines, Set<String> buses, Value where) {
        static Map<String, String> busByColumn(Set<String> buses) {
            Map<String, String> columns = new LinkedHashMap<>();
            for (String bus : buses) {
                columns.put(ColumnNames.plain("kw " + bus), bus);
                columns.put(ColumnNames.plain(bus + " kw"), bus);
            }
            if (buses.size() == 1) {
                columns.put("kw", buses.iterator().next());
            }
            return columns;
        }

        /** "L1, L2" lists alternatives, unless a machine has that name. Where the model declares none, the table's are taken as they come. */
        List<String> named(Sheet.Line line) {
            String cell = line.name("machine");
            List<String> names = machines.names().contains(cell)
                    ? List.of(cell)
                    : Stream.of(cell.split("[,，]", -1)).map(String::strip).toList();
            return names.stream()
                    .map(name -> {
                        if (!machines.isDeclared()
                                && machines.names().stream()
                                        .noneMatch(known -> Spelling.fold(known).equals(Spelling.fold(name)))
                                && !name.isEmpty()) {
                            Names.flaw(name).ifPresent(flaw -> {
                                throw line.mistake(flaw);
                            });
                            machines.add(name, where);
                        }
                        return line.match("machine", name, machines.names());
                    })
                    .toList();
        }
    }

    /** Values that several rows may give, and must then agree on. */
    static final class Agreed {
        private final Map<String, Object> values = new HashMap<>();

        /** NaN and empty text say nothing. */
        void put(Sheet.Line line, String column, Object value) {
            if (!value.equals(Double.NaN)
                    && !value.equals("")
                    && !values.computeIfAbsent(column, key -> value).equals(value)) {
                throw line.mistake(
                        "an earlier row gives another " + column + " for this; give it once, or the same each time");
            }
        }

        double number(String column, double fallback) {
            return (Double) values.getOrDefault(column, fallback);
        }

        long ticks(String column, long fallback) {
            return values.containsKey(column) ? Math.round(number(column, 0)) : fallback;
        }

        @Nullable
        String text(String column) {
            return (String) values.get(column);
        }
    }

    void add(Sheet.Line line, Known known, Map<String, String> busByColumn) {
        List<String> machines = known.named(line);
        double[] times = {line.ticks("time"), line.ticks("setup"), line.ticks("time_per_unit")};
        double number = line.need("step", Range.between(1, Integer.MAX_VALUE - 1));
        if (Arrays.stream(times).allMatch(Double::isNaN) || number != Math.rint(number)) {
            throw line.mistake("each row needs a job, a whole step number, a machine and a time; fill them in");
        }
        if (Double.isNaN(times[0]) && Double.isNaN(times[2])) {
            Stream.of("time", "time_per_unit")
                    .forEach(column -> line.remarkOnGap(column, "the step takes its setup alone"));
        }
        Arrays.setAll(times, i -> Double.isNaN(times[i]) ? 0 : times[i]);
        Map<String, Double> kw = new LinkedHashMap<>();
        busByColumn.forEach((column, bus) -> {
            if (line.has(column)) {
                kw.put(bus, line.need(column, Range.NON_NEGATIVE));
            }
        });
        StepRows step = steps.computeIfAbsent((int) number, key -> new StepRows(new ArrayList<>(), new Agreed()));
        for (String machine : machines) {
            if (step.options.stream().anyMatch(option -> option.machine().equals(machine))) {
                throw line.mistake("this step already has a row for " + machine + "; keep one");
            }
            step.options.add(new Route.Option(
                    machine, Math.round(times[0] + times[1]), times[2], Collections.unmodifiableMap(kw)));
        }
        Stream.of("transfer", "max_wait").forEach(column -> step.values.put(line, column, line.ticks(column)));
        Stream.of("loss", "share")
                .forEach(column -> step.values.put(line, column, line.number(column, Range.SHARE, Double.NaN)));
        step.values.put(line, "family", line.name("family"));
        step.values.put(line, "spoils", !line.has("spoils") ? Double.NaN : line.flag("spoils") ? 1.0 : 0.0);
    }

    Route route() {
        return new Route(steps.entrySet().stream()
                .map(entry -> {
                    Agreed values = entry.getValue().values;
                    return new Route.Step(
                            entry.getKey(),
                            List.copyOf(entry.getValue().options),
                            values.ticks("transfer", 0),
                            values.number("loss", 0),
                            values.text("family"),
                            BigDecimal.valueOf(values.number("share", 1)),
                            values.ticks("max_wait", Ticks.NEVER),
                            values.number("spoils", 0) > 0);
                })
                .toList());
    }
}
