package parksim.scheduling.jobs;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import parksim.model.Ticks;
import parksim.model.factory.Plan;

/**
 * Works out a schedule's times as the replay would, far faster, given ample supply. It keeps its arrays between calls, so
 * one instance serves one thread.
 */
public final class Decoder {
    /** The lateness of a schedule that deadlocks. */
    static final double DEADLOCK = 1e9;

    public final long[] start;
    public final long[] end;
    long makespan;
    /** Hours past due dates and the deadline, summed, with a deadlock counting as very late. */
    double lateness;
    /** The price of the due dates that are missed at one. */
    double lateCost;

    private final ShopProblem shop;
    private final int[] order;
    private final long[] notBefore;
    private final long[] machineTime;
    private final boolean steady;
    private final boolean pricesLateness;
    private final @Nullable BlockingDecoder blocking;
    private boolean fresh = true;

    public Decoder(ShopProblem shop) {
        this.shop = shop;
        start = new long[shop.size];
        end = new long[shop.size];
        order = new int[shop.size];
        notBefore = new long[shop.size];
        machineTime = new long[shop.machines()];
        steady = shop.steady();
        pricesLateness =
                shop.production.jobs().stream().anyMatch(job -> job.values().pricesLateness());
        blocking = shop.blocks() ? new BlockingDecoder(shop) : null;
    }

    /** Says that the next schedule is unlike the last, so that sorting starts afresh. */
    Decoder reset() {
        fresh = true;
        return this;
    }

    /** Starts everything as early as it can. */
    public void decodeEarly(ModesAndStarts schedule) {
        sort(schedule);
        Arrays.fill(notBefore, 0);
        play(schedule.mode());
    }

    /** Waits for the wished-for starts, as far as that leaves time to finish by the due dates and the limit. */
    public void decodeWaiting(ModesAndStarts schedule, long limit) {
        sort(schedule);
        int[] mode = schedule.mode();
        Arrays.fill(machineTime, limit);
        for (int i = order.length - 1; i >= 0; i--) {
            int op = order[i];
            int machine = shop.machine[op][mode[op]];
            long latestEnd = Math.min(
                    machineTime[machine], shop.after[op] < 0 ? shop.due[op] : notBefore[op + 1] - shop.lag[op]);
            notBefore[op] = latestEnd - shop.time[op][mode[op]];
            machineTime[machine] = notBefore[op];
        }
        for (int op = 0; op < notBefore.length; op++) {
            notBefore[op] = Math.min(notBefore[op], schedule.start()[op]);
        }
        play(mode);
    }

    private void sort(ModesAndStarts schedule) {
        if (fresh) {
            System.arraycopy(schedule.order(), 0, order, 0, order.length);
            fresh = false;
        }
        long[] key = schedule.start();
        for (int i = 1; i < order.length; i++) {
            int op = order[i];
            int to = i;
            for (;
                    to > 0 && (key[order[to - 1]] > key[op] || (key[order[to - 1]] == key[op] && order[to - 1] > op));
                    to--) {
                order[to] = order[to - 1];
            }
            order[to] = op;
        }
    }

    private void play(int[] mode) {
        int stuck = 0;
        if (blocking == null) {
            playFreely(mode);
        } else {
            stuck = blocking.play(order, mode, notBefore, start, end);
        }
        makespan = 0;
        long late = 0;
        lateCost = 0;
        for (int op = 0; op < end.length; op++) {
            makespan = Math.max(makespan, shop.after[op] < 0 ? end[op] + shop.lag[op] : 0);
            lateCost += pricesLateness ? shop.lateCost(op, end[op]) : 0;
            late += shop.after[op] < 0 ? Math.max(0, end[op] - shop.due[op]) : 0;
        }
        lateness = Ticks.hours(late) + (stuck == 0 ? 0 : DEADLOCK + stuck);
    }

    private void playFreely(int[] mode) {
        System.arraycopy(shop.freeAt, 0, machineTime, 0, machineTime.length);
        for (int op : order) {
            int machine = shop.machine[op][mode[op]];
            long ready = shop.before[op] < 0 ? shop.release[op] : end[op - 1] + shop.lag[op - 1];
            long begin = Math.max(Math.max(ready, notBefore[op]), machineTime[machine]);
            start[op] = steady ? begin : shop.speeds[machine].up(begin);
            end[op] = steady
                    ? begin + shop.time[op][mode[op]]
                    : shop.speeds[machine].finish(start[op], (double) shop.time[op][mode[op]]);
            machineTime[machine] = end[op];
        }
    }

    public boolean deadlocked() {
        return lateness >= DEADLOCK;
    }

    /** The last decoded schedule as rows, machine by machine. */
    public List<Plan.MachineRow> tasks(ModesAndStarts schedule) {
        return Arrays.stream(order)
                .boxed()
                .sorted(Comparator.comparingInt(op -> shop.machine[op][schedule.mode()[op]]))
                .map(op -> new Plan.MachineRow(
                        shop.stepOf(op).modes().get(schedule.mode()[op]).machine(),
                        deadlocked() ? Plan.UNTIMED : start[op],
                        shop.production.jobs().get(shop.job[op]).name(),
                        shop.step[op]))
                .toList();
    }
}
