package parksim.input.series;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import parksim.input.shape.TableShape;
import parksim.input.table.Table;
import parksim.input.text.Finding;
import parksim.input.text.Problems;
import parksim.input.text.Spelling;
import parksim.input.time.Coverage;
import parksim.input.time.Placement;
import parksim.input.time.TimedTable;
import parksim.input.time.TimedTable.Timed;
import parksim.input.unit.Unit;
import parksim.input.yaml.Fields;
import parksim.input.yaml.Value;
import parksim.model.Decimals;
import parksim.model.Series;
import parksim.model.Ticks;
import parksim.model.Timing;

/** Reads a series from one column of a table, in stages that each know or stop: shape, time, column and unit. */
final class SeriesFile {
    private final Timing timing;
    private final String currency;
    private final Map<List<Object>, Table> tables = new HashMap<>();
    private final Map<List<Object>, TimedTable> timedTables = new HashMap<>();

    SeriesFile(Timing timing, String currency) {
        this.timing = timing;
        this.currency = currency;
    }

    SeriesNote read(Fields fields, Quantity quantity) {
        Value owner = fields.owner();
        int mistakes = owner.problems().count();
        TableKeys table = TableKeys.read(fields);
        ColumnKeys keys = ColumnKeys.read(fields, quantity);
        SeriesNote none = new SeriesNote(owner.path(), "", "", "", Series.ZERO, false);
        // After a faulty key, the file's mistakes would be mere echoes.
        return table.file().isEmpty() || owner.problems().count() > mistakes
                ? none
                : owner.problems()
                        .attempt(() -> read(table.ofInstants(keys.isRegister()), keys, quantity, owner), none);
    }

    private TimedTable timed(TableKeys keys, String column, Problems problems) {
        Path file = keys.file().orElseThrow();
        Table table =
                tables.computeIfAbsent(List.of(file, keys.table()), key -> Table.read(file, keys.table(), problems));
        // A table's stamps are read once for all its columns, unless the column bears on its rows.
        List<Object> shared = List.of(keys, TableShape.dependsOnColumn(table) ? column : "");
        TimedTable known = timedTables.get(shared);
        if (known != null
                && known.rows().stream()
                                .mapToLong(TimedTable.Timed::stamp)
                                .distinct()
                                .count()
                        == known.rows().size()) {
            return known;
        }
        TimedTable timed =
                TimedTable.of(TableShape.of(table, keys.request(column, timing)), keys.time(), timing, problems);
        timedTables.put(shared, timed);
        return timed;
    }

    private SeriesNote read(TableKeys tableKeys, ColumnKeys keys, Quantity quantity, Value owner) {
        TimedTable table = timed(tableKeys, keys.column(), owner.problems());
        int index = ValueColumns.choose(table.shape(), keys.column(), quantity, owner::mistake);
        SeriesColumn column = SeriesColumn.of(table, index, tableKeys.decimal(), timing);
        table.remarkOnSkipped(index, timing, owner.problems());
        if (quantity == Quantity.POWER && keys.cumulative().isEmpty()) {
            Optional<Unit> stated = keys.unit()
                    .or(() -> new StatedUnit(table.shape(), quantity).of(index).map(Finding::value));
            Register.requireNone(column, stated.orElse(quantity.base()), stated.isPresent());
        }
        Finding<Unit> unit = new ColumnUnit(column, keys, quantity, currency, owner).settle();
        Placement placement = new Placement(
                keys.placement().typical() || table.shape().time().yearless(),
                keys.placement().shift());
        Coverage coverage = new Coverage(
                table.shape(),
                Spelling.quote(column.name()) + (owner.path().isEmpty() ? "" : " (for " + owner.path() + ")"),
                timing,
                tableKeys.gaps(),
                placement.typical() ? "" : ", or use another period's file with 'shift' or 'typical'");
        Series series = coverage.series(
                new Values(column, keys, unit.value(), quantity, tableKeys.gaps(), owner).pieces(placement, timing));
        return new SeriesNote(
                owner.path(),
                table.table().file() + ", column " + column.name(),
                unit.value().text(),
                table.zone().value() + (table.ends().value() && !keys.isRegister() ? ", stamps end" : ""),
                series,
                quantity == Quantity.PRICE,
                findings(column, keys, unit, placement));
    }

    private static Map<String, Finding<String>> findings(
            SeriesColumn column, ColumnKeys keys, Finding<Unit> unit, Placement placement) {
        Map<String, Finding<String>> findings = new LinkedHashMap<>();
        findings.put(
                "unit",
                unit.map(used -> (used.text().isEmpty() ? "a share" : used.text())
                        + (used.kind() == Unit.Kind.ENERGY && !keys.isRegister() ? " in each row" : "")));
        findings.putAll(column.table().findings());
        if (keys.isRegister()) {
            findings.put("stamps", Finding.byKey("are the instants of a register's readings", "cumulative"));
        }
        double hours = column.usualHours();
        findings.put(
                "rows",
                new Finding<>(
                        hours < 1 ? Decimals.brief(60 * hours) + " min each" : Decimals.brief(hours) + " h each",
                        column.rows().size() < column.table().rows().size()
                                ? "the spacing of the filled cells"
                                : "the spacing of the stamps"));
        if (placement.typical()) {
            findings.put(
                    "typical",
                    keys.placement().typical()
                            ? Finding.byKey("matched by month, day and time", "typical")
                            : new Finding<>("matched by month, day and time", "the table, which has no years"));
        }
        return Collections.unmodifiableMap(findings);
    }

    /** Turns cells into values. A cell that cannot be read, like a gap, matters only inside the horizon. */
    private record Values(
            SeriesColumn column, ColumnKeys keys, Unit unit, Quantity quantity, Coverage.Gaps gaps, Value owner) {
        List<Coverage.Piece> pieces(Placement placement, Timing timing) {
            Register register = keys.isRegister() ? Register.of(column) : null;
            List<Timed> rows = register == null ? column.rows() : register.spans();
            List<Table.Row> spread = new ArrayList<>();
            List<Table.Row> used = new ArrayList<>();
            List<Coverage.Piece> pieces = new ArrayList<>();
            for (Placement.Placed placed :
                    placement.of(rows, column.table().zone().value(), timing)) {
                Timed row = rows.get(placed.index());
                boolean inside = placed.to() > 0 && placed.from() < timing.horizon();
                if (inside) {
                    used.add(row.row());
                }
                double raw = register != null
                        ? inside ? register.difference(placed.index(), gaps, spread::add) : Double.NaN
                        : cell(row, inside);
                pieces.add(
                        new Coverage.Piece(row.row().line(), placed.from(), placed.to(), converted(raw, row, inside)));
            }
            QualityMarks.remark(column, used, owner.problems());
            spread.stream()
                    .findFirst()
                    .ifPresent(
                            row -> owner.problems()
                                    .warn(
                                            column.table().table().file(),
                                            row.line(),
                                            "this reading comes late, and the energy since the one before is spread evenly; 'gaps: interpolate' accepts that"));
            return pieces;
        }

        private double cell(Timed row, boolean inside) {
            if (inside) {
                return column.numbers().read(row.row(), column.index());
            }
            return gaps == Coverage.Gaps.REFUSE ? Double.NaN : column.numbers().readIfSound(row.row(), column.index());
        }

        private double converted(double raw, Timed row, boolean inside) {
            double hours = unit.kind() == Unit.Kind.ENERGY ? Ticks.hours(row.to() - row.from()) : 1;
            double value = Math.max(keys.atLeast(), raw * (unit.factor() * keys.scale()) / hours);
            if (Double.isNaN(value) || quantity.range.holds(value)) {
                return value;
            }
            if (inside) {
                throw column.table()
                        .table()
                        .mistake(
                                row.row(),
                                Spelling.quote(column.cell(row)) + " must be " + quantity.range.wanted()
                                        + "; if it marks a missing value, leave the cell empty; "
                                        + (value < 0
                                                ? "'at_least: 0' clips it, and 'scale: -1' turns signs"
                                                : "if it is in another unit, give 'unit'"));
            }
            return Double.NaN;
        }
    }
}
