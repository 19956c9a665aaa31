package parksim.scheduling.jobs;

import java.util.random.RandomGenerator;
import parksim.model.Ticks;
import parksim.scheduling.evolution.Budget;

/**
 * Shortens the makespan by moving critical operations, with the insertion rule and the estimate of Mastrolilli and
 * Gambardella (2000). It knows releases, travel and due dates, but neither buffers nor faults.
 */
final class TabuSearch {
    /** A moved operation keeps its machine for this many iterations, and up to {@link #TENURE_SPREAD} more. */
    private static final int TENURE = 2;

    private static final int TENURE_SPREAD = 10;

    /** The same for the order of two operations that a move reversed, after Dell'Amico and Trubian (1993). */
    private static final int ORDER_TENURE = 4;

    private static final int ORDER_TENURE_SPREAD = 6;
    private static final int PAIR_BITS = 14;

    private final ShopProblem shop;
    private final ShopGraph graph;
    private final RandomGenerator random;
    private final long[] tabuUntil;
    private final int[] path;
    /** The operation's own machine without it: sequence, ends and paths to the end of all. */
    private final long[] ends;

    private final long[] rests;
    /** By a hash of two operations, until when the first may not be put before the second again. */
    private final long[] orderTabuUntil = new long[1 << PAIR_BITS];

    private long iteration;
    private long best;
    private long chosenValue;
    private int chosenOp;
    private int chosenMode;
    private int chosenPosition;
    private int ties;

    private TabuSearch(ShopProblem shop, ModesAndStarts from, long target, RandomGenerator random) {
        this.shop = shop;
        this.random = random;
        graph = new ShopGraph(
                shop,
                from,
                shop.operations()
                        .mapToLong(op -> Math.max(0, target - shop.due[op]))
                        .toArray());
        tabuUntil = new long[shop.size];
        path = new int[shop.size];
        ends = new long[shop.size + 1];
        rests = new long[shop.size + 1];
    }

    /** A due date counts as far as it lies before the {@code target} makespan. */
    static ModesAndStarts improve(
            ShopProblem shop, ModesAndStarts from, long target, long steps, RandomGenerator random, Budget budget) {
        return new TabuSearch(shop, from, target, random).run(steps, budget);
    }

    private ModesAndStarts run(long steps, Budget budget) {
        ModesAndStarts kept = graph.schedule();
        best = graph.makespan;
        for (iteration = 0; iteration < steps && (iteration % 128 != 0 || !budget.spent()) && step(); iteration++) {
            if (graph.makespan <= best) {
                best = graph.makespan;
                kept = graph.schedule();
            }
        }
        return kept;
    }

    private boolean step() {
        int count = graph.criticalPath(path, random);
        chosenValue = Long.MAX_VALUE;
        for (int i = 0; i < count; i++) {
            int op = path[i];
            int first = i;
            int last = i;
            while (first + 1 < count && graph.machine(path[first + 1]) == graph.machine(op)) {
                first++;
            }
            while (last > 0 && graph.machine(path[last - 1]) == graph.machine(op)) {
                last--;
            }
            for (int mode = 0; mode < shop.machine[op].length; mode++) {
                if (mode != graph.mode[op]) {
                    tryOtherMachine(op, mode);
                } else if (first != last) {
                    tryOwnMachine(op, graph.position[path[first]], graph.position[path[last]]);
                }
            }
        }
        if (chosenValue == Long.MAX_VALUE) {
            return false;
        }
        tabuUntil[chosenOp] = iteration + TENURE + random.nextInt(TENURE_SPREAD);
        if (chosenMode == graph.mode[chosenOp]) {
            forbidUndoing(chosenOp, chosenPosition);
        }
        return graph.move(chosenOp, chosenMode, chosenPosition);
    }

    private void forbidUndoing(int op, int position) {
        long until = iteration + ORDER_TENURE + random.nextInt(ORDER_TENURE_SPREAD);
        int[] ops = graph.sequence[graph.machine(op)];
        for (int at = graph.position[op] + 1; at <= position; at++) {
            orderTabuUntil[pair(op, ops[at])] = until;
        }
        for (int at = position; at < graph.position[op]; at++) {
            orderTabuUntil[pair(ops[at], op)] = until;
        }
    }

    private static int pair(int first, int second) {
        return (first * 0x9E3779B1 + second * 0x85EBCA6B) >>> (Integer.SIZE - PAIR_BITS);
    }

    private void tryOtherMachine(int op, int mode) {
        int machine = shop.machine[op][mode];
        int[] ops = graph.sequence[machine];
        int length = graph.length[machine];
        long head = graph.jobHead(op);
        long tail = graph.jobTail(op);
        int low = 0;
        for (int high = length; low < high; ) {
            int middle = (low + high) >>> 1;
            if (graph.head[ops[middle]] + graph.time[ops[middle]] <= head && graph.rest[ops[middle]] > tail) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        for (int at = low; at <= length; at++) {
            long before = at == 0 ? shop.freeAt[machine] : graph.head[ops[at - 1]] + graph.time[ops[at - 1]];
            long after = at == length ? 0 : graph.rest[ops[at]];
            consider(
                    op,
                    mode,
                    at,
                    tabuUntil[op] > iteration,
                    Math.max(head, before) + shop.time[op][mode] + Math.max(tail, after));
            if (after <= tail) {
                break;
            }
        }
    }

    /** Only moves to or past a block's ends, or of its ends into it, can shorten the path. */
    private void tryOwnMachine(int op, int blockFirst, int blockLast) {
        int machine = graph.machine(op);
        int[] ops = graph.sequence[machine];
        int own = graph.position[op];
        boolean atEnd = own == blockFirst || own == blockLast;
        long head = graph.jobHead(op);
        long tail = graph.jobTail(op);
        long end = own == 0 ? shop.freeAt[machine] : graph.head[ops[own - 1]] + graph.time[ops[own - 1]];
        boolean tabu = false;
        for (int at = own + 1; at <= blockLast && !follows(ops[at], op); at++) {
            tabu |= orderTabuUntil[pair(ops[at], op)] > iteration;
            end = Math.max(end, graph.jobHead(ops[at])) + graph.time[ops[at]];
            ends[at] = end;
            if (atEnd || at == blockLast) {
                long rest =
                        graph.time[op] + Math.max(tail, at + 1 < graph.length[machine] ? graph.rest[ops[at + 1]] : 0);
                long longest = Math.max(head, end) + rest;
                for (int i = at; i > own; i--) {
                    rest = graph.time[ops[i]] + Math.max(rest, graph.jobTail(ops[i]));
                    longest = Math.max(longest, ends[i] - graph.time[ops[i]] + rest);
                }
                consider(op, graph.mode[op], at, tabu, longest);
            }
        }
        long rest = own + 1 < graph.length[machine] ? graph.rest[ops[own + 1]] : 0;
        tabu = false;
        for (int at = own - 1; at >= blockFirst && !precedes(ops[at], op); at--) {
            tabu |= orderTabuUntil[pair(op, ops[at])] > iteration;
            rest = Math.max(rest, graph.jobTail(ops[at])) + graph.time[ops[at]];
            rests[at] = rest;
            if (atEnd || at == blockFirst) {
                long done = graph.time[op]
                        + Math.max(
                                head,
                                at > 0 ? graph.head[ops[at - 1]] + graph.time[ops[at - 1]] : shop.freeAt[machine]);
                long longest = done + Math.max(tail, rest);
                for (int i = at; i < own; i++) {
                    done = graph.time[ops[i]] + Math.max(done, graph.jobHead(ops[i]));
                    longest = Math.max(longest, done - graph.time[ops[i]] + rests[i]);
                }
                consider(op, graph.mode[op], at, tabu, longest);
            }
        }
    }

    /** Whether there may be a path from the operation's next step to the other, which would close a cycle. */
    private boolean follows(int other, int op) {
        int next = shop.after[op];
        return next >= 0
                && (other == next
                        || (graph.head[other] >= graph.head[next] + graph.time[next]
                                && graph.rest[other] <= graph.rest[next] - graph.time[next]));
    }

    private boolean precedes(int other, int op) {
        int before = shop.before[op];
        return before >= 0
                && (other == before
                        || (graph.head[other] + graph.time[other] <= graph.head[before]
                                && graph.rest[other] - graph.time[other] >= graph.rest[before]));
    }

    /** A tabu move is taken only if it promises a new best, or if there is no other. */
    private void consider(int op, int mode, int position, boolean tabu, long estimate) {
        long value = tabu && estimate >= best ? Ticks.NEVER : estimate;
        if (value < chosenValue) {
            ties = 0;
        }
        if (value <= chosenValue && random.nextInt(++ties) == 0) {
            chosenValue = value;
            chosenOp = op;
            chosenMode = mode;
            chosenPosition = position;
        }
    }
}
