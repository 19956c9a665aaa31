package parksim.production.log;

import java.util.Arrays;
import java.util.List;

/**
 * What production drew between two times.
 *
 * @param idle the part of the mean that was drawn without work, as standby
 * @param highest each resource's highest draw
 * @param peaks the moments at which the sums by bus were highest; at no other moment were all of them higher
 * @param steadyUntil the first moment at which a draw changed, or what a paused resource asks for
 */
public record Metering(
        long from, long to, MeanDraws mean, MeanDraws idle, MeanDraws highest, List<Peak> peaks, long steadyUntil) {
    /** The sum over all resources on each bus, from a moment on. */
    public record Peak(long at, double[] kw) {}

    public boolean steady() {
        return steadyUntil >= to;
    }

    /** As if every resource drew its highest throughout. */
    public Metering atHighest() {
        MeanDraws idleOnly = MeanDraws.zero(mean.resources(), mean.buses());
        Arrays.setAll(idleOnly.values(), i -> idle.values()[i] == mean.values()[i] ? highest.values()[i] : 0);
        return new Metering(from, to, highest, idleOnly, highest, peaks, to);
    }
}
