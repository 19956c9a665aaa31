package parksim.input.factory;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import parksim.input.sections.Names;
import parksim.input.table.ColumnNames;
import parksim.input.table.Numbers;
import parksim.input.table.Sheet;
import parksim.input.table.Table;
import parksim.input.table.TimeOptions;
import parksim.input.text.Limits;
import parksim.input.text.Problems;
import parksim.input.text.Range;
import parksim.input.text.Spelling;
import parksim.input.yaml.Fields;
import parksim.input.yaml.Value;
import parksim.model.Pairs;
import parksim.model.Ticks;
import parksim.model.Timing;
import parksim.model.factory.Job;

/** A routing, with a row for each product, step and machine; an order list, with a row for each job; or both in one, by job. */
final class JobsTable {
    private static final List<String> ORDER_COLUMNS =
            List.of("job", "product", "quantity", "from_step", "on", "after", "repeat_count");
    private static final List<String> ORDER_DURATIONS = List.of("release", "due", "remaining", "repeat_every");

    private final Table table;
    private final Keys keys;
    private final RouteRows.Known known;
    private final Timing timing;
    private final Problems problems;
    private final Map<String, Rows> rowsByName = new LinkedHashMap<>();
    /** Those with anything in that column, even if it or its row was refused. */
    private final Set<String> withQuantity = new HashSet<>();

    private String lastName = "";

    /** All rows of one product or job. */
    private record Rows(int line, RouteRows route, RouteRows.Agreed values) {}

    /** The keys that settle what the table leaves open. */
    record Keys(ColumnNames columns, TimeOptions.Dates dates, Numbers.Mark decimal) {
        static Keys read(Fields f, Set<String> buses) {
            return new Keys(
                    JobsTable.columns(
                            f.get("columns", "The table's own headers, by our names"),
                            f.get("ignore", "Headers that are not to be read"),
                            buses),
                    f.get("dates", "The order of day and month").choice(TimeOptions.Dates.AUTO),
                    f.get("decimal", "The decimal mark").choice(Numbers.Mark.AUTO));
        }
    }

    JobsTable(Table table, Keys keys, RouteRows.Known known, Timing timing) {
        this.table = table;
        this.keys = keys;
        this.known = known;
        this.timing = timing;
        problems = known.where().problems();
    }

    private Sheet sheet(String key) {
        return new Sheet(table, key, keys.columns, keys.dates, keys.decimal, problems);
    }

    private static ColumnNames columns(Value map, Value ignored, Set<String> buses) {
        List<String> ours = allColumns(buses);
        Map<String, String> headers = new LinkedHashMap<>();
        ColumnNames names = names(
                headers,
                ignored.oneOrMore().stream()
                        .flatMap(header -> header.scalar().stream())
                        .collect(Collectors.toCollection(TreeSet::new)));
        map.entries().forEach((key, value) -> value.scalar().ifPresent(header -> {
            String name = value.checked(ColumnNames.plain(key), "column", ours);
            String unit = ColumnNames.unit(header);
            if (!names.base(name).equals(name) && !unit.isEmpty() && !name.endsWith(unit)) {
                value.error("the header " + Spelling.quote(header) + " gives another unit; write " + names.base(name)
                        + " alone");
            } else if (headers.containsValue(header)) {
                value.error("the header " + Spelling.quote(header) + " is named twice; keep one");
            }
            headers.put(name, header);
        }));
        return names;
    }

    static ColumnNames names(Map<String, String> headers, Set<String> ignored) {
        return new ColumnNames(
                headers,
                Stream.concat(RouteRows.DURATIONS.stream(), ORDER_DURATIONS.stream())
                        .collect(Collectors.toCollection(TreeSet::new)),
                ignored);
    }

    static List<String> allColumns(Set<String> buses) {
        return Stream.concat(routeColumns(buses).stream(), orderColumns().stream())
                .toList();
    }

    private static List<String> routeColumns(Set<String> buses) {
        return Stream.of(
                        RouteRows.COLUMNS.stream(),
                        withUnits(RouteRows.DURATIONS),
                        RouteRows.Known.busByColumn(buses).keySet().stream())
                .flatMap(each -> each)
                .toList();
    }

    static List<String> orderColumns() {
        return Stream.of(ORDER_COLUMNS.stream(), withUnits(ORDER_DURATIONS), JobTerms.COLUMNS.stream())
                .flatMap(each -> each)
                .toList();
    }

    private static Stream<String> withUnits(List<String> durations) {
        return durations.stream()
                .flatMap(name -> ColumnNames.UNITS.keySet().stream().map(name::concat));
    }

    List<Product> products() {
        Sheet sheet = sheet("product");
        sheet.allowOnly(Stream.of(List.of("product"), routeColumns(known.buses()), JobTerms.COLUMNS)
                .flatMap(List::stream)
                .toList());
        read(sheet, "product", true, (line, rows) -> {});
        return rowsByName.entrySet().stream()
                .map(entry -> new Product(
                        entry.getKey(), route(entry.getKey(), entry.getValue()), terms(entry.getValue().values)))
                .toList();
    }

    List<Order> orders(Map<String, Product> products) {
        Sheet sheet = sheet("job");
        boolean withSteps = sheet.has("step") || sheet.has("machine");
        if (!withSteps && !sheet.has("product")) {
            throw sheet.mistake(
                    "the table has no column 'product', nor 'step' and 'machine'; add them, or name the table's own under 'columns'");
        }
        sheet.allowOnly(Stream.concat(
                        orderColumns().stream(), withSteps ? routeColumns(known.buses()).stream() : Stream.empty())
                .toList());
        read(sheet, "job", withSteps, (line, rows) -> {
            rows.values.put(
                    line, "product", withSteps ? line.name("product") : line.reference("product", products.keySet()));
            readOrder(line, rows.values);
        });
        return rowsByName.entrySet().stream()
                .map(entry -> {
                    String product =
                            Objects.requireNonNullElse(entry.getValue().values.text("product"), "");
                    Product own = new Product(
                            product,
                            route(entry.getKey(), entry.getValue()),
                            products.containsKey(product)
                                    ? products.get(product).terms()
                                    : JobTerms.NONE);
                    Product made = withSteps ? own : products.getOrDefault(product, own);
                    if (sheet.has("quantity")) {
                        requireQuantity(entry.getKey(), entry.getValue(), made);
                    }
                    return order(entry.getKey(), entry.getValue(), made);
                })
                .toList();
    }

    /** In a table of steps, an empty name repeats the one above. */
    private void read(Sheet sheet, String key, boolean withSteps, BiConsumer<Sheet.Line, Rows> more) {
        Map<String, String> busByColumn = RouteRows.Known.busByColumn(known.buses());
        int before = problems.count();
        String what = withSteps ? "machine" : "product";
        // A total's label may be merged across both columns.
        sheet.forEach(
                line -> !line.text(what).isEmpty()
                        && (line.text(key).startsWith("#") || !line.text(what).equals(line.text(key))),
                line -> {
                    lastName = line.name(key).isEmpty() && withSteps ? lastName : line.name(key);
                    if (lastName.isEmpty()) {
                        throw line.mistake("the row has no " + key + "; " + Sheet.FILL_OR_REMOVE);
                    }
                    Names.flaw(lastName).ifPresent(flaw -> {
                        throw line.mistake(flaw);
                    });
                    Rows rows = rowsByName.computeIfAbsent(
                            lastName, name -> new Rows(line.number(), new RouteRows(), new RouteRows.Agreed()));
                    if (line.has("quantity")) {
                        withQuantity.add(lastName);
                    }
                    if (withSteps) {
                        rows.route.add(line, known, busByColumn);
                    } else if (rows.line != line.number()) {
                        throw line.mistake("the job " + Spelling.quote(lastName) + " is already on line " + rows.line
                                + "; give each order a name of its own");
                    }
                    JobTerms terms = JobTerms.read(line);
                    Pairs.each(
                            JobTerms.COLUMNS,
                            List.of(terms.priority(), terms.valuePerUnit(), terms.lateCost(), terms.lateCostPerH()),
                            (column, value) -> rows.values.put(line, column, value));
                    more.accept(line, rows);
                });
        if (rowsByName.isEmpty() && problems.count() == before) {
            problems.error(
                    table.file(),
                    table.rows().get(0).line(),
                    "the table has no " + key + "s; add rows under the header");
        }
    }

    private void readOrder(Sheet.Line line, RouteRows.Agreed values) {
        values.put(line, "quantity", line.number("quantity", Range.POSITIVE, Double.NaN));
        values.put(line, "release", TablePoints.read(line, "release", false, timing));
        values.put(line, "due", TablePoints.read(line, "due", true, timing));
        Stream.of("remaining", "repeat_every").forEach(column -> values.put(line, column, line.ticks(column)));
        Stream.of("on", "after").forEach(column -> values.put(line, column, line.has(column) ? line.name(column) : ""));
        for (String column : List.of("from_step", "repeat_count")) {
            double number = line.number(
                    column,
                    Range.between(1, column.equals("from_step") ? Integer.MAX_VALUE : Limits.ELEMENTS),
                    Double.NaN);
            if (number % 1 > 0) {
                throw line.mistake(column + ": " + Spelling.quote(line.text(column)) + " must be a whole number");
            }
            values.put(line, column, number);
        }
    }

    /** Taking a gap in that column for one piece would make a large order look small. */
    private void requireQuantity(String job, Rows rows, Product product) {
        boolean timedPerUnit = product.route().steps().stream()
                .flatMap(step -> step.options().stream())
                .anyMatch(option -> option.ticksPerUnit() > 0);
        if (timedPerUnit && !withQuantity.contains(job)) {
            problems.error(
                    table.file(),
                    rows.line,
                    "the job " + Spelling.quote(job) + " has no quantity, but its times depend on it; fill it in");
        }
    }

    private Route route(String name, Rows rows) {
        Route route = rows.route.route();
        route.flaw().ifPresent(flaw -> problems.error(table.file(), rows.line, name + ": " + flaw));
        return route;
    }

    private static JobTerms terms(RouteRows.Agreed values) {
        double[] stated = JobTerms.COLUMNS.stream()
                .mapToDouble(column -> values.number(column, Double.NaN))
                .toArray();
        return new JobTerms(stated[0], stated[1], stated[2], stated[3]);
    }

    private Order order(String name, Rows rows, Product product) {
        RouteRows.Agreed values = rows.values;
        Consumer<String> mistake = message -> problems.error(table.file(), rows.line, message);
        String on = values.text("on");
        if ((on != null) != (values.ticks("remaining", -1) >= 0)
                || (values.number("repeat_count", 0) > 0) != (values.ticks("repeat_every", -1) >= 0)) {
            mistake.accept(
                    "'on' goes with 'remaining', and 'repeat_count' with 'repeat_every'; fill in both or neither");
        }
        String after = Objects.requireNonNullElse(values.text("after"), "");
        List<String> parts = rowsByName.containsKey(after)
                ? List.of(after)
                : Stream.of(after.split("[,;，]", -1))
                        .map(String::strip)
                        .filter(part -> !part.isEmpty())
                        .toList();
        return new Order(
                name,
                product,
                values.number("quantity", 1),
                values.ticks("release", 0),
                values.ticks("due", Ticks.NEVER),
                terms(values),
                (int) values.number("from_step", 0),
                on == null ? null : new Job.UnderWay(on, values.ticks("remaining", 0)),
                parts,
                (int) values.number("repeat_count", 0),
                values.ticks("repeat_every", 0),
                mistake);
    }
}
