package parksim.dispatch.program;

import java.util.Arrays;

/** What one machine or workshop draws from each bus in the present slot. It gets all of it, or is paused. */
public record Claim(String resource, int priority, double[] kw) {
    public double totalKw() {
        return Arrays.stream(kw).sum();
    }
}
