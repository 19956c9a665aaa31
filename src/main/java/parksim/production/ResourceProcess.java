package parksim.production;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import parksim.chance.Chance;
import parksim.chance.Draws;
import parksim.chance.FaultState;
import parksim.chance.RandomTimes;
import parksim.kernel.Phase;
import parksim.model.Fault;
import parksim.model.Spread;
import parksim.model.Ticks;
import parksim.model.factory.Availability;
import parksim.model.factory.Calendar;
import parksim.model.factory.Pace;
import parksim.model.factory.Plan;
import parksim.model.factory.Resource;
import parksim.model.factory.SpeedProfile;
import parksim.production.log.Activity;
import parksim.production.log.ProductionLog;

/** What machines and workshops share: work that faults and shortages interrupt, a meter, and a timeline. */
abstract class ResourceProcess {
    private static final int CLOSINGS_IN_SIGHT = 60;

    final Floor floor;
    final Resource resource;
    final FaultState faultState;
    final Meter meter;
    final Readiness readiness;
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

    /** The same for the whole of it. During a setup, {@link #workLeft} is the setup's. */
    private long work;

    private boolean inSetup;
    private boolean workBegun;
    /** The draw of the work that a stop held up, which a restart is waiting to get back. */
    private Map<String, Double> interruptedKw = Map.of();

    private double speed;
    private long updated;
    private long finishAt = Ticks.NEVER;
    private long faultCheckAt = Ticks.NEVER;
    private long wakeAt = -1;
    private long changeAt = -1;
    private int batch = -1;
    private Status status = Status.IDLE;
    private long statusSince;

    /** An activity with what it concerns, and what it would be if the resource were up and powered. */
    record Status(Activity activity, Activity wish, String subject, int step, double level, double share) {
        static final Status IDLE = new Status(Activity.IDLE, "", 0, 0, 1);

        Status(Activity activity, String subject, int step, double level, double share) {
            this(activity, activity, subject, step, level, share);
        }

        /** Being closed or off hides a wait, but does not end it. */
        Activity waiting() {
            return activity == Activity.CLOSED || activity == Activity.OFF ? wish : activity;
        }
    }

    ResourceProcess(Floor floor, Resource resource, List<Fault> faults, @Nullable Chance chance) {
        this.floor = floor;
        this.resource = resource;
        faultState = new FaultState(resource, faults, chance);
        meter = new Meter(floor.mainMeter, floor.index.buses, resource.traits().standbyKw());
        meter.draw(0, Map.of(), 0, true);
        readiness = new Readiness(resource.traits().availability());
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
        batch = other.batch;
        readiness = new Readiness(other.readiness);
        work = other.work;
        inSetup = other.inSetup;
        workBegun = other.workBegun;
        interruptedKw = other.interruptedKw;
        status = other.status;
        statusSince = other.statusSince;
        finishAt = other.finishAt;
    }

    /** Called when the work in hand is over. */
    abstract void finished();

    /** Called when a stop has cost the work in hand. */
    abstract void scrapped();

    /** Called when a setup is over. */
    void setUp() {}

    Map<String, Double> setupKw() {
        return Map.of();
    }

    /** The start of its next row: untimed if that has none or there is no plan, and never if no row is left. */
    abstract long nextStart();

    /** What it would be doing if it were ready, up and powered; working if it has work in hand or could begin some. */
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

    /** Whether it could begin something at this instant. */
    final boolean able() {
        catchUp();
        return share > 0 && !workPaused && readiness.isReady(updated);
    }

    final boolean workBegun() {
        return busy && workBegun;
    }

    final boolean inSetup() {
        return busy && inSetup;
    }

    /** Whether it must restart, and its own draw would not show if there is power to go on with. */
    final boolean awaitsPower() {
        return readiness.mustRestart() && (status.activity == Activity.UNPOWERED || !hasStandby);
    }

    final boolean mayRestartUnmetered() {
        Availability model = resource.traits().availability();
        return !hasStandby
                && Stream.of(model.afterBreakdown(), model.afterPowerCut())
                        .anyMatch(after -> after != null && after.restart() > 0);
    }

    final Status status() {
        return status;
    }

    final long statusSince() {
        return statusSince;
    }

    /** Closings count as faults. */
    final SpeedProfile knownSpeeds() {
        List<Fault> known = faultState.knownAt(floor.now());
        Calendar calendar = resource.traits().availability().calendar();
        if (!calendar.isAlways()) {
            known = Stream.concat(known.stream(), calendar.closings(floor.now()).limit(CLOSINGS_IN_SIGHT))
                    .toList();
        }
        return known.isEmpty() ? SpeedProfile.STEADY : new SpeedProfile(known);
    }

    /** When the work in hand ends, given the faults now known. */
    final long knownEnd() {
        long now = floor.now();
        return busy ? knownSpeeds().finish(now, workLeft - (now - updated) * speed + (inSetup ? work : 0)) : now;
    }

    final Pace pace() {
        return new Pace(resource.traits().availability(), faultState.knownAt(floor.now()), floor.now());
    }

    /** When a new plan can count on it. Its restart and warm-up come before any work in hand. */
    final long freeAt() {
        catchUp();
        Availability availability = resource.traits().availability();
        long wait = readiness.timeToReady();
        long ready = wait == 0
                ? updated
                : availability.calendar().finish(new SpeedProfile(faultState.knownAt(updated)).up(updated), wait);
        return busy ? pace().speeds().finish(ready, workLeft + (inSetup ? work : 0)) : ready;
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

    final void begin(long setup, long needed, Supplier<List<ProductionLog.Operation>> records) {
        catchUp();
        busy = true;
        work = needed;
        inSetup = setup > 0;
        workBegun = false;
        workLeft = inSetup ? setup : needed;
        speed = 0;
        if (floor.log != null) {
            batch = floor.log.begin(records.get());
        }
        if (readiness.isReady(updated)) {
            readiness.switchOn();
        }
    }

    /** For work of which a part was done before the horizon began. */
    final void redoTakes(long whole) {
        work = whole;
    }

    /** For work that has not begun. */
    final void scaleWork(double factor) {
        work = Math.round(work * factor);
        workLeft = inSetup ? workLeft : work;
    }

    final void beginWork() {
        workBegun = true;
        if (floor.log != null) {
            floor.log.beginWork(batch, updated);
        }
    }

    /** Logs the loss of one lot in hand, or with an empty job of the cycle. */
    final void logScrap(String job) {
        if (floor.log != null) {
            floor.log.scrap(batch, job, floor.now());
        }
    }

    /** Drops what is in hand. */
    final void abandon() {
        catchUp();
        busy = false;
        inSetup = false;
        speed = 0;
        finishAt = Ticks.NEVER;
    }

    /** Brings speed, events, meter and timeline in line with its state. */
    final void refresh() {
        catchUp();
        Status wish = wish();
        long nextStart = resource.traits().availability().switchOff() == null || busy ? Plan.UNTIMED : nextStart();
        Activity powered = readiness.activity(updated, wish.activity, busy, share == 0, nextStart);
        Activity activity = isCut(powered) ? Activity.UNPOWERED : powered;
        if (readiness.isAtLimit(activity) && !floor.isOver()) {
            floor.stopsDue.add(this);
        }
        keepPace(busy && (activity == Activity.WORKING || activity == Activity.SETUP) ? share : 0);
        long next = readiness.nextChange(updated, activity, nextStart);
        if (next != changeAt && next > updated && next < Ticks.NEVER) {
            changeAt = next;
            floor.clock.at(next, Phase.FINISH, this::stir);
        }
        show(new Status(
                activity,
                activity == Activity.UNPOWERED ? powered : wish.activity,
                wish.subject,
                wish.step,
                wish.level,
                share));
        if (activity == Activity.RESTARTING && floor.probed.contains(name())) {
            meter.draw(updated, wish.activity == Activity.WORKING ? workingKw() : interruptedKw, 1, false);
        }
    }

    private boolean isCut(Activity activity) {
        return switch (activity) {
            case CLOSED, DOWN -> false;
            case WORKING, SETUP, WARMING -> workPaused;
            case RESTARTING -> workPaused || standbyPaused;
            case OFF -> standbyPaused && switchOff().kw().values().stream().anyMatch(kw -> kw > 0);
            default -> standbyPaused && hasStandby;
        };
    }

    private Availability.SwitchOff switchOff() {
        return requireNonNull(resource.traits().availability().switchOff());
    }

    /** Lets a stop act that has reached its limit and still goes on, now that all else has settled. */
    final void passLimit() {
        if (!readiness.isAtLimit(status.activity)) {
            return;
        }
        Availability.Work fate = readiness.passLimit(status.activity).work();
        Availability.Work done = workBegun() ? fate : Availability.Work.RESUME;
        interruptedKw = switch (status.wish) {
            case WORKING -> wish().activity == Activity.WORKING ? workingKw() : Map.of();
            case SETUP -> setupKw();
            case WARMING -> switchOff().warmUpKw();
            case OFF -> switchOff().kw();
            case RESTARTING -> interruptedKw;
            default -> Map.of();
        };
        if (floor.log != null) {
            floor.log.stops.add(new ProductionLog.Stop(name(), updated, status.activity == Activity.UNPOWERED, done));
        }
        if (done == Availability.Work.REDO) {
            workLeft = work;
        } else if (done == Availability.Work.SCRAP) {
            abandon();
            scrapped();
        }
        stir();
    }

    private void keepPace(double newSpeed) {
        if (newSpeed != speed) {
            speed = newSpeed;
            scheduleFinish(
                    speed == 0
                            ? Ticks.NEVER
                            : updated + Math.min(Ticks.NEVER, Math.max(0, Math.round(workLeft / speed))));
        }
        if (isWearing() && !workBegun) {
            beginWork();
        }
        scheduleFaultCheck(Math.min(faultState.nextChange(updated, Ticks.NEVER), faultState.failsAt(isWearing())));
    }

    private boolean isWearing() {
        return speed > 0 && !inSetup;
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
        if (next.activity == Activity.RESTARTING && status.activity != Activity.RESTARTING && !hasStandby) {
            floor.unmeteredRestarts.add(updated);
        }
        status = next;
        switch (next.activity()) {
            case DOWN, UNPOWERED, CLOSED -> meter.switchOff(updated, Map.of());
            case OFF -> meter.switchOff(updated, switchOff().kw());
            case WARMING -> meter.draw(updated, switchOff().warmUpKw(), 1, false);
            case SETUP -> meter.draw(updated, setupKw(), share, false);
            case RESTARTING -> meter.draw(updated, Map.of(), 0, false);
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
        faultState.wear(now, isWearing());
        if (now > updated) {
            workLeft -= (now - updated) * speed;
            readiness.pass(now - updated, status.activity, share == 0);
            updated = now;
        }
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
        speed = 0;
        if (inSetup) {
            inSetup = false;
            workLeft = work;
            setUp();
        } else {
            busy = false;
            if (floor.log != null) {
                floor.log.end(batch, updated);
            }
            finished();
        }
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
