package parksim.study;

import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Says when one figure's 95% interval is narrow enough, in every case of a study. */
public final class Precision implements Predicate<Experiment.Row> {
    private static final int LEAST = 50;
    /** A figure that has not varied yet may only be waiting for a rare failure. */
    private static final int LEAST_IF_CONSTANT = 300;

    private final Replications study;
    private final int column;
    private final double halfWidth;
    private final boolean relative;
    private final long[] count;
    private final double[] mean;
    private final double[] squares;
    private boolean reached;

    /** A {@code relative} half-width is a share of the mean. */
    public Precision(Replications study, int column, double halfWidth, boolean relative) {
        this.study = study;
        this.column = column;
        this.halfWidth = halfWidth;
        this.relative = relative;
        count = new long[study.cases().size()];
        mean = new double[count.length];
        squares = new double[count.length];
    }

    @Override
    public boolean test(Experiment.Row row) {
        int i = study.caseOf(row.unit());
        double value = row.value(column);
        if (!Double.isNaN(value)) {
            double change = value - mean[i];
            mean[i] += change / ++count[i];
            squares[i] += change * (value - mean[i]);
        }
        reached = i == count.length - 1 && IntStream.range(0, count.length).allMatch(this::narrow);
        return reached;
    }

    public boolean reached() {
        return reached;
    }

    private boolean narrow(int i) {
        boolean chance = Measures.isChance(study.columns().get(column));
        return count[i] >= (squares[i] == 0 && !chance ? LEAST_IF_CONSTANT : LEAST)
                && (chance ? Estimate.wilsonHalfWidth(mean[i], count[i]) : Estimate.halfWidth(squares[i], count[i]))
                        <= halfWidth * (relative ? Math.abs(mean[i]) : 1);
    }
}
