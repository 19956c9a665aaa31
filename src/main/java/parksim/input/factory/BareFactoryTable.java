package parksim.input.factory;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import parksim.input.table.ColumnNames;
import parksim.input.table.LookAlikes;
import parksim.input.table.Numbers;
import parksim.input.table.Sheet;
import parksim.input.table.SplitTimes;
import parksim.input.table.Table;
import parksim.input.table.TimeOptions;
import parksim.input.text.Problems;
import parksim.input.text.Spelling;
import parksim.input.text.TextFile;
import parksim.model.Decimals;

/**
 * Tells an order list, a routing or a plan that no scenario names yet, and how its columns would be read.
 *
 * @param columns for a table with headers of its own, a guess at the key 'columns'
 * @param dueCandidates for orders in which no column is taken as the due date, the headers that are not known
 */
public record BareFactoryTable(
        String kind, List<String> overview, Map<String, String> columns, List<String> dueCandidates) {
    private static final int HEADER_ROWS = 30;
    private static final String NOT_KNOWN = " is not known";
    private static final String NO_DUE =
            "No column is taken as the due date, so no order can be late; if one holds it, name it as 'due' under 'columns'.";

    /** A file in the flexible job shop format. */
    public static BareFactoryTable ofShop(Path file, Problems problems) {
        FjsFile shop = new FjsFile(file, TextFile.read(file, problems));
        return new BareFactoryTable(
                "jobs",
                List.of(Decimals.counted(shop.routes().size(), "job") + " on "
                        + Decimals.counted(shop.machines(), "machine") + ", with times in hours"),
                Map.of(),
                List.of());
    }

    /** Empty for any other table. */
    public static Optional<BareFactoryTable> of(Table table, Problems problems) {
        return table.rows().stream()
                .limit(HEADER_ROWS)
                .flatMap(row ->
                        of(table, row.cells().stream().map(ColumnNames::plain).toList(), problems)
                                .or(() -> withOwnHeaders(row.cells()))
                                .stream())
                .findFirst();
    }

    private static Optional<BareFactoryTable> withOwnHeaders(List<String> headers) {
        Map<String, String> guesses = LookAlikes.guessed(headers);
        boolean steps = guesses.containsKey("step") && guesses.containsKey("machine");
        if (guesses.containsKey("job")
                ? !steps && !guesses.containsKey("product")
                : !steps || !guesses.containsKey("product")) {
            return Optional.empty();
        }
        String kind = guesses.containsKey("job") ? "jobs" : "products";
        List<String> ours = steps ? JobsTable.allColumns(Set.of("power")) : JobsTable.orderColumns();
        guesses.keySet().retainAll(ours);
        guesses.values().removeIf(header -> ours.contains(ColumnNames.plain(header)));
        List<String> lines = Stream.concat(
                        IntStream.range(0, headers.size())
                                .filter(c -> !headers.get(c).isEmpty())
                                .mapToObj(c -> Spelling.quote(headers.get(c)) + reading(headers, c, guesses, ours)),
                        Stream.of("Its headers are its own, so check and complete 'columns' below."))
                .toList();
        List<String> unknown = IntStream.range(0, headers.size())
                .filter(c -> !headers.get(c).isEmpty()
                        && reading(headers, c, guesses, ours).equals(NOT_KNOWN))
                .mapToObj(headers::get)
                .toList();
        return Optional.of(new BareFactoryTable(kind, lines, guesses, List.of())
                .askingForDue(
                        Stream.concat(
                                guesses.keySet().stream(), headers.stream().map(ColumnNames::plain)),
                        unknown));
    }

    /** Orders that lost their due dates would seem to be on time. */
    private BareFactoryTable askingForDue(Stream<String> names, List<String> unknown) {
        return !kind.equals("jobs") || unknown.isEmpty() || names.anyMatch(name -> name.matches("due(_.*)?"))
                ? this
                : new BareFactoryTable(
                        kind,
                        Stream.concat(overview.stream(), Stream.of(NO_DUE)).toList(),
                        columns,
                        unknown);
    }

    private static String reading(List<String> headers, int column, Map<String, String> guesses, List<String> ours) {
        String header = headers.get(column);
        for (Map.Entry<String, String> guess : guesses.entrySet()) {
            if (guess.getValue().equals(header)) {
                return " looks like " + guess.getKey() + LookAlikes.caution(guess.getKey());
            }
            if (guess.getKey().matches("due|release")
                    && SplitTimes.isTimeOf(headers, column, headers.indexOf(guess.getValue()))) {
                return " is joined to " + Spelling.quote(guess.getValue()) + ", if it holds times of day";
            }
        }
        return ours.contains(ColumnNames.plain(header)) ? " is read as " + ColumnNames.plain(header) : NOT_KNOWN;
    }

    private static Optional<BareFactoryTable> of(Table table, List<String> names, Problems problems) {
        if (names.contains("resource") && names.stream().anyMatch(name -> name.matches("job|hours|quantity"))) {
            return Optional.of(described("plan", new Sheet(table, "resource", problems), PlanReader.COLUMNS));
        }
        String key = names.contains("job") ? "job" : names.containsAll(List.of("product", "machine")) ? "product" : "";
        if (key.isEmpty() || names.size() < 2) {
            return Optional.empty();
        }
        // Any bus that the table names is taken to be the model's.
        Set<String> buses = names.stream()
                .filter(name -> name.matches("kw(_.+)?|.+_kw"))
                .map(name -> name.replaceAll("^kw_|_kw$", ""))
                .collect(Collectors.toSet());
        Sheet sheet = new Sheet(
                table, key, JobsTable.names(Map.of(), Set.of()), TimeOptions.Dates.AUTO, Numbers.Mark.AUTO, problems);
        return Optional.of(
                described(key + "s", sheet, JobsTable.allColumns(buses.isEmpty() ? Set.of("power") : buses)));
    }

    private static BareFactoryTable described(String kind, Sheet sheet, List<String> known) {
        Map<String, String> unknown = sheet.headers();
        unknown.keySet().removeAll(known);
        sheet.allowOnly(known);
        List<String> lines = new ArrayList<>();
        sheet.headers().forEach((name, header) -> lines.add(Spelling.quote(header) + " is read as " + name));
        lines.add("Its rows are checked against the model, once a scenario names it.");
        return new BareFactoryTable(kind, List.copyOf(lines), Map.of(), List.of())
                .askingForDue(sheet.headers().keySet().stream(), List.copyOf(unknown.values()));
    }
}
