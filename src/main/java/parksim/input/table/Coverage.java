package parksim.input.table;

import java.nio.file.Path;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import parksim.input.text.BadInputException;
import parksim.model.Series;
import parksim.model.Ticks;
import parksim.model.Timing;

/** Makes a series of values with intervals, insisting that they cover the horizon exactly once. */
public record Coverage(Path file, String what, Timing timing, Gaps gaps) {

    /** What to do about a missing value inside the horizon. */
    public enum Gaps {
        REFUSE,
        HOLD,
        INTERPOLATE
    }

    /** A row's value, which is NaN if it is missing. */
    public record Piece(int line, long from, long to, double value) {}

    /** The pieces must be in order of time. */
    public Series series(List<Piece> pieces) {
        if (pieces.isEmpty() || pieces.get(0).from > 0 || pieces.get(pieces.size() - 1).to < timing.horizon()) {
            throw uncovered(pieces);
        }
        NavigableMap<Long, Double> values = new TreeMap<>();
        Piece known = null;
        Piece blank = null;
        long covered = 0;
        for (int i = 0;
                i < pieces.size() && (covered < timing.horizon() || pieces.get(i).from < timing.horizon());
                i++) {
            Piece piece = pieces.get(i);
            if (Double.isNaN(piece.value)) {
                blank = blank == null && piece.to > 0 ? piece : blank;
                continue;
            }
            if (piece.to > 0) {
                if (known != null && known.to > 0 && piece.from < known.to) {
                    throw BadInputException.at(
                            file,
                            piece.line,
                            "the time " + time(piece.from) + " is also on line " + known.line
                                    + "; remove one row, or if the clock changed here, name its zone with 'timezone'");
                }
                fill(values, known, piece, blank == null ? piece : blank, covered);
                values.put(piece.from, piece.value);
                covered = piece.to;
            }
            known = piece;
            blank = null;
        }
        if (covered < timing.horizon()) {
            fill(values, known, null, blank == null ? pieces.get(pieces.size() - 1) : blank, covered);
        }
        return Series.of(values.headMap(timing.horizon(), false));
    }

    private void fill(
            NavigableMap<Long, Double> values, @Nullable Piece before, @Nullable Piece after, Piece blamed, long from) {
        long to = Math.min(timing.horizon(), after == null ? Long.MAX_VALUE : after.from);
        if (from >= to) {
            return;
        }
        if (gaps == Gaps.REFUSE || before == null || (after == null && gaps == Gaps.INTERPOLATE)) {
            String fix = gaps == Gaps.REFUSE
                    ? "fill it in, or add 'gaps: hold' or 'gaps: interpolate'"
                    : "fill it in, as there is no value beside it to fill it from";
            throw BadInputException.at(
                    file, blamed.line, what + " is missing from " + time(from) + " to " + time(to) + "; " + fix);
        }
        long length = Math.max(Ticks.MINUTE, before.to - before.from);
        for (long at = before.to + (from - before.to) / length * length; at < to; at += length) {
            double share =
                    after == null || gaps == Gaps.HOLD ? 0 : (at - before.from) / (double) (after.from - before.from);
            values.put(at, after == null ? before.value : before.value + share * (after.value - before.value));
        }
    }

    private BadInputException uncovered(List<Piece> pieces) {
        if (pieces.isEmpty()) {
            return BadInputException.at(file, 0, what + " has no rows in the horizon");
        }
        Piece last = pieces.get(pieces.size() - 1);
        return BadInputException.at(
                file,
                pieces.get(0).from > 0 ? pieces.get(0).line : last.line,
                what + " runs from " + time(pieces.get(0).from) + " to " + time(last.to)
                        + " and does not cover the horizon, " + time(0) + " to " + time(timing.horizon())
                        + "; check 'start' and 'horizon', and 'stamps' or 'timezone' if it is only hours off");
    }

    private String time(long ticks) {
        return timing.at(ticks).toLocalDateTime().toString().replace('T', ' ');
    }
}
