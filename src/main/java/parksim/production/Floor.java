package parksim.production;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import parksim.chance.Chance;
import parksim.chance.Health;
import parksim.kernel.Clock;
import parksim.kernel.Phase;
import parksim.kernel.ScratchClock;
import parksim.model.Fault;
import parksim.model.Pace;
import parksim.model.Plan;
import parksim.model.Scenario;

/**
 * All the factories on one clock. Between calls it rests just before the starts of an instant, so that a dispatcher can
 * pause resources before they begin. It can be copied there, to see what would happen next.
 */
public final class Floor {
    final Layout layout;
    final Clock clock;
    final @Nullable Journal journal;
    final List<Stock> stocks = new ArrayList<>();
    final Shop shop;
    final Mill mill;
    /** Whether it meets the faults and times that really come, rather than those expected. */
    boolean truthful = true;

    int surprises;

    private final List<Worker> workers = new ArrayList<>();
    private final long horizon;
    private boolean settling;
    private long meteredAt;
    private int faultsMet;
    private @Nullable Plan plan;

    private Floor(Scenario scenario, @Nullable Chance chance, Clock clock, @Nullable Journal journal) {
        layout = new Layout(scenario.park());
        this.clock = clock;
        this.journal = journal;
        horizon = scenario.timing().horizon();
        layout.production.buffers().forEach(buffer -> stocks.add(new Stock(this, buffer)));
        shop = new Shop(this, scenario.faults(), chance);
        mill = new Mill(this, scenario.faults(), chance);
        plan = scenario.plan();
        if (plan != null) {
            shop.follow(plan.tasks());
            mill.follow(plan);
        }
    }

    private Floor(Floor other, @Nullable Journal journal) {
        layout = other.layout;
        clock = new ScratchClock(other.now());
        this.journal = journal;
        plan = other.plan;
        horizon = other.horizon;
        truthful = other.truthful;
        meteredAt = other.meteredAt;
        other.stocks.forEach(stock -> stocks.add(new Stock(this, stock)));
        shop = new Shop(this, other.shop);
        mill = new Mill(this, other.mill);
    }

    /** The floor of a run, at its start. Without a chance, nothing is random. */
    public static Floor open(Scenario scenario, @Nullable Chance chance, Clock clock) {
        return new Floor(scenario, chance, clock, new Journal()).armed();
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
        return expectation(now(), requireNonNull(journal).copy());
    }

    private Floor expectation(long known, @Nullable Journal history) {
        Floor copy = new Floor(this, history);
        copy.truthful = false;
        copy.shop.stations.forEach(station -> station.health.keepKnown(known));
        copy.mill.lines.forEach(line -> line.health.keepKnown(known));
        copy.mill.carriers.forEach(carrier -> carrier.health.keepKnown(known));
        return copy.armed();
    }

    private Floor armed() {
        workers.addAll(shop.stations);
        workers.addAll(mill.lines);
        shop.arm();
        mill.arm();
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

    /** How many unannounced faults have begun. */
    public int faultsMet() {
        return faultsMet;
    }

    /** Replaces the work not yet begun. The floor must have had a plan from the start. */
    public void replan(Plan rest) {
        plan = mill.follow(rest).withTasks(shop.replan(rest.tasks()));
        mill.stir();
    }

    public Snapshot snapshot() {
        List<Snapshot.Delivery> deliveries = new ArrayList<>();
        mill.lines.forEach(line -> deliveries.addAll(line.deliveries()));
        mill.carriers.forEach(carrier -> deliveries.addAll(carrier.deliveries()));
        Map<String, Pace> paces = new HashMap<>();
        workers.forEach(worker -> paces.put(worker.name(), new Pace(worker.health.knownAt(now()))));
        mill.carriers.forEach(carrier -> paces.put(carrier.transfer.name(), new Pace(carrier.health.knownAt(now()))));
        return new Snapshot(
                now(),
                IntStream.range(0, layout.jobs.size()).mapToObj(shop::state).toList(),
                shop.stations.stream().map(Worker::knownEnd).toList(),
                mill.lines.stream()
                        .map(line -> new Snapshot.LineState(line.knownEnd(), line.runningSince()))
                        .toList(),
                stocks.stream().map(stock -> stock.level() + stock.waiting()).toList(),
                deliveries,
                paces);
    }

    /** Pauses the named machines and workshops, and powers all others. */
    public void pause(Set<String> names) {
        for (Worker worker : workers) {
            if (worker.paused != names.contains(worker.name())) {
                worker.paused = !worker.paused;
                worker.stir();
            }
        }
    }

    public void advanceTo(long time) {
        clock.runThrough(time, Phase.FAULT);
    }

    /** Advances, and returns the mean kW since the last reading by resource, machines first, and bus. */
    public double[][] advanceAndMeter(long time) {
        advanceTo(time);
        double[][] kw = new double[workers.size()][];
        Arrays.setAll(kw, i -> workers.get(i).meter.read(time, time - meteredAt));
        meteredAt = time;
        return kw;
    }

    /** Plays to the horizon's end, where things still finish and move, but nothing starts. */
    public ProductionLog close() {
        Journal history = requireNonNull(journal, "a copy keeps no history");
        clock.runThrough(horizon, Phase.START);
        List<ProductionLog.Deadlock> deadlocks = Deadlocks.among(workers);
        workers.forEach(Worker::closeSpan);
        return new ProductionLog(
                List.copyOf(history.spans),
                List.copyOf(history.operations),
                List.copyOf(history.movements),
                List.copyOf(history.departures),
                List.copyOf(history.breakdowns),
                deadlocks,
                shop.outcomes(),
                stocks.stream().map(Stock::level).toList(),
                mill.lines.stream().filter(Line::holdsOutput).map(Worker::name).toList(),
                plan);
    }

    void noteFaults(Health health) {
        Fault breakdown = health.failIfWorn();
        if (breakdown != null && journal != null && now() < horizon) {
            journal.breakdowns.add(breakdown);
        }
        if (health.surprisesAt(now())) {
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

    private void settle() {
        shop.settle(now() < horizon);
        mill.settle(now() < horizon);
        settling = false;
    }
}
