package parksim.production;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import parksim.chance.Chance;
import parksim.chance.Draws;
import parksim.chance.FaultState;
import parksim.chance.RandomTimes;
import parksim.kernel.Phase;
import parksim.model.Fault;
import parksim.model.Spread;
import parksim.model.Ticks;
import parksim.model.factory.Resource;
import parksim.model.factory.SpeedProfile;
import parksim.production.log.Activity;
import parksim.production.log.ProductionLog;

/** What machines and workshops share: work that faults and shortages interrupt, a meter, and a timeline. */
abstract class ResourceProcess {
    final Floor floor;
    final Resource resource;
    final FaultState faultState;
    final Meter meter;
    /** What faults leave of its speed. */
    double share = 1;

    boolean workPaused;
    boolean standbyPaused;

    private final RandomTimes times;
    private final @Nullable Draws draws;
    private final boolean hasStandby;
    private boolean busy;
    /** Full-speed time that the work in hand still needs, as of {@link #updated}. */
    private double workLeft;

    private double speed;
    private long updated;
    private long finishAt = Ticks.NEVER;
    private long faultCheckAt = Ticks.NEVER;
    private long wakeAt = -1;
    private int operation = -1;
    private Status status = Status.IDLE;
    private long statusSince;

    /** An activity with what it concerns, and what it would be if the resource were up and powered. */
    record Status(Activity activity, Activity wish, String subject, int step, double level, double share) {
        static final Status IDLE = new Status(Activity.IDLE, "", 0, 0, 1);

        Status(Activity activity, String subject, int step, double level, double share) {
            this(activity, activity, subject, step, level, share);
        }
    }

    ResourceProcess(Floor floor, Resource resource, List<Fault> faults, @Nullable Chance chance) {
        this.floor = floor;
        this.resource = resource;
        faultState = new FaultState(resource, faults, chance);
        meter = new Meter(floor.mainMeter, floor.index.buses, resource.traits().standbyKw());
        meter.draw(0, Map.of(), 0, true);
        hasStandby = resource.traits().standbyKw().values().stream().anyMatch(kw -> kw > 0);
        times = new RandomTimes(resource.traits().timeVariation());
        boolean varies = !resource.traits().timeVariation().equals(Spread.FIXED);
        draws = chance != null && varies ? chance.draws(resource.name(), "work time") : null;
    }

    ResourceProcess(Floor floor, ResourceProcess other) {
        this.floor = floor;
        resource = other.resource;
        faultState = new FaultState(other.faultState);
        meter = new Meter(floor.mainMeter, other.meter);
        hasStandby = other.hasStandby;
        times = other.times;
        draws = other.draws;
        share = other.share;
        workPaused = other.workPaused;
        standbyPaused = other.standbyPaused;
        busy = other.busy;
        workLeft = other.workLeft;
        speed = other.speed;
        updated = other.updated;
        operation = other.operation;
        status = other.status;
        statusSince = other.statusSince;
        finishAt = other.finishAt;
    }

    /** Called when the work in hand is over. */
    abstract void finished();

    /** What it would be doing if it were up and powered; working if it has work in hand or could begin some. */
    abstract Status wish();

    abstract Map<String, Double> workingKw();

    /** Those of whom any one could end its present wait. */
    abstract List<ResourceProcess> awaited();

    /** Asks the floor to look at it again at this instant. */
    abstract void stir();

    abstract boolean hasWorkLeft();

    /** Puts its pending events on the floor's clock. */
    final void arm() {
        scheduleFinish(finishAt);
        scheduleFaultCheck(floor.now());
        stir();
    }

    final String name() {
        return resource.name();
    }

    final boolean busy() {
        return busy;
    }

    final boolean able() {
        return share > 0 && !workPaused;
    }

    final Status status() {
        return status;
    }

    final long statusSince() {
        return statusSince;
    }

    final SpeedProfile knownSpeeds() {
        List<Fault> known = faultState.knownAt(floor.now());
        return known.isEmpty() ? SpeedProfile.STEADY : new SpeedProfile(known);
    }

    /** When the work in hand ends, given the faults now known. */
    final long knownEnd() {
        long now = floor.now();
        return busy ? knownSpeeds().finish(now, workLeft - (now - updated) * speed) : now;
    }

    /** Whether the time has come; if not, it is stirred when it does. */
    final boolean reached(long time) {
        if (time > floor.now() && time != wakeAt) {
            wakeAt = time;
            floor.clock.at(time, Phase.FINISH, this::stir);
        }
        return time <= floor.now();
    }

    /** The working time that a nominal time turns out to need. The name and index pick the draw. */
    final long vary(long nominal, String name, long index) {
        if (draws == null || !floor.truthful) {
            return nominal;
        }
        floor.surprises++;
        return times.draw(nominal, draws.within(name), index);
    }

    final void begin(long work, Supplier<ProductionLog.Operation> record) {
        catchUp();
        busy = true;
        workLeft = work;
        speed = 0;
        if (floor.log != null) {
            operation = floor.log.begin(record.get());
        }
    }

    /** Brings speed, events, meter and timeline in line with its state. */
    final void refresh() {
        catchUp();
        double newSpeed = busy && able() ? share : 0;
        if (newSpeed != speed) {
            speed = newSpeed;
            scheduleFinish(
                    speed == 0
                            ? Ticks.NEVER
                            : updated + Math.min(Ticks.NEVER, Math.max(0, Math.round(workLeft / speed))));
        }
        scheduleFaultCheck(Math.min(faultState.nextChange(updated, Ticks.NEVER), faultState.failsAt(speed > 0)));
        Status wish = wish();
        Activity activity = wish.activity();
        if (share == 0) {
            activity = Activity.DOWN;
        } else if (activity == Activity.WORKING ? workPaused : standbyPaused && hasStandby) {
            activity = Activity.UNPOWERED;
        }
        show(new Status(activity, wish.activity(), wish.subject(), wish.step(), wish.level(), share));
    }

    private void show(Status next) {
        if (next.activity == status.activity
                && next.wish == status.wish
                && next.subject.equals(status.subject)
                && next.step == status.step
                && next.level == status.level
                && next.share == status.share) {
            return;
        }
        closeSpan();
        if (status.activity == Activity.UNPOWERED || next.activity == Activity.UNPOWERED) {
            floor.mainMeter.change(updated);
        }
        status = next;
        switch (next.activity()) {
            case DOWN, UNPOWERED -> meter.switchOff(updated);
            case WORKING -> meter.draw(updated, workingKw(), next.level() * share, false);
            default -> meter.draw(updated, Map.of(), 0, true);
        }
    }

    final void closeSpan() {
        long now = floor.now();
        if (floor.log != null && now > statusSince) {
            floor.log.spans.add(new ProductionLog.Span(
                    name(),
                    statusSince,
                    now,
                    status.activity,
                    status.wish,
                    status.subject,
                    status.step,
                    status.level,
                    status.share));
        }
        statusSince = now;
    }

    private void catchUp() {
        long now = floor.now();
        faultState.wear(now, speed > 0);
        workLeft -= (now - updated) * speed;
        updated = now;
    }

    private void scheduleFinish(long time) {
        finishAt = time;
        if (time < Ticks.NEVER) {
            floor.clock.at(time, Phase.FINISH, this::finishIfDue);
        }
    }

    /** An event is never cancelled; one that is out of date finds nothing due. */
    private void finishIfDue() {
        if (finishAt != floor.now()) {
            return;
        }
        catchUp();
        finishAt = Ticks.NEVER;
        busy = false;
        speed = 0;
        if (floor.log != null) {
            floor.log.end(operation, updated);
        }
        finished();
        stir();
    }

    private void scheduleFaultCheck(long time) {
        if (time < faultCheckAt) {
            faultCheckAt = time;
            floor.clock.at(time, Phase.FAULT, this::checkFaults);
        }
    }

    private void checkFaults() {
        long now = floor.now();
        if (faultCheckAt != now) {
            return;
        }
        faultCheckAt = Ticks.NEVER;
        catchUp();
        floor.noteFaults(faultState);
        share = faultState.share(now, Ticks.NEVER);
        stir();
    }
}
