package parksim.scheduling.jobs;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import parksim.scheduling.evolution.Budget;

/** Builds a schedule from an order of jobs: whichever lot is ready first takes the machine that finishes it first. */
final class ListScheduler {
    private final ShopProblem shop;
    private final ModesAndStarts schedule;
    private final long[] freeAt;
    /** A binary heap of ready times, with the job's rank in the low bits. */
    private final long[] heap;

    private final int[] nextOp;
    private final int rankBits;
    private int heapSize;

    ListScheduler(ShopProblem shop) {
        this.shop = shop;
        schedule = new ModesAndStarts(new int[shop.size], new long[shop.size]);
        freeAt = new long[shop.machines()];
        heap = new long[shop.firsts.length];
        nextOp = new int[shop.firsts.length];
        rankBits = 32 - Integer.numberOfLeadingZeros(shop.firsts.length);
    }

    ModesAndStarts last() {
        return schedule.copy();
    }

    /** Jobs are given by their first operations. Returns the makespan plus all lateness. */
    long build(int[] jobs) {
        System.arraycopy(shop.freeAt, 0, freeAt, 0, freeAt.length);
        for (int rank = 0; rank < jobs.length; rank++) {
            nextOp[rank] = jobs[rank];
            heap[rank] = shop.release[jobs[rank]] << rankBits | rank;
        }
        Arrays.sort(heap);
        heapSize = jobs.length;
        long makespan = 0;
        long late = 0;
        while (heapSize > 0) {
            int rank = (int) (heap[0] & ((1L << rankBits) - 1));
            int op = nextOp[rank]++;
            long end = place(op, heap[0] >> rankBits);
            makespan = Math.max(makespan, end);
            late += shop.after[op] < 0 ? Math.max(0, end - shop.due[op]) : 0;
            replaceTop(shop.after[op] < 0 ? heap[--heapSize] : (end + shop.lag[op]) << rankBits | rank);
        }
        return makespan + late;
    }

    /** One job after another on every machine, which cannot deadlock however small the buffers. */
    ModesAndStarts jobByJob(int[] jobs) {
        System.arraycopy(shop.freeAt, 0, freeAt, 0, freeAt.length);
        for (int first : jobs) {
            long ready = shop.release[first];
            for (int op = first; op >= 0; op = shop.after[op]) {
                ready = place(op, ready) + shop.lag[op];
            }
        }
        return last();
    }

    /** Between equal ends, the machine that has stood idle least is taken, which leaves the others' gaps open. */
    private long place(int op, long ready) {
        int best = 0;
        long bestEnd = Long.MAX_VALUE;
        int[] machines = shop.machine[op];
        for (int mode = 0; mode < machines.length; mode++) {
            long end = Math.max(ready, freeAt[machines[mode]]) + shop.time[op][mode];
            if (end < bestEnd || (end == bestEnd && freeAt[machines[mode]] > freeAt[machines[best]])) {
                best = mode;
                bestEnd = end;
            }
        }
        schedule.mode()[op] = best;
        schedule.start()[op] = bestEnd - shop.time[op][best];
        freeAt[machines[best]] = bestEnd;
        return bestEnd;
    }

    private void replaceTop(long key) {
        int at = 0;
        for (int child = 1; child < heapSize; child = 2 * at + 1) {
            int lesser = child + 1 < heapSize && heap[child + 1] < heap[child] ? child + 1 : child;
            if (heap[lesser] >= key) {
                break;
            }
            heap[at] = heap[lesser];
            at = lesser;
        }
        heap[at] = key;
    }

    /** Anneals the order of jobs by moving or swapping one at a time, and returns the best schedule seen. */
    ModesAndStarts improve(int[] initial, long steps, RandomGenerator random, Budget budget) {
        int[] jobs = initial.clone();
        int[] trial = new int[jobs.length];
        long current = build(jobs);
        long best = current;
        ModesAndStarts kept = last();
        double temperature = 0.02
                * shop.operations().mapToLong(op -> shop.time[op][0]).average().orElse(0);
        for (long i = 0; i < steps && (i % 256 != 0 || !budget.spent()); i++) {
            System.arraycopy(jobs, 0, trial, 0, jobs.length);
            change(trial, random.nextInt(jobs.length), random.nextInt(jobs.length), random.nextBoolean());
            long value = build(trial);
            if (value - current <= -temperature * StrictMath.log(random.nextDouble())) {
                System.arraycopy(trial, 0, jobs, 0, jobs.length);
                current = value;
                kept = value < best ? last() : kept;
                best = Math.min(best, value);
            }
        }
        return kept;
    }

    private static void change(int[] jobs, int from, int to, boolean swap) {
        int moved = jobs[from];
        if (swap) {
            jobs[from] = jobs[to];
        } else if (from < to) {
            System.arraycopy(jobs, from + 1, jobs, from, to - from);
        } else {
            System.arraycopy(jobs, to, jobs, to + 1, from - to);
        }
        jobs[to] = moved;
    }
}
