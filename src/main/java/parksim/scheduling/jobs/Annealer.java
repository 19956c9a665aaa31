package parksim.scheduling.jobs;

import java.util.List;
import java.util.random.RandomGenerator;
import parksim.model.Ticks;
import parksim.model.factory.Plan;
import parksim.scheduling.evolution.Breeder;
import parksim.scheduling.evolution.Budget;
import parksim.scheduling.evolution.Goal;
import parksim.scheduling.evolution.Score;

/** Improves a schedule under any goal by shifts, swaps and changes of machine, accepting some for the worse. */
final class Annealer {
    private static final int SAMPLES = 12;

    private final ShopProblem shop;
    private final Surrogate surrogate;
    private final RandomGenerator random;
    private final Decoder decoder;
    private final double[][] profile;
    private final boolean waits;
    private final boolean hurries;
    private final long grain;
    private final long step;
    private final ModesAndStarts trial;
    private long makespan;

    /** A schedule that falls short may need to grow longer, so only one that does not is squeezed. */
    private boolean squeezable = true;

    /** What is the same for every annealer of one search. */
    record Setting(ShopProblem shop, Goal goal, Surrogate surrogate, boolean waits, long grain, long step) {}

    Annealer(Setting setting, RandomGenerator random) {
        shop = setting.shop;
        surrogate = setting.surrogate;
        waits = setting.waits;
        grain = setting.grain;
        step = setting.step;
        this.random = random;
        hurries = setting.goal.perHour() > 0;
        decoder = new Decoder(shop);
        profile = surrogate.newProfile();
        trial = new ModesAndStarts(new int[shop.size], new long[shop.size]);
    }

    /** The schedule with the starts it really gets. */
    Breeder.Scored<ModesAndStarts> settle(ModesAndStarts schedule) {
        ModesAndStarts own = schedule.copy();
        decoder.reset();
        Score score = score(own, shop.deadline);
        adoptStarts(own);
        return new Breeder.Scored<>(own, score);
    }

    List<Plan.MachineRow> tasks(ModesAndStarts schedule) {
        decoder.reset();
        score(schedule, shop.deadline);
        return decoder.tasks(schedule);
    }

    Breeder.Scored<ModesAndStarts> improve(ModesAndStarts from, long steps, Budget budget) {
        Breeder.Scored<ModesAndStarts> best = settle(from);
        ModesAndStarts current = best.individual().copy();
        Score score = best.score();
        double scale = steps > 2 * SAMPLES ? typicalChange(current, score) : 0;
        // A short run has no time to cool, so it starts colder.
        double temperature = 0.3 * scale * Math.min(1, steps / (300.0 * shop.size));
        double cooling = StrictMath.pow(0.03, 1.0 / steps);
        double perHourLate = Math.max(1e-9, scale) / Ticks.hours(Math.max(grain, shop.time[0][0] / 4));
        for (long i = 0; i < steps && (i % 256 != 255 || !budget.spent()); i++, temperature *= cooling) {
            squeezable = score.feasible() || !surrogate.capped();
            Score next = neighbour(current);
            double worse = next.value() - score.value() + perHourLate * (next.shortfall() - score.shortfall());
            if (worse <= 0
                    || next.beats(best.score())
                    || (worse < 20 * temperature && worse < -temperature * StrictMath.log(random.nextDouble()))) {
                adoptStarts(trial);
                current.copyFrom(trial);
                score = next;
                best = score.beats(best.score()) ? new Breeder.Scored<>(current.copy(), score) : best;
            }
        }
        return best;
    }

    ModesAndStarts mutate(ModesAndStarts schedule) {
        settle(schedule);
        neighbour(schedule);
        return trial.copy();
    }

    private double typicalChange(ModesAndStarts current, Score score) {
        double sum = 0;
        for (int i = 0; i < SAMPLES; i++) {
            double change = Math.abs(neighbour(current).value() - score.value());
            sum += decoder.deadlocked() ? 0 : change;
        }
        return sum > 0 ? sum / SAMPLES : Math.abs(score.value()) / shop.size / 10;
    }

    private Score score(ModesAndStarts schedule, long limit) {
        if (waits) {
            decoder.decodeWaiting(schedule, limit);
        } else {
            decoder.decodeEarly(schedule);
        }
        return surrogate.score(decoder, schedule.mode(), profile);
    }

    private void adoptStarts(ModesAndStarts schedule) {
        makespan = Math.max(shop.now + grain, decoder.makespan);
        if (!decoder.deadlocked()) {
            System.arraycopy(decoder.start, 0, schedule.start(), 0, shop.size);
        }
    }

    private Score neighbour(ModesAndStarts current) {
        trial.copyFrom(current);
        int op = random.nextInt(shop.size);
        int kind = random.nextInt(100);
        if (kind < 25) {
            moveTo(op, trial.start()[op] + nudge(op));
        } else if (kind < 40) {
            moveTo(op, anyStart(op));
        } else if (kind < 65) {
            trial.mode()[op] = random.nextInt(shop.machine[op].length);
            moveTo(op, kind < 50 ? anyStart(op) : trial.start()[op] + (kind < 57 ? nudge(op) : 0));
        } else if (kind < 85) {
            swapWithNeighbour(op);
        } else if (kind < 92) {
            shiftJob(op, random.nextBoolean() ? nudge(op) : anyStart(op) - trial.start()[op]);
        } else {
            swapJobs(shop.firsts[random.nextInt(shop.firsts.length)], shop.firsts[random.nextInt(shop.firsts.length)]);
        }
        boolean squeezes = hurries && squeezable && random.nextInt(4) > 0;
        return score(
                trial,
                squeezes ? Math.min(shop.deadline, makespan - (random.nextInt(8) == 0 ? grain : 0)) : shop.deadline);
    }

    private long nudge(int op) {
        long most = Math.max(2, shop.time[op][trial.mode()[op]] / grain);
        return grain * (1 + random.nextLong(1 + random.nextLong(most))) * (random.nextBoolean() ? 1 : -1);
    }

    /** Prices change between steps, so the operation begins or ends on a step's edge. */
    private long anyStart(int op) {
        long until = hurries && squeezable ? Math.min(shop.deadline, makespan) : shop.deadline;
        long time = shop.now + random.nextLong(Math.max(1, until - shop.now));
        return !waits ? time : time / step * step + (random.nextBoolean() ? 0 : step - shop.time[op][trial.mode()[op]]);
    }

    /** Sets a start, and drags the job's other steps along as far as needed. */
    private void moveTo(int op, long time) {
        long[] start = trial.start();
        start[op] = time;
        for (int each = op; shop.before[each] >= 0; each--) {
            start[each - 1] = Math.min(start[each - 1], start[each] - length(each - 1));
        }
        for (int each = op; shop.after[each] >= 0; each++) {
            start[each + 1] = Math.max(start[each + 1], start[each] + length(each));
        }
    }

    private long length(int op) {
        return shop.time[op][trial.mode()[op]] + shop.lag[op];
    }

    /** Trades places with an operation of another job that runs, at a like time, on a machine this one can use. */
    private void swapWithNeighbour(int op) {
        int other = -1;
        for (int tries = 0, found = 0; tries < 40 && found < 1 + shop.size / 30; tries++) {
            int each = random.nextInt(shop.size);
            if (shop.job[each] != shop.job[op] && modeOn(op, each) >= 0) {
                found++;
                other = other < 0
                                || Math.abs(trial.start()[each] - trial.start()[op])
                                        < Math.abs(trial.start()[other] - trial.start()[op])
                        ? each
                        : other;
            }
        }
        if (other >= 0) {
            trade(op, other);
            moveTo(op, trial.start()[op]);
            moveTo(other, trial.start()[other]);
        }
    }

    private void swapJobs(int first, int otherFirst) {
        for (int op = first, other = otherFirst;
                op >= 0 && other >= 0;
                op = shop.after[op], other = shop.after[other]) {
            trade(op, other);
        }
        moveTo(first, trial.start()[first]);
        moveTo(otherFirst, trial.start()[otherFirst]);
    }

    private void trade(int op, int other) {
        int mine = modeOn(op, other);
        int theirs = modeOn(other, op);
        trial.mode()[op] = mine < 0 ? trial.mode()[op] : mine;
        trial.mode()[other] = theirs < 0 ? trial.mode()[other] : theirs;
        long start = trial.start()[op];
        trial.start()[op] = trial.start()[other];
        trial.start()[other] = start;
    }

    /** The operation's mode on the machine that the other is on, or -1. */
    private int modeOn(int op, int other) {
        int machine = shop.machine[other][trial.mode()[other]];
        int mode = shop.machine[op].length - 1;
        while (mode >= 0 && shop.machine[op][mode] != machine) {
            mode--;
        }
        return mode;
    }

    private void shiftJob(int op, long by) {
        int first = op;
        while (shop.before[first] >= 0) {
            first--;
        }
        for (int each = first; each >= 0; each = shop.after[each]) {
            trial.start()[each] += by;
        }
    }
}
