package parksim.production.log;

import java.util.List;
import org.jspecify.annotations.Nullable;
import parksim.model.Fault;
import parksim.model.Ticks;
import parksim.model.factory.Availability;
import parksim.model.factory.Plan;

/** Everything that happened on the floor. Times that never came are {@link Ticks#NEVER}.
 *
 * @param undelivered the workshops still blocked by their last cycle's output
 * @param plan the plan as it was followed, after any replanning
 */
public record ProductionLog(
        List<Span> spans,
        List<Operation> operations,
        List<Movement> movements,
        List<Departure> departures,
        List<Fault> breakdowns,
        List<Stop> stops,
        List<Scrap> scraps,
        List<Deadlock> deadlocks,
        List<JobOutcome> jobs,
        List<Double> finalLevels,
        List<String> undelivered,
        @Nullable Plan plan) {

    /**
     * A stretch in which nothing about a resource changed.
     *
     * @param wish what it would have done, had it been up and powered
     * @param subject the job in hand or awaited, or the buffer that a workshop waits on
     * @param share what faults leave of the resource
     */
    public record Span(
            String resource,
            long from,
            long to,
            Activity activity,
            Activity wish,
            String subject,
            int step,
            double level,
            double share) {}

    /**
     * A job's step on a machine, or one cycle of a workshop, where {@code job} is empty.
     *
     * @param row the position among the resource's rows
     * @param planned the row's start in the plan; untimed for all but a row's first cycle
     * @param nominal the working time that the plan assumes
     * @param work the working time that it really needs, which for a batch is that of its longest lot
     * @param start when it began, or its setup did
     * @param batch the position in the log of the first operation that it went together with, or its own
     */
    public record Operation(
            String resource,
            int row,
            String job,
            int step,
            long planned,
            long start,
            long end,
            long nominal,
            long work,
            double plannedLevel,
            double level,
            long setup,
            long workStart,
            int batch,
            boolean scrapped) {
        Operation with(long otherWorkStart, long otherEnd, int otherBatch, boolean isScrapped) {
            return new Operation(
                    resource,
                    row,
                    job,
                    step,
                    planned,
                    start,
                    otherEnd,
                    nominal,
                    work,
                    plannedLevel,
                    level,
                    setup,
                    otherWorkStart,
                    otherBatch,
                    isScrapped);
        }

        public boolean finished() {
            return end != Ticks.NEVER && !scrapped;
        }
    }

    /** A power cut or a breakdown passed its limit. {@code work} is what that did, so it resumes where there was none in hand. */
    public record Stop(String resource, long time, boolean powerCut, Availability.Work work) {}

    /** A lot, or with an empty {@code job} a cycle's inputs, that was lost. The resource is empty for a lot that spoiled. */
    public record Scrap(long time, String resource, String job, int step, double quantity, double value) {}

    /** A change in a buffer. {@code waiting} is what has been delivered but has found no room yet. */
    public record Movement(long time, String buffer, String by, double amount, double level, double waiting) {}

    /** What a transfer sent. */
    public record Departure(String transfer, int row, long planned, long sent, long arrives, double quantity) {}

    /** Resources that wait for each other in a ring, each wait told as a phrase. */
    public record Deadlock(long since, List<String> resources, List<String> waits) {}

    /** How far a job got. */
    public record JobOutcome(String job, long end, double quantity, int stepsDone, boolean scrapped) {}
}
