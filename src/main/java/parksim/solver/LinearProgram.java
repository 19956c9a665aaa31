package parksim.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** A minimisation under construction. Columns and rows are referred to by the index that adding them returns. */
public final class LinearProgram {
    public static final double UNLIMITED = Double.POSITIVE_INFINITY;

    private final Map<String, Family> families = new HashMap<>();
    private final List<Column> columns = new ArrayList<>();
    private final List<Row> rows = new ArrayList<>();
    private int[] scratch = new int[0];
    private Terms objective = new Terms();
    private double constant;
    private double scale = 1;
    private double unit = 1;

    public record Column(Family family, int place, double lower, double upper, boolean integer) {
        boolean isOpenInteger() {
            return integer && (lower != upper || lower != Math.rint(lower));
        }
    }

    public record Row(Family family, int place, double lower, Terms terms, double upper) {}

    public Family family(String name) {
        return families.computeIfAbsent(name, key -> new Family(families.size(), key));
    }

    public int column(Family family, int place, double lower, double upper) {
        columns.add(new Column(family, place, lower, upper, false));
        return columns.size() - 1;
    }

    public int integer(Family family, int place, double lower, double upper) {
        columns.add(new Column(family, place, lower, upper, true));
        return columns.size() - 1;
    }

    /** The program takes the terms over; they must not change afterwards. */
    public int row(Family family, int place, double lower, Terms terms, double upper) {
        if (scratch.length < columns.size()) {
            scratch = new int[2 * columns.size()];
        }
        terms.merge(scratch);
        rows.add(new Row(family, place, lower, terms, upper));
        return rows.size() - 1;
    }

    /** Adds a larger program's row. Its columns that have no place here, which -1 says, keep their values. Returns the terms of the others. */
    public Terms copyRow(Family family, Row row, IntUnaryOperator ownColumn, double[] values) {
        Terms terms = new Terms();
        double settled = 0;
        for (int i = 0; i < row.terms.size(); i++) {
            int own = ownColumn.applyAsInt(row.terms.column(i));
            if (own < 0) {
                settled += row.terms.factor(i) * values[row.terms.column(i)];
            } else {
                terms.add(own, row.terms.factor(i));
            }
        }
        row(family, rows.size(), row.lower - settled, terms, row.upper - settled);
        return terms;
    }

    public int atMost(Family family, int place, Terms terms, double upper) {
        return row(family, place, -UNLIMITED, terms, upper);
    }

    public int atLeast(Family family, int place, Terms terms, double lower) {
        return row(family, place, lower, terms, UNLIMITED);
    }

    public int equal(Family family, int place, Terms terms, double value) {
        return row(family, place, value, terms, value);
    }

    public void bound(int column, double lower, double upper) {
        Column old = columns.get(column);
        columns.set(column, new Column(old.family, old.place, lower, upper, old.integer));
    }

    public void boundRow(int row, double lower, double upper) {
        Row old = rows.get(row);
        rows.set(row, new Row(old.family, old.place, lower, old.terms, upper));
    }

    /** Lets an integer column take any value between its bounds. */
    public void relax(int column) {
        Column old = columns.get(column);
        columns.set(column, new Column(old.family, old.place, old.lower, old.upper, false));
    }

    /** Relaxes every other integer column, and returns whether there was one. */
    public boolean relaxAllBut(Set<Integer> kept) {
        int[] others = IntStream.range(0, columns.size())
                .filter(column -> isInteger(column) && !kept.contains(column))
                .toArray();
        Arrays.stream(others).forEach(this::relax);
        return others.length > 0;
    }

    public boolean isInteger(int column) {
        return columns.get(column).integer;
    }

    public double upper(int column) {
        return columns.get(column).upper;
    }

    public void minimise(Terms terms) {
        minimise(terms, 0, 1);
    }

    /** Engines see the costs times {@code scale}, which should lift the smallest that matters above their tolerance. */
    public void minimise(Terms terms, double constant, double scale) {
        this.objective = terms;
        this.constant = constant;
        this.scale = scale;
    }

    /** Says how large the continuous columns run. A program far from the usual sizes is solved in a unit of its own. */
    public void expectValuesUpTo(double size) {
        int exponent = Math.getExponent(size);
        // A power of 16 is exact, and changes seldom, which spares the kept model edits.
        unit = size == 0 || (exponent >= 0 && exponent <= 15) ? 1 : Math.scalb(1.0, 4 * Math.floorDiv(exponent - 8, 4));
    }

    public void useUnitOf(LinearProgram other) {
        unit = other.unit;
    }

    public double unit() {
        return unit;
    }

    Terms objective() {
        return objective;
    }

    public double objectiveAt(double[] values) {
        return constant + objective.valueAt(values);
    }

    public List<Column> columns() {
        return columns;
    }

    public List<Row> rows() {
        return rows;
    }

    int familyCount() {
        return families.size();
    }

    public double constant() {
        return constant;
    }

    public double scale() {
        return scale;
    }

    public double[] costs() {
        double[] costs = new double[columns.size()];
        for (int i = 0; i < objective.size(); i++) {
            costs[objective.column(i)] += objective.factor(i);
        }
        return costs;
    }

    public double[] reducedCosts(double[] duals) {
        double[] costs = costs();
        for (int row = 0; row < duals.length; row++) {
            Terms terms = rows.get(row).terms;
            for (int i = 0; i < terms.size(); i++) {
                costs[terms.column(i)] -= duals[row] * terms.factor(i);
            }
        }
        return costs;
    }

    /** Whether the values keep every bound and row, to a tolerance relative to the row's size. */
    boolean admits(double[] values, double tolerance) {
        for (int i = 0; i < values.length; i++) {
            Column column = columns.get(i);
            if (!within(values[i], column.lower, column.upper, tolerance * (1 + Math.abs(values[i])))) {
                return false;
            }
        }
        for (Row row : rows) {
            double size = 1;
            for (int i = 0; i < row.terms.size(); i++) {
                size = Math.max(size, Math.abs(row.terms.factor(i) * values[row.terms.column(i)]));
            }
            if (!within(row.terms.valueAt(values), row.lower, row.upper, tolerance * size)) {
                return false;
            }
        }
        return true;
    }

    private static boolean within(double value, double lower, double upper, double slack) {
        return value >= lower - slack && value <= upper + slack;
    }
}
