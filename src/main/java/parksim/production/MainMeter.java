package parksim.production;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import parksim.model.Ticks;
import parksim.production.log.MeanDraws;
import parksim.production.log.Metering;

/** Follows the sum of all draws on each bus, for its peaks. */
final class MainMeter {
    /** Further peaks are merged into the last, which can only overstate them. */
    private static final int MOST_PEAKS = 16;

    private final double[] kw;
    private final List<Metering.Peak> peaks = new ArrayList<>();
    private long readAt;
    private long since;
    private long steadyUntil = Ticks.NEVER;

    MainMeter(int buses) {
        kw = new double[buses];
    }

    MainMeter(MainMeter other) {
        kw = other.kw.clone();
        readAt = other.readAt;
        since = other.readAt;
    }

    /** Called before anything that the supply must answer changes. */
    void change(long now) {
        if (now > since) {
            notePeak();
            since = now;
            steadyUntil = Math.min(steadyUntil, now);
        }
    }

    void add(int bus, double changeKw) {
        kw[bus] += changeKw;
    }

    private void notePeak() {
        for (Metering.Peak peak : peaks) {
            if (covers(peak.kw(), kw)) {
                return;
            }
        }
        peaks.removeIf(peak -> covers(kw, peak.kw()));
        double[] highest = kw.clone();
        if (peaks.size() == MOST_PEAKS) {
            double[] last = peaks.remove(MOST_PEAKS - 1).kw();
            Arrays.setAll(highest, bus -> Math.max(last[bus], kw[bus]));
        }
        peaks.add(new Metering.Peak(since, highest));
    }

    private static boolean covers(double[] higher, double[] lower) {
        for (int bus = 0; bus < higher.length; bus++) {
            if (lower[bus] > higher[bus] + 1e-9) {
                return false;
            }
        }
        return true;
    }

    /** Reads every resource's meter, and starts afresh. */
    Metering read(long now, List<ResourceProcess> resources) {
        change(now);
        Metering read = new Metering(
                readAt,
                now,
                MeanDraws.zero(resources.size(), kw.length),
                MeanDraws.zero(resources.size(), kw.length),
                MeanDraws.zero(resources.size(), kw.length),
                List.copyOf(peaks),
                steadyUntil);
        for (int i = 0; i < resources.size(); i++) {
            resources.get(i).meter.read(read, i * kw.length);
        }
        peaks.clear();
        readAt = now;
        steadyUntil = Ticks.NEVER;
        return read;
    }
}
