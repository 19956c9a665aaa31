package parksim.kernel;

import nl.tudelft.simulation.dsol.SimRuntimeException;
import nl.tudelft.simulation.dsol.formalisms.eventscheduling.LambdaSimEvent;
import nl.tudelft.simulation.dsol.formalisms.eventscheduling.SimEventInterface;
import nl.tudelft.simulation.dsol.simulators.DevsSimulator;

/**
 * The clock of every run, on DSOL's event-scheduling simulator.
 *
 * <p>It steps on the caller's thread, where exceptions surface. DSOL's replication life cycle is left out: it starts a
 * thread, polls it with sleeps, and drops events at the replication's end.
 */
public final class DsolClock implements Clock {
    private final Stepper simulator = newStepper();

    /** A simulator's constructor rewrites DSOL's process-wide logger, which is not safe on two threads. */
    private static synchronized Stepper newStepper() {
        return new Stepper();
    }

    @Override
    public long now() {
        return simulator.getSimulatorTime();
    }

    @Override
    public void at(long time, Phase phase, Runnable event) {
        if (time < now()) {
            throw new IllegalArgumentException("an event at " + time + " lies before " + now());
        }
        // Straight into the list, because scheduleEvent builds a log string for every event.
        simulator.getEventList().add(new LambdaSimEvent<>(time, priority(phase), event::run));
    }

    @Override
    public void runThrough(long time, Phase phase) {
        try {
            simulator.runThrough(time, priority(phase));
        } catch (SimRuntimeException wrapper) {
            throw wrapper.getCause() instanceof RuntimeException cause ? cause : wrapper;
        }
    }

    private static short priority(Phase phase) {
        return (short) (SimEventInterface.NORMAL_PRIORITY - phase.rank());
    }

    private static final class Stepper extends DevsSimulator<Long> {
        Stepper() {
            super("parksim");
            simulatorTime = 0L;
        }

        void runThrough(long time, short priority) {
            while (!eventList.isEmpty() && isDue(eventList.first(), time, priority)) {
                stepImpl();
            }
            simulatorTime = time;
        }

        private static boolean isDue(SimEventInterface<Long> event, long time, short priority) {
            long at = event.getAbsoluteExecutionTime();
            return at < time || (at == time && event.getPriority() >= priority);
        }
    }
}
