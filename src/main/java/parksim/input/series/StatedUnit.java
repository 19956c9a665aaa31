package parksim.input.series;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import parksim.input.shape.Header;
import parksim.input.shape.Notes;
import parksim.input.shape.TableShape;
import parksim.input.table.NumberCells;
import parksim.input.table.Table;
import parksim.input.text.Finding;
import parksim.input.text.Spelling;
import parksim.input.text.Words;
import parksim.input.unit.Unit;
import parksim.input.unit.Units;

/** Finds a column's unit in the nearest place where the file states one. */
record StatedUnit(TableShape shape, Quantity quantity) {
    private static final String LABEL =
            "(?:units?|uom|units? of measure(?:ment)?|einheit|maßeinheit|eenheid|unit[eé]|unidad(?:e)?|unità|enhet|enhed|单位|単位)";
    private static final Pattern TITLE =
            Pattern.compile("(?:(?<![\\p{L}])(?:in|en) |单位: ?)([^ ,;)]+(?: per \\S+)?)|[(\\[]([^()\\[\\]]+)[)\\]]$");
    private static final String NO_TITLE =
            "total|sum|summe|peak|max|maximum|capacity|size|nominal|installed|rated|annual";
    /** Without one of these, a single letter in a title is no unit. */
    private static final String VALUES = "values?|power|load|output|[a-z]*werte|[a-z]*leistung|puissance";

    private static final String NOTES = "the notes around the table";
    private static final String FORMAT = "the cells' format";

    Optional<Finding<Unit>> of(int column) {
        List<String> labels = shape.table().numberCells().labels(shape.rows(), column);
        if (!quantity.hasUnit() && labels.equals(List.of(NumberCells.SHARE))) {
            return Optional.of(new Finding<>(quantity.base(), FORMAT));
        }
        List<Unit> shown = labels.stream()
                .filter(Units::isUnit)
                .flatMap(label -> Units.alone(label).stream())
                .distinct()
                .toList();
        if (shown.isEmpty()) {
            return inText(column);
        }
        List<Unit> all = Stream.concat(
                        shown.stream(),
                        inHeader(column).map(Finding::value).filter(unit -> unit.kind() != Unit.Kind.MONEY).stream())
                .toList();
        if (all.stream()
                .anyMatch(unit -> unit.kind() != all.get(0).kind()
                        || unit.factor() != all.get(0).factor())) {
            throw shape.mistake("the header and the cells' formats name several units, "
                    + all.stream().map(Unit::text).collect(Collectors.joining(" and "))
                    + "; give the column's as 'unit'");
        }
        return all.size() > shown.size()
                ? inText(column)
                : Optional.of(new Finding<>(shown.get(0).asPlain(false), FORMAT));
    }

    /** A currency alone stands only if nothing says more. */
    private Optional<Finding<Unit>> inText(int column) {
        Optional<Finding<Unit>> own = inHeader(column);
        Optional<Finding<Unit>> known = shape.knownUnit(column).map(shape.publisher()::says);
        if (own.isPresent()
                && own.get().value().kind() != Unit.Kind.MONEY
                && (quantity.takes(own.get().value())
                        || known.filter(unit -> quantity.takes(unit.value())).isEmpty())) {
            return own;
        }
        Optional<Finding<Unit>> outside = own.isPresent() && quantity != Quantity.PRICE
                ? Optional.empty()
                : inLegend(column)
                        .or(() -> inColumn(column))
                        .or(() -> above(column))
                        .or(() -> labelled(column))
                        .or(this::inTitle)
                        .or(() -> known);
        return outside.map(found -> found.map(unit -> unit.asPlain(false))).or(() -> own);
    }

    private Optional<Finding<Unit>> inHeader(int column) {
        List<String> labels = shape.header().labels().get(column);
        // The lowest row that has one counts; a number with a unit above it is a total or a rating.
        return IntStream.range(0, labels.size())
                .filter(i -> i == labels.size() - 1 || !labels.get(i).matches("[\\d.,]+ ?\\S+"))
                .mapToObj(i -> i > 0 && Units.isUnit(labels.get(i))
                        ? Units.inName(labels.get(i - 1).replaceAll("[(\\[].*", "") + " ("
                                + labels.get(i).replaceAll("^[(\\[]|[)\\]]$", "") + ")")
                        : Units.inName(labels.get(i)))
                .flatMap(Optional::stream)
                .reduce((upper, lower) -> lower)
                .map(unit -> new Finding<>(unit, "the header"));
    }

    private Optional<Finding<Unit>> inLegend(int column) {
        return shape.notes().about(shape.header().name(column)).stream()
                .filter(text -> !text.matches(".*\\d ?[a-z]{1,4}|.*[ ,:]\\d[\\d.,]*"))
                .flatMap(text -> (Units.isUnit(text) ? Units.alone(text) : Units.inName(text)).stream())
                .findFirst()
                .map(unit -> new Finding<>(unit, "the legend"));
    }

    /** A unit that is not the column's own may be meant for another, unless there is none. */
    private boolean applies(Unit unit, int column) {
        return quantity.takes(unit)
                || (unit.kind() != Unit.Kind.MONEY
                        && ValueColumns.of(shape).stream().allMatch(other -> other == column));
    }

    /** A column of units, or of labels such as "Import (kW)". Of several, the nearest, and the one to the right first. */
    private Optional<Finding<Unit>> inColumn(int column) {
        Header header = shape.header();
        for (int other : IntStream.range(0, header.size())
                .boxed()
                .filter(c -> c != column && !shape.time().columns().contains(c))
                .sorted(Comparator.comparingInt(c -> Math.abs(4 * (c - column) - 1)))
                .toList()) {
            boolean named = Words.has(header.name(other), LABEL);
            List<String> cells = shape.cells(other).limit(10).toList();
            List<Unit> units = cells.stream()
                    .flatMap(cell -> (Units.isUnit(cell) && (named || cell.matches("(?i).+wh.*"))
                                    ? Units.alone(cell)
                                    : cell.matches(".*[(\\[]\\D+[)\\]]") ? Units.inName(cell) : Optional.<Unit>empty())
                            .stream())
                    .distinct()
                    .toList();
            if (!units.isEmpty()
                    && (applies(units.get(0), column)
                            || (named && other == column + 1 && units.get(0).kind() != Unit.Kind.MONEY))) {
                if (units.size() > 1) {
                    throw shape.mistake("the rows are in several units, under " + Spelling.quote(header.name(other))
                            + "; with 'where', " + Spelling.list(cells));
                }
                return Optional.of(new Finding<>(units.get(0), "the column " + Spelling.quote(header.name(other))));
            }
        }
        return Optional.empty();
    }

    /** Notes with a cell for each of several columns speak of each apart. */
    private boolean isByColumn(Table.Row row) {
        return row.filled() > 2
                && row.width() == shape.header().size()
                && row.cells().stream()
                                .skip(1)
                                .filter(cell -> Units.inName(cell).isPresent())
                                .count()
                        > 1;
    }

    private Notes general() {
        return new Notes(
                shape.notes().rows().stream().filter(row -> !isByColumn(row)).toList());
    }

    private Optional<Finding<Unit>> above(int column) {
        return only(shape.notes().rows().stream()
                .filter(this::isByColumn)
                .map(row -> row.cell(column))
                .flatMap(cell -> (Units.isUnit(cell)
                                ? Units.alone(cell)
                                : cell.matches("[\\d.,]+ ?\\S+") ? Optional.<Unit>empty() : Units.inName(cell))
                        .stream()));
    }

    private Optional<Finding<Unit>> labelled(int column) {
        return only(general().labelled(LABEL).stream()
                .flatMap(entry -> entry.values().stream().filter(Units::isUnit).limit(1))
                .flatMap(text -> Units.alone(text).stream())
                .filter(unit -> applies(unit, column)));
    }

    /** Such as "Prices in EUR/MWh". */
    private Optional<Finding<Unit>> inTitle() {
        return only(general().lines().stream()
                .filter(line -> !Words.has(line, NO_TITLE) && !line.matches(".*[,:] ?[\\d.,]+"))
                .filter(line -> shape.header().names().stream()
                        .allMatch(name -> new Notes(List.of(new Table.Row(0, List.of(line))))
                                .about(name)
                                .isEmpty()))
                .flatMap(line -> TITLE.matcher(Spelling.fold(line))
                        .results()
                        .filter(found -> !found.group().matches("(\\w\\w |\\W)\\w\\W?") || Words.has(line, VALUES)))
                .map(found -> Objects.toString(found.group(1), found.group(2)).replaceAll("\\.$|.* (in|en) ", ""))
                .filter(Units::isUnit)
                .flatMap(text -> Units.alone(text).stream())
                .filter(quantity::takes));
    }

    private Optional<Finding<Unit>> only(Stream<Unit> found) {
        List<Unit> units = found.map(unit -> unit.asPlain(false)).distinct().toList();
        if (units.size() > 1) {
            throw shape.mistake("the notes around the table name several units, "
                    + units.stream().map(Unit::text).collect(Collectors.joining(" and "))
                    + "; give the column's as 'unit'");
        }
        return units.stream().findFirst().map(unit -> new Finding<>(unit, NOTES));
    }
}
