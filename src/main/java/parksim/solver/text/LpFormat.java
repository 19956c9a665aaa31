package parksim.solver.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import parksim.solver.Family;
import parksim.solver.LinearProgram;
import parksim.solver.Terms;

/** Writes a program in the CPLEX LP format, which most solvers read. */
public final class LpFormat {
    /** Readers take 255 characters, and a name still gains its place. */
    private static final int LONGEST_STEM = 200;

    private final LinearProgram program;
    private final Map<String, String> stemsByFamily = new HashMap<>();
    private final Set<String> stems = new HashSet<>();
    private final StringBuilder key = new StringBuilder();
    private final StringBuilder text = new StringBuilder();
    private final Set<String> taken = new HashSet<>(Set.of("one", "cost"));
    private final List<String> names;

    private LpFormat(LinearProgram program) {
        this.program = program;
        names = program.columns().stream()
                .map(column -> name(column.family(), column.place(), ""))
                .toList();
    }

    public static String text(LinearProgram program) {
        LpFormat format = new LpFormat(program);
        format.objective();
        format.rows();
        format.columns();
        return format.key.append(format.text).append("End\n").toString();
    }

    private void objective() {
        // Not every reader takes a constant, so it rides on a column fixed at 1.
        text.append("Minimize\n cost:").append(signed(program.constant())).append(" one");
        double[] costs = program.costs();
        Terms terms = new Terms();
        for (int i = 0; i < costs.length; i++) {
            terms.add(i, costs[i]);
        }
        terms(terms);
        text.append("\nSubject To\n");
    }

    private void rows() {
        for (LinearProgram.Row row : program.rows()) {
            if (row.lower() == row.upper()) {
                row(row, "", " =", row.lower());
            } else {
                row(row, "_min", " >=", row.lower());
                row(row, "_max", " <=", row.upper());
            }
        }
    }

    private void row(LinearProgram.Row row, String suffix, String relation, double bound) {
        if (Double.isFinite(bound)) {
            text.append(' ')
                    .append(name(row.family(), row.place(), suffix))
                    .append(row.terms().size() == 0 ? ": 0 one" : ":");
            terms(row.terms());
            text.append(relation).append(' ').append(number(bound)).append('\n');
        }
    }

    private void columns() {
        text.append("Bounds\n one = 1\n");
        StringBuilder integers = new StringBuilder();
        for (int i = 0; i < names.size(); i++) {
            LinearProgram.Column column = program.columns().get(i);
            text.append(' ').append(number(column.lower())).append(" <= ").append(names.get(i));
            text.append(" <= ").append(number(column.upper())).append('\n');
            if (column.integer()) {
                integers.append(' ').append(names.get(i)).append('\n');
            }
        }
        text.append(integers.isEmpty() ? "" : "General\n" + integers);
    }

    private void terms(Terms terms) {
        for (int i = 0; i < terms.size(); i++) {
            text.append(i % 4 == 3 ? "\n " : "")
                    .append(signed(terms.factor(i)))
                    .append(' ')
                    .append(names.get(terms.column(i)));
        }
    }

    private String name(Family family, int place, String suffix) {
        String name = stemsByFamily.computeIfAbsent(family.name(), this::stem) + "_" + place + suffix;
        String unique = name;
        for (int copy = 2; !taken.add(unique); copy++) {
            unique = name + "_" + copy;
        }
        return unique;
    }

    /** A name that could not be told from its stem is numbered, and spelt out in a comment. */
    private String stem(String family) {
        String plain = family.replaceAll("[^A-Za-z0-9]", "_");
        // Readers would take such a beginning for a number, or for a part of the number before it.
        String stem = plain.matches("(?i)([0-9e]|inf|nan).*") ? "_" + plain : plain;
        if (family.matches("\\p{ASCII}*") && stem.length() <= LONGEST_STEM && stems.add(stem)) {
            return stem;
        }
        String rest = ("_" + plain.substring(Math.max(0, plain.length() - LONGEST_STEM))).replaceAll("_+", "_");
        String numbered = IntStream.iterate(stemsByFamily.size() + 1, n -> n + 1)
                .mapToObj(n -> "x" + n + rest)
                .filter(stems::add)
                .findFirst()
                .orElseThrow();
        key.append("\\ ")
                .append(numbered)
                .append(" is ")
                .append(family.replaceAll("\\p{Cntrl}", " "))
                .append('\n');
        return numbered;
    }

    private static String signed(double value) {
        return (value < 0 ? " - " : " + ") + number(Math.abs(value));
    }

    private static String number(double value) {
        if (Double.isInfinite(value)) {
            return value > 0 ? "+inf" : "-inf";
        }
        return new BigDecimal(value)
                .round(new MathContext(15))
                .stripTrailingZeros()
                .toPlainString();
    }
}
