package parksim.production;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import parksim.chance.Chance;
import parksim.chance.FaultState;
import parksim.kernel.Clock;
import parksim.kernel.Phase;
import parksim.kernel.ScratchClock;
import parksim.model.Fault;
import parksim.model.Named;
import parksim.model.factory.Availability;
import parksim.model.factory.Pace;
import parksim.model.factory.Plan;
import parksim.model.scenario.Scenario;
import parksim.production.log.Activity;
import parksim.production.log.LogWriter;
import parksim.production.log.Metering;
import parksim.production.log.ProductionLog;
import parksim.production.log.Snapshot;

/**
 * All the factories on one clock. Between calls it rests just before the starts of an instant, so that a dispatcher can
 * pause resources before they begin. It can be copied there, to see what would happen next.
 */
public final class Floor {
    final FactoryIndex index;
    final Clock clock;
    final @Nullable LogWriter log;
    final List<BufferLevel> buffers = new ArrayList<>();
    final MainMeter mainMeter;
    /** The resources whose stop has reached its limit at this instant. */
    final Set<ResourceProcess> stopsDue = new LinkedHashSet<>();

    final LotFlow lots;
    final MaterialFlow material;
    /** Whether it meets the faults and times that really come, rather than those expected. */
    boolean truthful = true;

    int surprises;
    /** The resources whose restart is to draw what their work would, which shows whether there is power to go on. */
    Set<String> probed = Set.of();

    private final List<ResourceProcess> resources = new ArrayList<>();
    private final long horizon;
    private final boolean random;
    /** When the scenario's faults on the floor come that nobody knows of, or end when nobody expects it. */
    private final NavigableSet<Long> surprisesAt;

    /** When a restart began that draws nothing, and so would not show in a shortage. */
    final NavigableSet<Long> unmeteredRestarts = new TreeSet<>();

    private boolean settling;

    private int faultsMet;
    private @Nullable Plan plan;

    private Floor(Scenario scenario, @Nullable Chance chance, Clock clock, @Nullable LogWriter log) {
        index = new FactoryIndex(scenario.park());
        this.clock = clock;
        this.log = log;
        horizon = scenario.timing().horizon();
        random = chance != null;
        Set<String> devices = Set.copyOf(Named.names(scenario.park().energy().devices()));
        surprisesAt = scenario.faults().stream()
                .filter(fault -> !devices.contains(fault.target()) && (!fault.announced() || !fault.endKnown()))
                .flatMap(fault -> Stream.of(fault.from(), fault.to()))
                .collect(Collectors.toCollection(TreeSet::new));
        mainMeter = new MainMeter(index.buses.size());
        index.production.buffers().forEach(buffer -> buffers.add(new BufferLevel(this, buffer)));
        lots = new LotFlow(
                this,
                scenario.faults(),
                chance,
                scenario.plan() == null ? scenario.operating().rule() : null);
        material = new MaterialFlow(this, scenario.faults(), chance);
        plan = scenario.plan();
        if (plan != null) {
            lots.follow(plan.machineRows());
            material.follow(plan);
        }
        lots.resumeWorkUnderWay();
    }

    private Floor(Floor other, @Nullable LogWriter log) {
        index = other.index;
        clock = new ScratchClock(other.now());
        this.log = log;
        plan = other.plan;
        horizon = other.horizon;
        random = other.random;
        surprisesAt = other.surprisesAt;
        truthful = other.truthful;
        mainMeter = new MainMeter(other.mainMeter);
        other.buffers.forEach(buffer -> buffers.add(new BufferLevel(this, buffer)));
        lots = new LotFlow(this, other.lots);
        material = new MaterialFlow(this, other.material);
    }

    /** The floor of a run, at its start. Without a chance, nothing is random. */
    public static Floor open(Scenario scenario, @Nullable Chance chance, Clock clock) {
        return new Floor(scenario, chance, clock, new LogWriter()).armed();
    }

    /** A copy that meets what really comes. This floor must stand still while it is in use. */
    public Floor copy() {
        return new Floor(this, null).armed();
    }

    /** A copy that meets only what is known at the given time, and nominal times. */
    public Floor expectation(long known) {
        return expectation(known, null);
    }

    /** The same, keeping its history so that it can be closed. */
    public Floor rehearsal() {
        return expectation(now(), requireNonNull(log).copy());
    }

    private Floor expectation(long known, @Nullable LogWriter history) {
        Floor copy = new Floor(this, history);
        copy.truthful = false;
        copy.lots.machines.forEach(machine -> machine.faultState.keepKnown(known));
        copy.material.workshops.forEach(workshop -> workshop.faultState.keepKnown(known));
        copy.material.transfers.forEach(transfer -> transfer.faultState.keepKnown(known));
        return copy.armed();
    }

    private Floor armed() {
        resources.addAll(lots.machines);
        resources.addAll(material.workshops);
        lots.arm();
        material.arm();
        clock.runThrough(now(), Phase.FAULT);
        return this;
    }

    public long now() {
        return clock.now();
    }

    /** How often something happened that an expectation would not have foreseen. */
    public int surprises() {
        return surprises;
    }

    /** Whether something unforeseen could happen up to a time. */
    public boolean mayBeSurprisedBy(long time) {
        return random || !surprisesAt.subSet(now(), true, time, true).isEmpty();
    }

    /** How many unannounced faults have begun. */
    public int faultsMet() {
        return faultsMet;
    }

    /** Replaces the work not yet begun. The floor must have had a plan from the start. */
    public void replan(Plan rest) {
        plan = material.follow(rest)
                .withMachineRows(lots.replan(requireNonNull(plan).machineRows(), rest.machineRows()));
        material.stir();
    }

    public Snapshot snapshot() {
        List<Snapshot.Delivery> deliveries = new ArrayList<>();
        material.workshops.forEach(workshop -> deliveries.addAll(workshop.deliveries()));
        material.transfers.forEach(transfer -> deliveries.addAll(transfer.deliveries()));
        Map<String, Pace> paces = new HashMap<>();
        resources.forEach(resource -> paces.put(resource.name(), resource.pace()));
        material.transfers.forEach(transfer -> paces.put(
                transfer.model.name(), new Pace(Availability.ALWAYS, transfer.faultState.knownAt(now()), now())));
        return new Snapshot(
                now(),
                IntStream.range(0, index.jobs.size()).mapToObj(lots::state).toList(),
                lots.machines.stream().map(MachineProcess::state).toList(),
                material.workshops.stream()
                        .map(workshop -> new Snapshot.WorkshopState(workshop.freeAt(), workshop.runningSince()))
                        .toList(),
                buffers.stream()
                        .map(buffer -> buffer.level() + buffer.waiting())
                        .toList(),
                deliveries,
                paces);
    }

    /** Takes the power from these machines and workshops, and gives it to all others. */
    public void pause(Pauses pauses) {
        for (int i = 0; i < resources.size(); i++) {
            ResourceProcess resource = resources.get(i);
            boolean work = pauses.work().contains(i);
            boolean standby = pauses.standby().contains(i);
            if (resource.workPaused != work || resource.standbyPaused != standby) {
                resource.workPaused = work;
                resource.standbyPaused = standby;
                resource.stir();
            }
        }
    }

    /** Whether the resource was working until this instant, and has more of that work to do. */
    public boolean isAtWork(int resource) {
        return resources.get(resource).busy()
                && resources.get(resource).status().activity() == Activity.WORKING;
    }

    /** The resources that have a restart ahead, which may begin only once their work can be powered. */
    public List<Integer> awaitingPower() {
        return IntStream.range(0, resources.size())
                .filter(resource -> resources.get(resource).awaitsPower())
                .boxed()
                .toList();
    }

    /** When the next restart would begin that draws nothing, or else {@code to}. */
    public long nextUnmeteredRestart(long to) {
        if (resources.stream().noneMatch(ResourceProcess::mayRestartUnmetered)) {
            return to;
        }
        Floor copy = copy();
        copy.pause(Pauses.NONE);
        copy.advanceTo(to);
        return Math.min(to, Objects.requireNonNullElse(copy.unmeteredRestarts.higher(now()), to));
    }

    /** On a copy, lets those ask for their work's power. */
    public void probe(List<Integer> awaitingPower) {
        probed = awaitingPower.stream()
                .map(resource -> resources.get(resource).name())
                .collect(Collectors.toSet());
    }

    public boolean isBusy(int resource) {
        return resources.get(resource).busy();
    }

    boolean isOver() {
        return now() >= horizon;
    }

    /** Lets a copy go on although its origin moves otherwise. */
    public void detach() {
        IntStream.range(0, index.jobs.size()).forEach(lots::lot);
    }

    public void advanceTo(long time) {
        clock.runThrough(time, Phase.FAULT);
    }

    /** Advances, and returns what was drawn since the last reading. */
    public Metering advanceAndMeter(long time) {
        advanceTo(time);
        return mainMeter.read(time, resources);
    }

    /** Plays to the horizon's end, where things still finish and move, but nothing starts. */
    public ProductionLog close() {
        LogWriter history = requireNonNull(log, "a copy keeps no history");
        clock.runThrough(horizon, Phase.START);
        List<ProductionLog.Deadlock> deadlocks = Deadlocks.among(resources);
        resources.forEach(ResourceProcess::closeSpan);
        return new ProductionLog(
                List.copyOf(history.spans),
                List.copyOf(history.operations),
                List.copyOf(history.movements),
                List.copyOf(history.departures),
                List.copyOf(history.breakdowns),
                List.copyOf(history.stops),
                List.copyOf(history.scraps),
                deadlocks,
                lots.outcomes(),
                buffers.stream().map(BufferLevel::level).toList(),
                material.workshops.stream()
                        .filter(WorkshopProcess::holdsOutput)
                        .map(ResourceProcess::name)
                        .toList(),
                plan);
    }

    void noteFaults(FaultState faultState) {
        Fault breakdown = faultState.failIfWorn();
        if (breakdown != null && log != null && now() < horizon) {
            log.breakdowns.add(breakdown);
        }
        if (faultState.surprisesAt(now())) {
            surprises++;
            faultsMet++;
        }
    }

    void requestSettling() {
        if (!settling) {
            settling = true;
            clock.at(now(), Phase.START, this::settle);
        }
    }

    /** From here on, whatever is stirred needs another settling. */
    void settled() {
        settling = false;
    }

    private void settle() {
        lots.settle(!isOver());
        material.settle(!isOver());
        if (!settling && !stopsDue.isEmpty()) {
            List<ResourceProcess> due = List.copyOf(stopsDue);
            stopsDue.clear();
            due.forEach(ResourceProcess::passLimit);
        }
    }
}
