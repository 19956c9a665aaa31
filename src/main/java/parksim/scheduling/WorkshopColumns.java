package parksim.scheduling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import parksim.model.Pace;
import parksim.model.Plan;
import parksim.model.Ticks;
import parksim.model.Workshop;
import parksim.production.Snapshot;
import parksim.solver.Family;
import parksim.solver.LinearProgram;
import parksim.solver.Terms;

/** A workshop's cycles in a joint program: a level for each start on the grid, and its run-time limits. */
final class WorkshopColumns {
    /** A cycle at level 0 is no run, so where runs matter it must do at least this. */
    private static final double LEAST_LEVEL = 0.01;
    /** Keeps work and journeys that serve nothing out of a plan whose goal ignores them. */
    static final double THRIFT = 1e-5;

    final Workshop workshop;
    final List<Cycle> cycles = new ArrayList<>();
    /** Cycles shorter than a period are planned a period at a time. */
    final long nominal;

    private final Joint joint;
    private final LinearProgram program;
    private final Grid grid;
    private final double least;

    /** A possible cycle between two instants. {@code on} is its level's column unless it needs a switch of its own. */
    record Cycle(int start, int end, int level, int on) {}

    WorkshopColumns(Joint joint, int index) {
        this.joint = joint;
        program = joint.program;
        grid = joint.grid;
        workshop = joint.production.workshops().get(index);
        nominal = Math.max(workshop.cycle(), grid.length());
        boolean limited = workshop.minRun() > nominal || workshop.maxRun() < grid.time(grid.periods());
        least = Math.max(workshop.minLevel(), limited ? LEAST_LEVEL : 0);
        Snapshot.LineState state = joint.snapshot.workshops().get(index);
        for (int t = grid.instant(state.freeAt()); t < grid.periods() && nominal <= workshop.maxRun(); t++) {
            addCycle(t);
        }
        Terms[] running = new Terms[grid.periods()];
        Arrays.setAll(running, t -> new Terms());
        cycles.forEach(cycle -> IntStream.range(cycle.start, cycle.end).forEach(t -> running[t].add(cycle.on, 1)));
        IntStream.range(0, running.length).forEach(t -> joint.occupy(workshop.name(), t, running[t]));
        if (limited) {
            limitRuns(running, state);
        }
    }

    private void addCycle(int t) {
        Pace pace = joint.snapshot.pace(workshop);
        long end = pace.finish(grid.time(t), (double) nominal);
        if (end > joint.goal.deadline() || grid.instant(end) > grid.periods() || pace.stopsBetween(grid.time(t), end)) {
            return;
        }
        int level = least == 1 ? program.integer(family("level"), t, 0, 1) : program.column(family("level"), t, 0, 1);
        int on = level;
        if (least < 1 && (least > 0 || grid.instant(end) > t + 1 || !pace.steady())) {
            on = program.integer(family("on"), t, 0, 1);
            program.atMost(family("ceiling"), t, Terms.of(level, 1).add(on, -1), 0);
            program.atLeast(family("floor"), t, Terms.of(level, 1).add(on, -least), 0);
        }
        joint.own.add(level, joint.goal.priced() ? 0 : THRIFT);
        joint.draw(level, workshop, workshop.kw(), grid.time(t), end);
        cycles.add(new Cycle(t, grid.instant(end), level, on));
    }

    /** A run under way goes on only if the grid meets its cycle's end. */
    private void limitRuns(Terms[] running, Snapshot.LineState state) {
        int first = grid.instant(state.freeAt());
        boolean underWay = state.runningSince() < Ticks.NEVER && grid.time(first) == state.freeAt();
        long served = underWay ? state.freeAt() - state.runningSince() : 0;
        int shortest = grid.periodsIn(workshop.minRun());
        int longest = (int) Math.min(running.length, workshop.maxRun() / grid.length());
        int[] starts = new int[running.length];
        for (int t = first; t < running.length; t++) {
            starts[t] = program.column(family("start"), t, 0, t + shortest <= running.length ? 1 : 0);
            Terms begins = Terms.of(starts[t], 1).add(running[t], -1);
            program.atLeast(
                    family("begins"),
                    t,
                    t > first ? begins.add(running[t - 1], 1) : begins,
                    t == first && underWay ? -1 : 0);
            Terms obliged = new Terms().add(running[t], -1);
            IntStream.rangeClosed(Math.max(first, t - shortest + 1), t).forEach(s -> obliged.add(starts[s], 1));
            boolean owed = underWay
                    && !joint.soft
                    && served + (t - first) * grid.length() < workshop.minRun()
                    && running[t].size() > 0;
            program.atMost(family("min-run"), t, obliged, owed ? -1 : 0);
            if (t - longest >= first) {
                program.atMost(family("max-run"), t, sum(running, t - longest, t), longest);
            }
        }
        int left = (int) Math.max(0, Math.min(running.length, (workshop.maxRun() - served) / grid.length()));
        if (underWay && first + left < running.length) {
            program.atMost(family("max-run-under-way"), 0, sum(running, first, first + left), left);
        }
    }

    private static Terms sum(Terms[] running, int from, int through) {
        Terms sum = new Terms();
        IntStream.rangeClosed(from, through).forEach(t -> sum.add(running[t], 1));
        return sum;
    }

    private Family family(String role) {
        return program.family(workshop.name() + " " + role);
    }

    /** Cycles that follow each other at one level make one row. */
    List<Plan.Shift> shifts(double[] values) {
        List<Plan.Shift> shifts = new ArrayList<>();
        for (Cycle cycle : cycles) {
            if (values[cycle.level] > 1e-7 && values[cycle.on] > (cycle.on == cycle.level && least < 1 ? 0 : 0.5)) {
                double level = Math.max(least, Math.min(1, Math.rint(values[cycle.level] * 1e12) / 1e12));
                Plan.Shift last = shifts.isEmpty() ? null : shifts.get(shifts.size() - 1);
                if (last != null && last.level() == level && last.start() + last.length() == grid.time(cycle.start)) {
                    shifts.set(
                            shifts.size() - 1,
                            new Plan.Shift(workshop.name(), last.start(), last.length() + nominal, level));
                } else {
                    shifts.add(new Plan.Shift(workshop.name(), grid.time(cycle.start), nominal, level));
                }
            }
        }
        return shifts;
    }
}
