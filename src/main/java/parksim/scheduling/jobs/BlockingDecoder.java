package parksim.scheduling.jobs;

import java.util.Arrays;
import parksim.model.Ticks;

/** Plays machine orders where buffers are finite, with the floor's rules for claims and places. */
final class BlockingDecoder {
    private static final long NEVER = Ticks.NEVER;

    private final ShopProblem shop;
    /** By machine: the operation it holds or has claimed, and when its work on that ends. */
    private final int[] held;

    private final long[] busyUntil;
    private final long[] emptySince;
    private final int[] lastOn;
    /** By operation: its machine, the next one there, its row there, and when its lot is at the machine. */
    private final int[] machineOf;

    private final int[] nextOn;
    private final int[] row;
    private final long[] arrival;
    private final boolean[] placed;
    private final int[] free;
    /** Finished operations whose lots are still on their machines, in the order in which they get places. */
    private final int[] stuck;

    private int stuckCount;
    private int[] mode = new int[0];
    private long[] notBefore = new long[0];
    private long[] start = new long[0];
    private long[] end = new long[0];

    BlockingDecoder(ShopProblem shop) {
        this.shop = shop;
        held = new int[shop.machines()];
        busyUntil = new long[shop.machines()];
        emptySince = new long[shop.machines()];
        lastOn = new int[shop.machines()];
        stuck = new int[shop.machines()];
        machineOf = new int[shop.size];
        nextOn = new int[shop.size];
        row = new int[shop.size];
        arrival = new long[shop.size];
        placed = new boolean[shop.size];
        free = new int[shop.places.length];
    }

    /** Fills in starts and ends, and returns how many operations a deadlock leaves undone. */
    int play(int[] order, int[] modes, long[] earliest, long[] starts, long[] ends) {
        mode = modes;
        notBefore = earliest;
        start = starts;
        end = ends;
        prepare(order);
        int left = order.length;
        for (long now = nextEnd(); now < NEVER; now = nextEnd()) {
            for (int machine = 0; machine < held.length; machine++) {
                if (busyUntil[machine] == now) {
                    finish(machine, now);
                    left--;
                }
            }
            while (moveOne(now)) {
                stuckCount--;
            }
        }
        return left;
    }

    private void prepare(int[] order) {
        Arrays.fill(held, -1);
        Arrays.fill(lastOn, -1);
        Arrays.fill(busyUntil, NEVER);
        Arrays.fill(placed, false);
        Arrays.fill(end, 0);
        System.arraycopy(shop.places, 0, free, 0, free.length);
        System.arraycopy(shop.freeAt, 0, emptySince, 0, emptySince.length);
        stuckCount = 0;
        for (int op : order) {
            int machine = shop.machine[op][mode[op]];
            int last = lastOn[machine];
            machineOf[op] = machine;
            nextOn[op] = -1;
            row[op] = last < 0 ? 0 : row[last] + 1;
            arrival[op] = shop.before[op] < 0 ? shop.release[op] : NEVER;
            if (last < 0) {
                held[machine] = op;
            } else {
                nextOn[last] = op;
            }
            lastOn[machine] = op;
        }
        for (int machine = 0; machine < held.length; machine++) {
            begin(machine);
        }
    }

    private long nextEnd() {
        long next = NEVER;
        for (long until : busyUntil) {
            next = Math.min(next, until);
        }
        return next;
    }

    /** Once a claimed lot is on its way, its start and end are certain. */
    private void begin(int machine) {
        int op = held[machine];
        if (op >= 0 && arrival[op] < NEVER) {
            start[op] = shop.speeds[machine].up(Math.max(Math.max(arrival[op], notBefore[op]), emptySince[machine]));
            end[op] = shop.speeds[machine].finish(start[op], (double) shop.time[op][mode[op]]);
            busyUntil[machine] = end[op];
        }
    }

    private void finish(int machine, long now) {
        int op = held[machine];
        busyUntil[machine] = NEVER;
        if (shop.after[op] < 0) {
            vacate(machine, now);
            return;
        }
        int at = stuckCount++;
        for (; at > 0 && end[stuck[at - 1]] == now && goesFirst(op + 1, stuck[at - 1] + 1); at--) {
            stuck[at] = stuck[at - 1];
        }
        stuck[at] = op;
    }

    private boolean goesFirst(int op, int other) {
        return row[op] != row[other] ? row[op] < row[other] : op < other;
    }

    private boolean moveOne(long now) {
        for (int i = 0; i < stuckCount; i++) {
            int done = stuck[i];
            int next = done + 1;
            int buffer = shop.buffer[machineOf[next]];
            boolean claimed = held[machineOf[next]] == next;
            if (claimed || nextOn[done] == next || buffer < 0 || free[buffer] > 0) {
                if (!claimed && nextOn[done] != next && buffer >= 0) {
                    free[buffer]--;
                    placed[next] = true;
                }
                System.arraycopy(stuck, i + 1, stuck, i, stuckCount - i - 1);
                arrival[next] = now + shop.lag[done];
                if (claimed) {
                    begin(machineOf[next]);
                }
                vacate(machineOf[done], now);
                return true;
            }
        }
        return false;
    }

    private void vacate(int machine, long now) {
        int next = nextOn[held[machine]];
        held[machine] = next;
        emptySince[machine] = now;
        if (next >= 0 && placed[next]) {
            free[shop.buffer[machine]]++;
        }
        begin(machine);
    }
}
