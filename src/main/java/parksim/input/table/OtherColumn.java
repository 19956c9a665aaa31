package parksim.input.table;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import parksim.input.text.Spelling;
import parksim.input.text.Words;

/**
 * A column whose header is none of ours.
 *
 * @param cells those that are filled
 * @param mappable whether its table takes the keys 'columns' and 'ignore'
 */
record OtherColumn(String name, String header, List<String> cells, boolean mappable) {
    /** Why it must not be passed over. {@code has} tells the known columns that the table has. */
    Optional<String> refusal(Collection<String> known, Predicate<String> has) {
        return LookAlikes.meant(header, ours -> lacks(ours, known, has))
                .filter(ours -> !cells.isEmpty())
                .map(ours -> looksLike(known.contains(ours) ? ours : ours + "_BUS"))
                .or(() -> Spelling.nearest(
                                name, known.stream().filter(has.negate()).toList())
                        .map(slip -> "unknown column '" + name + "'; did you mean '" + slip + "'?"
                                + (mappable ? " If not, name it under 'ignore'" : "")))
                .or(this::unitsOfTime);
    }

    String warning(Collection<String> known) {
        boolean timed = !ColumnNames.unit(header).isEmpty()
                || cells.stream()
                        .limit(1)
                        .anyMatch(cell -> Stamp.parse(cell).isPresent()
                                || Stamp.clock(cell).isPresent());
        String ignored = "the column '" + name + "' is ignored";
        return !mappable
                ? ignored + "; the known ones are " + String.join(", ", known)
                : ignored
                        + (timed
                                ? ", although it holds dates or times; if they bear on the plan, name it under 'columns', or else under 'ignore'"
                                : "; name it under 'ignore' to confirm that, or under 'columns' to read it");
    }

    private String looksLike(String ours) {
        return "the column " + Spelling.quote(header) + " looks like '" + ours + "', and would be passed over; "
                + (mappable
                        ? "add 'columns: {" + ours + ": " + header + "}' to read it, or name it under 'ignore'"
                        : "call it '" + ours + "' to have it read, or else remove it")
                + LookAlikes.caution(ours);
    }

    private Optional<String> unitsOfTime() {
        return cells.stream()
                .filter(cell -> mappable && Words.has(header, "units?|uom|[a-z]*einheit|unit[eé]|单位"))
                .filter(cell -> !ColumnNames.unit("(" + cell + ")").isEmpty())
                .findFirst()
                .map(
                        unit -> "the column " + Spelling.quote(header) + " holds a unit of time, "
                                + Spelling.quote(unit)
                                + ", and would be passed over; give each duration's unit in its header or its name, like time_min, and name this column under 'ignore'");
    }

    /** Whether the table could have a column of this name, in some unit or for some bus, but has none. */
    private static boolean lacks(String ours, Collection<String> known, Predicate<String> has) {
        List<String> forms = known.stream()
                .filter(each -> each.matches(ours.equals("kw") ? "kw(_.*)?|.*_kw" : ours + "(_(h|min|s|d))?"))
                .toList();
        return !forms.isEmpty() && forms.stream().noneMatch(has);
    }
}
