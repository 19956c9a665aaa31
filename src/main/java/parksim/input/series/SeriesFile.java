package parksim.input.series;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import parksim.input.table.ColumnNames;
import parksim.input.table.Coverage;
import parksim.input.table.Numbers;
import parksim.input.table.Table;
import parksim.input.table.TimedTable;
import parksim.input.text.BadInputException;
import parksim.input.text.Problems;
import parksim.input.text.Range;
import parksim.input.text.Spelling;
import parksim.input.yaml.Fields;
import parksim.input.yaml.Value;
import parksim.model.Series;
import parksim.model.Ticks;
import parksim.model.Timing;

/** Reads a series from one column of a table. */
final class SeriesFile {
    private static final Pattern CURRENCY =
            Pattern.compile("(?<![A-Z])(EUR|USD|GBP|CNY|CHF|JPY|DKK|NOK|SEK|PLN)(?![A-Z])");

    private final Timing timing;
    private final String currency;
    private final Map<TableKeys, TimedTable> tables = new HashMap<>();

    SeriesFile(Timing timing, String currency) {
        this.timing = timing;
        this.currency = currency;
    }

    SeriesNote read(Fields fields, Quantity quantity) {
        Value owner = fields.owner();
        TableKeys keys = TableKeys.read(fields);
        Value column = fields.get("column", "The column's header, or its start").alsoTakes(Value::scalar);
        Optional<Quantity.Unit> unit = statedUnit(fields.get("unit", "Such as MW or EUR/MWh"), quantity);
        double scale = fields.get("scale", "A factor, such as an exchange rate").number(Range.ANY, 1);
        SeriesNote none = new SeriesNote(owner.path(), "", "", "", Series.ZERO, false);
        if (keys.file().isEmpty()) {
            return none;
        }
        Problems problems = owner.problems();
        return problems.attempt(
                () -> {
                    TimedTable table = tables.computeIfAbsent(
                            keys,
                            key -> TimedTable.of(
                                    Table.read(key.file().get(), key.table(), problems), key.time(), timing, problems));
                    int index = column(table, column.text(""), quantity, column);
                    String header = table.header().get(index);
                    Quantity.Unit used = unit.orElseGet(() -> headerUnit(header, quantity, column));
                    checkCurrency(header, scale, owner);
                    Coverage coverage = new Coverage(
                            table.table().file(),
                            Spelling.quote(header) + " (for " + owner.path() + ")",
                            timing,
                            keys.gaps());
                    Series series = coverage.series(pieces(
                            table,
                            index,
                            new Quantity.Unit(used.text(), used.factor() * scale, used.energy(), quantity),
                            keys));
                    String zone = table.zone() + (table.endStamps() ? ", stamps end" : "");
                    return new SeriesNote(
                            owner.path(),
                            table.table().file() + ", column " + header,
                            used.text(),
                            zone,
                            series,
                            quantity == Quantity.PRICE);
                },
                none);
    }

    private static Optional<Quantity.Unit> statedUnit(Value value, Quantity quantity) {
        return value.scalar().flatMap(text -> {
            Optional<Quantity.Unit> unit = Quantity.unitIn(text).filter(found -> found.quantity() == quantity);
            if (unit.isEmpty()) {
                value.error(
                        Spelling.quote(text)
                                + " is not a unit of this series; powers take W, kW, MW, kWh or MWh, prices the likes of EUR/MWh or ct/kWh, and emissions g/kWh");
            }
            return unit;
        });
    }

    private static Quantity.Unit headerUnit(String header, Quantity quantity, Value column) {
        Quantity.Unit unit = Quantity.unitIn(header).orElse(new Quantity.Unit(quantity.baseUnit, 1, false, quantity));
        if (unit.quantity() != quantity) {
            throw mistake(
                    column,
                    "the column " + Spelling.quote(header) + " is in " + unit.text() + ", but this series is in "
                            + quantity.baseUnit + "; pick another column, or give 'unit'");
        }
        return unit;
    }

    private void checkCurrency(String header, double scale, Value owner) {
        Matcher named = CURRENCY.matcher(header.toUpperCase(Locale.ROOT).replace("€", "EUR"));
        if (scale == 1
                && CURRENCY.matcher(currency).matches()
                && named.find()
                && !named.group().equals(currency)) {
            owner.warn("the column is in " + named.group() + " and the model in " + currency + "; 'scale' converts it");
        }
    }

    private static int column(TimedTable table, String wanted, Quantity quantity, Value key) {
        List<String> header = table.header();
        List<Integer> others = IntStream.range(0, header.size())
                .filter(c -> !table.timeColumns().contains(c))
                .boxed()
                .toList();
        List<Integer> found;
        if (wanted.isEmpty()) {
            found = others.stream()
                    .filter(c -> table.rows().stream()
                            .anyMatch(timed -> Numbers.isNumber(timed.row().cell(c))))
                    .toList();
        } else {
            String name = Spelling.fold(wanted);
            found = narrowed(
                    others.stream()
                            .filter(c -> Spelling.fold(header.get(c)).startsWith(name)
                                    || ColumnNames.plain(header.get(c)).equals(ColumnNames.plain(name)))
                            .toList(),
                    c -> Spelling.fold(header.get(c)).equals(name));
        }
        if (wanted.isEmpty()) {
            found = narrowed(
                    found,
                    c -> Quantity.unitIn(header.get(c))
                                    .filter(unit -> unit.quantity() == quantity)
                                    .isPresent()
                            && quantity != Quantity.POWER);
        }
        if (found.size() == 1) {
            return found.get(0);
        }
        List<String> names =
                (found.isEmpty() ? others : found).stream().map(header::get).toList();
        String file = table.table().file().toString();
        throw mistake(
                key,
                found.isEmpty()
                        ? file + " has no column " + (wanted.isEmpty() ? "of numbers" : Spelling.quote(wanted)) + "; "
                                + Spelling.hint(wanted, names)
                        : "several columns of " + file + " could be meant; with 'column', " + Spelling.list(names));
    }

    private static List<Integer> narrowed(List<Integer> columns, Predicate<Integer> better) {
        return columns.stream().anyMatch(better)
                ? columns.stream().filter(better).toList()
                : columns;
    }

    /** A cell that cannot be read, like a gap, matters only inside the horizon. */
    private List<Coverage.Piece> pieces(TimedTable table, int column, Quantity.Unit unit, TableKeys keys) {
        Numbers numbers = new Numbers(table.table(), table.dataRows(), keys.decimal());
        List<Coverage.Piece> pieces = new ArrayList<>();
        for (TimedTable.Timed timed : table.rows()) {
            boolean inside = timed.to() > 0 && timed.from() < timing.horizon();
            boolean needed = inside
                    || (keys.gaps() != Coverage.Gaps.REFUSE
                            && Numbers.isNumber(timed.row().cell(column)));
            double value = (needed ? numbers.read(timed.row(), column) : Double.NaN)
                    * unit.factor()
                    / (unit.energy() ? Ticks.hours(timed.to() - timed.from()) : 1);
            if (!Double.isNaN(value) && !unit.quantity().range.holds(value)) {
                if (inside) {
                    throw table.table()
                            .mistake(
                                    timed.row(),
                                    Spelling.quote(timed.row().cell(column)) + " must be "
                                            + unit.quantity().range.wanted()
                                            + "; if it marks a missing value, leave the cell empty, and 'scale: -1' turns signs");
                }
                value = Double.NaN;
            }
            pieces.add(new Coverage.Piece(timed.row().line(), timed.from(), timed.to(), value));
        }
        return pieces;
    }

    private static BadInputException mistake(Value value, String message) {
        return BadInputException.at(value.node().file(), value.node().line(), value.path() + ": " + message);
    }
}
