package parksim.scheduling.jobs;

import java.util.Arrays;
import java.util.random.RandomGenerator;

/** A schedule as a graph of job and machine orders, with the longest paths to and from each operation. */
final class ShopGraph {
    final int[] mode;
    final long[] time;
    /** The earliest start, and the longest path from the start to the end of all. */
    final long[] head;

    final long[] rest;
    final int[][] sequence;
    final int[] length;
    final int[] position;
    long makespan;

    private final ShopProblem shop;
    /** Added after a job's last step, so that a due date presses like the makespan. */
    private final long[] delivery;

    private final int[] previous;
    private final int[] next;
    private final int[] order;
    private final int[] rank;
    private final boolean[] dragged;
    private final int[] scratch;

    ShopGraph(ShopProblem shop, ModesAndStarts schedule, long[] delivery) {
        this.shop = shop;
        this.delivery = delivery;
        mode = schedule.mode().clone();
        time = shop.operations().mapToLong(op -> shop.time[op][mode[op]]).toArray();
        head = new long[shop.size];
        rest = new long[shop.size];
        length = new int[shop.machines()];
        Arrays.stream(shop.machine).flatMapToInt(Arrays::stream).forEach(machine -> length[machine]++);
        sequence = Arrays.stream(length).mapToObj(int[]::new).toArray(int[][]::new);
        Arrays.fill(length, 0);
        position = new int[shop.size];
        previous = new int[shop.size];
        next = new int[shop.size];
        rank = new int[shop.size];
        dragged = new boolean[shop.size];
        scratch = new int[shop.size];
        order = schedule.order();
        for (int i = 0; i < order.length; i++) {
            rank[order[i]] = i;
            insert(order[i], length[machine(order[i])]);
        }
        measure(0, order.length - 1);
    }

    int machine(int op) {
        return shop.machine[op][mode[op]];
    }

    long jobHead(int op) {
        return shop.before[op] < 0 ? shop.release[op] : head[op - 1] + time[op - 1] + shop.lag[op - 1];
    }

    long jobTail(int op) {
        return shop.after[op] < 0 ? delivery[op] : shop.lag[op] + rest[op + 1];
    }

    /** Moves an operation to a position in a machine's sequence without it. Returns false if that closes a cycle. */
    boolean move(int op, int newMode, int at) {
        int from = next[op] < 0 ? rank[op] : Math.min(rank[op], rank[next[op]]);
        int to = rank[op];
        remove(op);
        mode[op] = newMode;
        time[op] = shop.time[op][newMode];
        insert(op, at);
        int early = previous[op] >= 0 && rank[previous[op]] > rank[op]
                ? op
                : next[op] >= 0 && rank[next[op]] < rank[op] ? next[op] : -1;
        if (early >= 0) {
            int late = previous[early];
            from = Math.min(from, rank[early]);
            to = Math.max(to, rank[late]);
            if (!putAfter(early, late)) {
                return false;
            }
        }
        measure(from, to);
        return true;
    }

    /** Mends the topological order for one new arc, by moving what depends on {@code early} to just after {@code late}. */
    private boolean putAfter(int early, int late) {
        int last = rank[late];
        int kept = rank[early];
        int moved = 0;
        for (int i = kept; i <= last; i++) {
            int op = order[i];
            if (op == early
                    || (shop.before[op] >= 0 && dragged[op - 1])
                    || (previous[op] >= 0 && dragged[previous[op]])) {
                dragged[op] = true;
                scratch[moved++] = op;
            } else {
                order[kept] = op;
                rank[op] = kept++;
            }
        }
        boolean acyclic = !dragged[late];
        for (int i = 0; i < moved; i++) {
            dragged[scratch[i]] = false;
            order[kept] = scratch[i];
            rank[scratch[i]] = kept++;
        }
        return acyclic;
    }

    private void measure(int from, int to) {
        for (int i = from; i < order.length; i++) {
            int op = order[i];
            head[op] = Math.max(
                    jobHead(op), previous[op] < 0 ? shop.freeAt[machine(op)] : head[previous[op]] + time[previous[op]]);
        }
        for (int i = to; i >= 0; i--) {
            int op = order[i];
            rest[op] = time[op] + Math.max(jobTail(op), next[op] < 0 ? 0 : rest[next[op]]);
        }
        makespan = 0;
        for (int first : shop.firsts) {
            makespan = Math.max(makespan, head[first] + rest[first]);
        }
        for (int machine = 0; machine < length.length; machine++) {
            makespan = length[machine] == 0
                    ? makespan
                    : Math.max(makespan, shop.freeAt[machine] + rest[sequence[machine][0]]);
        }
    }

    /** Fills in one critical path, chosen at random, from its end back, and returns its length. */
    int criticalPath(int[] path, RandomGenerator random) {
        int op = -1;
        int seen = 0;
        for (int i = 0; i < shop.firsts.length; i++) {
            int last = (i + 1 < shop.firsts.length ? shop.firsts[i + 1] : shop.size) - 1;
            op = head[last] + time[last] + delivery[last] == makespan && random.nextInt(++seen) == 0 ? last : op;
        }
        int count = 0;
        while (op >= 0) {
            path[count++] = op;
            boolean byJob = shop.before[op] >= 0 && jobHead(op) == head[op];
            boolean byMachine = previous[op] >= 0 && head[previous[op]] + time[previous[op]] == head[op];
            op = byJob && (!byMachine || random.nextBoolean()) ? op - 1 : byMachine ? previous[op] : -1;
        }
        return count;
    }

    private void remove(int op) {
        int machine = machine(op);
        int[] ops = sequence[machine];
        length[machine]--;
        for (int i = position[op]; i < length[machine]; i++) {
            ops[i] = ops[i + 1];
            position[ops[i]] = i;
        }
        link(previous[op], next[op]);
    }

    private void insert(int op, int at) {
        int machine = machine(op);
        int[] ops = sequence[machine];
        for (int i = length[machine]++; i > at; i--) {
            ops[i] = ops[i - 1];
            position[ops[i]] = i;
        }
        ops[at] = op;
        position[op] = at;
        link(at > 0 ? ops[at - 1] : -1, op);
        link(op, at + 1 < length[machine] ? ops[at + 1] : -1);
    }

    private void link(int first, int second) {
        if (first >= 0) {
            next[first] = second;
        }
        if (second >= 0) {
            previous[second] = first;
        }
    }

    ModesAndStarts schedule() {
        return new ModesAndStarts(mode.clone(), head.clone());
    }
}
