package parksim.input.table;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import parksim.input.text.BadInputException;
import parksim.input.text.Durations;
import parksim.input.text.Limits;
import parksim.input.text.Problems;
import parksim.input.text.Range;
import parksim.input.text.Spelling;
import parksim.model.Decimals;
import parksim.model.Ticks;
import parksim.model.Timing;

/** A table with named columns, such as a plan or a list of jobs, read row by row with every mistake noted. */
public final class Sheet {
    private static final Pattern CLOCK = Pattern.compile("(\\d{1,6}):([0-5]\\d)(?::([0-5]\\d(?:\\.\\d+)?))?");

    private static final Pattern WHOLE = Pattern.compile("\\d{1,20}(\\.0)?|\\d\\.\\d{1,20}E\\+\\d\\d");

    /** Advice for a row that lacks a name. */
    public static final String FILL_OR_REMOVE = "fill it in, or remove the row if it is a total";

    private static final String YES = "true|yes|y|x|ja|1";
    private static final String NO = "false|no|n|nein|0";

    private final Table table;
    private final Problems problems;
    private final Table.Row header;
    private final List<Table.Row> rows;
    private final Map<String, Integer> columns = new LinkedHashMap<>();
    private final Map<String, List<String>> unitColumns = new HashMap<>();
    private final Set<String> remarked = new HashSet<>();
    private final Numbers numbers;
    private final ColumnNames names;
    private final TimeOptions.Dates dates;
    private final Map<String, Optional<Boolean>> dayFirstByColumn = new HashMap<>();

    /** The header is the first row that has the {@code key} column. */
    public Sheet(Table table, String key, Problems problems) {
        this(table, key, ColumnNames.PLAIN, TimeOptions.Dates.AUTO, Numbers.Mark.AUTO, problems);
    }

    public Sheet(
            Table table,
            String key,
            ColumnNames names,
            TimeOptions.Dates dates,
            Numbers.Mark decimal,
            Problems problems) {
        this.table = table;
        this.problems = problems;
        this.names = names;
        this.dates = dates;
        Table.Row written = table.rows().stream()
                .filter(row ->
                        row.cells().stream().anyMatch(cell -> names.of(cell).equals(key)))
                .findFirst()
                .orElseThrow(() -> table.mistake(
                        table.rows().get(0),
                        "no header with the column '" + names.headers().getOrDefault(key, key) + "' was found; add one"
                                + (names.durations().contains("due")
                                        ? ", or name the table's own under 'columns'"
                                        : "")));
        List<Table.Row> all =
                table.rows().subList(table.rows().indexOf(written), table.rows().size());
        all = SplitTimes.joined(all, names);
        header = all.get(0);
        rows = all.subList(1, all.size());
        IntStream.range(0, header.width())
                .filter(c -> !header.cell(c).isEmpty() && !repeatsItsNeighbour(c))
                .forEach(this::addColumn);
        requireNamed(written);
        if (!rows.isEmpty() && isUnits(rows.get(0))) {
            throw table.mistake(
                    rows.get(0),
                    "this row holds units; put each in its column's header, like 'time (min)', and remove the row");
        }
        numbers = new Numbers(table, rows, decimal);
    }

    private static boolean isUnits(Table.Row row) {
        return row.cells().stream()
                        .allMatch(cell -> cell.isEmpty()
                                || cell.matches("[(\\[]\\D*[)\\]]|[-%]|k[gW]|pcs")
                                || !ColumnNames.unit("(" + cell + ")").isEmpty())
                && row.cell(0).matches("|[-(\\[].*");
    }

    /** As under a merged header. */
    private boolean repeatsItsNeighbour(int column) {
        return header.cell(column).equals(header.cell(column - 1))
                && rows.stream()
                        .allMatch(row ->
                                row.cell(column).isEmpty() || row.cell(column).equals(row.cell(column - 1)));
    }

    private void addColumn(int column) {
        String cell = header.cell(column);
        String name = names.of(cell);
        List<String> labels = table.numberCells().labels(rows, column);
        // Cells that are formatted as percentages hold shares already.
        String unit = labels.equals(List.of(NumberCells.SHARE)) ? cell.replace("%", "") : cell;
        names.conflict(unit, name).ifPresent(reason -> {
            throw table.mistake(header, "the column " + Spelling.quote(cell) + " " + reason);
        });
        labels.forEach(label -> names.conflict("(" + label + ")", name).ifPresent(reason -> {
            throw table.mistake(
                    header,
                    "by its cells' format, " + Spelling.quote(label) + ", the column " + Spelling.quote(cell) + " "
                            + reason);
        }));
        Integer earlier = name.endsWith(ColumnNames.SET_ASIDE) ? null : columns.put(name, column);
        if (earlier != null) {
            throw table.mistake(
                    header,
                    header.cell(earlier).equals(cell)
                            ? "the column " + Spelling.quote(cell) + " occurs twice; keep one"
                            : "the columns " + Spelling.quote(header.cell(earlier)) + " and " + Spelling.quote(cell)
                                    + " both give the " + name + "; keep one");
        }
    }

    private void requireNamed(Table.Row written) {
        for (String ignored : names.ignored()) {
            if (written.cells().stream()
                    .noneMatch(cell -> ColumnNames.plain(cell).equals(ColumnNames.plain(ignored)))) {
                throw table.mistake(
                        written,
                        "there is no column " + Spelling.quote(ignored) + ", which 'ignore' names; "
                                + Spelling.hint(ignored, written.cells()));
            }
        }
        for (Map.Entry<String, String> own : names.headers().entrySet()) {
            if (written.cells().stream()
                    .noneMatch(cell -> ColumnNames.plain(cell).equals(ColumnNames.plain(own.getValue())))) {
                throw table.mistake(
                        header,
                        "there is no column " + Spelling.quote(own.getValue()) + ", which 'columns' names for "
                                + own.getKey() + "; " + Spelling.hint(own.getValue(), header.cells()));
            }
        }
    }

    /** Whether a column that looks like this one of ours has anything but a no, in a table that may be unreadable otherwise. */
    public static boolean mayAffirm(Table table, String column) {
        Set<Integer> alike = new HashSet<>();
        for (Table.Row row : table.rows()) {
            if (alike.stream()
                    .map(row::cell)
                    .anyMatch(cell ->
                            !Numbers.isMissing(cell) && !Spelling.fold(cell).matches(NO))) {
                return true;
            }
            IntStream.range(0, row.width())
                    .filter(c -> LookAlikes.meant(row.cell(c), column::equals).isPresent())
                    .forEach(alike::add);
        }
        return false;
    }

    public boolean has(String column) {
        return columns.containsKey(column);
    }

    /** A mistake in the header. */
    public BadInputException mistake(String message) {
        return table.mistake(header, message);
    }

    /** The header of each column that is read, by our name. */
    public Map<String, String> headers() {
        Map<String, String> headers = new LinkedHashMap<>();
        columns.forEach((name, column) -> headers.put(name, header.cell(column)));
        return headers;
    }

    /** A column that looks like a known one is a mistake; any other is the user's own, and is passed over aloud. */
    public void allowOnly(Collection<String> known) {
        Map<String, String> others = headers();
        others.keySet().removeAll(known);
        others.forEach((name, cell) -> {
            List<String> cells = rows.stream()
                    .map(row -> row.cell(columns.getOrDefault(name, -1)))
                    .filter(text -> !Numbers.isMissing(text))
                    .toList();
            OtherColumn other =
                    new OtherColumn(name, cell, cells, !names.durations().isEmpty());
            other.refusal(known, this::has)
                    .ifPresentOrElse(
                            reason -> problems.error(table.file(), header.line(), reason),
                            () -> problems.warn(table.file(), header.line(), other.warning(known)));
        });
        columns.keySet().retainAll(known);
    }

    /** A date with the order of day and month settled, by the key, by any date in the table, or by its header. */
    private Optional<Boolean> dayFirst(String column) {
        return dayFirstByColumn.computeIfAbsent(column, name -> dates.dayFirst()
                .or(() -> DateOrder.shownBy(
                        rows.stream().flatMap(row -> Stamp.parse(row.cell(columns.getOrDefault(name, -1))).stream())))
                .or(() -> DateOrder.shownBy(
                        rows.stream().flatMap(row -> row.cells().stream()).flatMap(cell -> Stamp.parse(cell).stream())))
                .or(() -> DateOrder.statedIn(header.cell(columns.getOrDefault(name, -1)))));
    }

    /** A template's formulas may run on below the data, in columns that are not read. */
    private boolean isUnused(Table.Row row) {
        return row.cells().stream().allMatch(cell -> cell.isEmpty() || cell.equals(Table.UNSAVED))
                && columns.values().stream().allMatch(column -> row.cell(column).isEmpty());
    }

    /** Rows that look like sums or comments are skipped, unless {@code isData} claims them. */
    public void forEach(Predicate<Line> isData, Consumer<Line> reader) {
        for (Table.Row row : rows) {
            Line line = new Line(row);
            if ((!row.isAside() || isData.test(line)) && !row.cells().equals(header.cells()) && !isUnused(row)) {
                problems.attempt(
                        () -> {
                            table.requireFits(row, header.cells().size());
                            columns.values().forEach(column -> table.requireSaved(row, column));
                            reader.accept(line);
                            return line;
                        },
                        line);
            }
        }
    }

    /** Such as 004713, 4713.0 and 4.713E+03. */
    private static boolean isSameWholeNumber(String one, String other) {
        return WHOLE.matcher(one).matches()
                && WHOLE.matcher(other).matches()
                && new BigDecimal(one).compareTo(new BigDecimal(other)) == 0;
    }

    /** One row. Its methods throw at the first mistake. */
    public final class Line {
        private final Table.Row row;

        private Line(Table.Row row) {
            this.row = row;
        }

        public int number() {
            return row.line();
        }

        public BadInputException mistake(String message) {
            return table.mistake(row, message);
        }

        public boolean has(String column) {
            String text = text(column);
            boolean missing = Numbers.isMissing(text);
            // A formula's #N/A may stand where a value was meant.
            if (missing && !text.isEmpty() && remarked.add(column)) {
                problems.warn(
                        table.file(),
                        row.line(),
                        Spelling.quote(text) + " under " + column
                                + " is read as an empty cell, here and below; fill it in if a value was meant");
            }
            return !missing;
        }

        public String text(String column) {
            return row.cell(columns.getOrDefault(column, -1));
        }

        /** The cell's date and time, if it holds one, with day and month in no doubt. */
        public Optional<Stamp> stamp(String column) {
            return Stamp.parse(text(column))
                    .or(() -> Stamp.packed(text(column)))
                    .map(stamp -> !DateOrder.matters(stamp)
                            ? stamp
                            : stamp.settled(dayFirst(column)
                                    .orElseThrow(() -> mistake(
                                            Spelling.quote(text(column)) + " may have the day or the month first; "
                                                    + (names.durations().isEmpty()
                                                            ? ""
                                                            : "add 'dates: day-first' or 'dates: month-first', or ")
                                                    + "write the year first, like 2026-01-12 08:00"))));
        }

        /** The date that a spreadsheet's day number 0 stands for. */
        public LocalDate dayZero() {
            return table.numberCells().dayZero();
        }

        /** A name, without the apostrophe that keeps a spreadsheet from taking it for a formula. */
        public String name(String column) {
            return text(column).replaceFirst("^'(?='*[-=+@\t\r])", "");
        }

        public String reference(String column, Collection<String> names) {
            return match(column, name(column), names);
        }

        /** The known name that differs from this one in case or width at most, or in how a spreadsheet writes a number. */
        public String match(String column, String name, Collection<String> names) {
            if (names.contains(name)) {
                return name;
            }
            List<String> alike = names.stream()
                    .filter(each -> Spelling.fold(each).equals(Spelling.fold(name)) || isSameWholeNumber(each, name))
                    .toList();
            if (alike.size() != 1) {
                throw mistake(
                        name.isEmpty()
                                ? "the row has no " + column + "; " + FILL_OR_REMOVE
                                : "unknown " + column + " " + Spelling.quote(name) + "; " + Spelling.hint(name, names));
            }
            return alike.get(0);
        }

        public double number(String column, Range range, double fallback) {
            if (!has(column)) {
                return fallback;
            }
            double value = numbers.read(row, columns.getOrDefault(column, -1));
            if (numbers.isDoubtful(row, columns.getOrDefault(column, -1)) && remarked.add("mark " + column)) {
                problems.warn(
                        table.file(),
                        row.line(),
                        Spelling.quote(text(column)) + " under " + column + " is read as " + Decimals.text(value, 3)
                                + "; if it is " + text(column).replace(".", "")
                                + ", write it so, or add 'decimal: comma'");
            }
            if (!range.holds(value)) {
                throw mistake(column + ": " + range.complaint(text(column), value));
            }
            return value;
        }

        public double need(String column, Range range) {
            if (!has(column)) {
                throw mistake("the row has no " + column + "; fill it in");
            }
            return number(column, range, 0);
        }

        /** Warns once that this row lacks a duration, if the table has a column for it. */
        public void remarkOnGap(String column, String consequence) {
            if (!columnsOfDuration(column).isEmpty() && remarked.add("gap " + column)) {
                problems.warn(
                        table.file(),
                        row.line(),
                        "the row has no " + column + ", so " + consequence
                                + ", here and below; fill it in, with 0 if that is meant");
            }
        }

        /** Unless the scenario starts at midnight, a point in time such as 14:00 is not the clock's. */
        public void remarkOnClock(String column, Timing timing) {
            LocalTime start = timing.start().toLocalTime();
            if (CLOCK.matcher(text(column)).matches()
                    && !start.equals(LocalTime.MIDNIGHT)
                    && remarked.add("clock " + column)) {
                problems.warn(
                        table.file(),
                        row.line(),
                        Spelling.quote(text(column)) + " under " + column + " is read as the time since the start at "
                                + start + ", not as the clock's; write hours from the start to be sure");
            }
        }

        /** A number of {@code unit}s, a duration such as 90min, or hours and minutes such as 35:30. */
        public long duration(String column, long unit, long fallback) {
            return has(column) ? Math.round(exactTicks(column, unit)) : fallback;
        }

        /** The duration in whichever unit's column the row has filled; NaN if in none. */
        public double ticks(String base) {
            double ticks = Double.NaN;
            String filled = "";
            for (String column : columnsOfDuration(base)) {
                if (has(column)) {
                    if (!Double.isNaN(ticks)) {
                        throw mistake("two columns, " + filled + " and " + column + ", give this row's " + base
                                + "; fill only one");
                    }
                    filled = column;
                    ticks = exactTicks(column, requireNonNull(ColumnNames.UNITS.get(column.substring(base.length()))));
                }
            }
            return ticks;
        }

        private List<String> columnsOfDuration(String base) {
            return unitColumns.computeIfAbsent(base, key -> ColumnNames.UNITS.keySet().stream()
                    .map(key::concat)
                    .filter(columns::containsKey)
                    .toList());
        }

        public boolean flag(String column) {
            String text = Spelling.fold(text(column));
            if (has(column) && !text.matches(YES + "|" + NO)) {
                throw mistake(column + ": " + Spelling.quote(text(column)) + " must be yes or no");
            }
            return text.matches(YES);
        }

        private double exactTicks(String column, long unit) {
            String text = text(column);
            Matcher clock = CLOCK.matcher(text);
            if (clock.matches()) {
                return (double) (Long.parseLong(clock.group(1)) * Ticks.HOUR
                                + Long.parseLong(clock.group(2)) * Ticks.MINUTE)
                        + Double.parseDouble(Objects.toString(clock.group(3), "0")) * Ticks.SECOND;
            }
            double withUnit =
                    Numbers.isNumber(text) ? -1 : Durations.exactTicks(text).orElse(-1);
            return withUnit >= 0 && withUnit <= 1000.0 * Limits.HORIZON
                    ? withUnit
                    : number(column, Range.between(0, 1e7), 0) * unit;
        }
    }
}
