package parksim.dispatch.program;

/**
 * What one machine or workshop draws from each bus in the present slot, for work or as standby. It gets all of it, or is
 * paused.
 *
 * @param resource its place in the model
 * @param underWay whether a pause would interrupt it, rather than put off its start
 */
public record Claim(int resource, String name, boolean standby, Rank rank, boolean underWay, double[] kw) {
    public double totalKw() {
        double sum = 0;
        for (double each : kw) {
            sum += each;
        }
        return sum;
    }
}
