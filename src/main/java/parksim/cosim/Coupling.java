package parksim.cosim;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import parksim.dispatch.Answer;
import parksim.dispatch.Dispatcher;
import parksim.dispatch.Precedents;
import parksim.dispatch.devices.ParkState;
import parksim.dispatch.devices.Setpoints;
import parksim.dispatch.devices.Slot;
import parksim.dispatch.devices.StorageSetpoint;
import parksim.dispatch.instant.Headroom;
import parksim.dispatch.program.Claim;
import parksim.dispatch.program.Rank;
import parksim.model.Decimals;
import parksim.model.LocalClock;
import parksim.model.Ticks;
import parksim.model.energy.Bus;
import parksim.model.energy.Energy;
import parksim.model.energy.Storage;
import parksim.model.factory.Resource;
import parksim.model.scenario.Scenario;
import parksim.production.Floor;
import parksim.production.Pauses;
import parksim.production.log.MeanDraws;
import parksim.solver.Effort;
import parksim.solver.Solver;

/**
 * Settles one slot between production and dispatch. It plays the slot on a copy of the floor to learn the real draws, and
 * dispatches for them. Where a limit that holds at every instant is in doubt, it takes the slot in parts, from one of the
 * floor's events to the next.
 */
final class Coupling implements AutoCloseable {
    /** A floor with more resources has too many events to dispatch for each. */
    static final int LARGE = 200;

    private final Floor floor;
    private final Means means;

    private final LocalClock clock;
    private final Consumer<Answer> onAnswer;
    private final Solver instants;
    private final Following following;
    private final Precedents precedents;
    private final boolean exact;
    private final Map<String, String> warnings = new TreeMap<>();

    private int surprisesSeen;
    private long inPartsUntil;
    private boolean ranOut;
    private Pauses pauses = Pauses.NONE;

    /** How the floor and the devices are to run until the end of the setpoints' slot. */
    record Decision(Pauses pauses, Setpoints setpoints) {}

    /** What a slot is settled with. */
    record Means(
            List<Resource> resources,
            WindowBuilder windows,
            LookAhead lookAhead,
            LongView longView,
            Dispatcher dispatcher,
            Dispatcher.Purpose purpose,
            ParkState state) {
        boolean large() {
            return resources.size() > LARGE;
        }

        Rank rank(int resource) {
            return Rank.of(resources.get(resource).traits(), false);
        }

        /** Whether any store had something to give when the slot began. */
        boolean holdsEnergy(Setpoints set) {
            return set.devices().stream()
                    .anyMatch(device -> device.device() instanceof Storage store
                            ? StorageSetpoint.state(store, state).levelKwh() > store.minKwh() + 1e-6
                            : device.stored()
                                    .filter(stored -> stored.levelKwh() + stored.dischargeKw() > 0)
                                    .isPresent());
        }
    }

    Coupling(
            Scenario scenario,
            Floor floor,
            WindowBuilder windows,
            Dispatcher dispatcher,
            ParkState state,
            RunOptions options) {
        this.floor = floor;
        List<Resource> resources = scenario.park().production().resources();
        following = new Following(scenario, state, options);
        means = new Means(
                resources,
                windows,
                new LookAhead(
                        windows, resources.size() > LARGE, scenario.timing().step()),
                new LongView(scenario, windows, options.engine()),
                dispatcher,
                following.purpose(),
                state);
        clock = new LocalClock(scenario.timing());
        onAnswer = options.onAnswer();
        exact = options.effort().equals(Effort.EXACT);
        // A large floor's expectations depend on when they were asked for.
        precedents = means.large() ? Precedents.NONE : options.precedents();
        instants = Solver.open(options.engine());
    }

    /** {@code news} says that the plan or the known faults have changed, and {@code learns} that the forecast has. */
    Decision decide(long slotEnd, boolean news, boolean learns) {
        if (news) {
            means.lookAhead().forget();
        }
        if (!pauses.isEmpty() || floor.surprises() != surprisesSeen) {
            means.lookAhead().deviate();
        }
        boolean surprised = learns || floor.surprises() != surprisesSeen;
        if (news) {
            following.forget();
        } else if (surprised) {
            following.learn();
        }
        surprisesSeen = floor.surprises();
        means.longView().review(floor, means.state(), news).ifPresent(this::follow);
        long to = untilRestart(slotEnd);
        Shortage.Restarts restarts = restarts(to);
        Decision decision = floor.now() < inPartsUntil ? null : asAWhole(to, restarts);
        if (decision == null) {
            inPartsUntil = to;
            decision = inParts(to, restarts);
        }

        pauses = decision.pauses;
        means.longView().see(decision.setpoints.slot(), surprised);
        return decision;
    }

    private void follow(Answer plan) {
        warnOfTiers(plan);
        following.forget();
        if (means.longView().mayFollow(plan)) {
            following.follow(plan);
            onAnswer.accept(plan);
        }
    }

    private void warnOfTiers(Answer answer) {
        Energy energy = means.state().energy;
        boolean hasChoice = energy.devices().size() > 1
                || energy.loads().stream().anyMatch(load -> !load.levers().isEmpty() || load.isPriced());
        if (hasChoice && answer.steersByTiers()) {
            warnings.put(
                    "tiers",
                    "over a long time or in a shortage, the dispatch steers by the falling tier of above_kw or above_kwh in which it expects to end; the bill is exact, but a dispatch that ends in another tier could be cheaper");
        }
    }

    /** While a fault lowers supply, a slot ends where a repair or an opening would begin a restart, so that its power is asked for. */
    private long untilRestart(long to) {
        if (!means.windows().hasFault(floor.now())) {
            return to;
        }
        return Math.min(to, Math.max(floor.nextUnmeteredRestart(to), means.large() ? floor.now() + Ticks.MINUTE : 0));
    }

    /** A restart begins when power comes, and that is when the work could have it. */
    private Shortage.Restarts restarts(long to) {
        List<Integer> awaiting = floor.awaitingPower();
        if (awaiting.isEmpty()) {
            return Shortage.Restarts.NONE;
        }
        MeanDraws none = MeanDraws.zero(
                means.resources().size(), means.state().energy.buses().size());
        boolean instants = !means.windows()
                .slot(floor.now(), floor.now(), to, none)
                .instant()
                .isEmpty();
        means.lookAhead().deviate();
        List<Integer> refused =
                new Shortage(floor, means, to, instants, new Shortage.Restarts(awaiting, List.of())).refusedRestarts();
        means.lookAhead().deviate();
        inPartsUntil = instants && !refused.isEmpty() ? to : inPartsUntil;
        return new Shortage.Restarts(List.of(), refused);
    }

    /** Null if the slot must be taken in parts. */
    private @Nullable Decision asAWhole(long to, Shortage.Restarts restarts) {
        Shortage shortage = new Shortage(floor, means, to, false, restarts);
        Trial unhindered = means.lookAhead()
                .expectedOf(floor.now(), to)
                .filter(draws -> !floor.mayBeSurprisedBy(to))
                .map(draws -> Trial.foreseen(floor, draws))
                .orElseGet(() -> shortage.play(Pauses.NONE));
        Slot slot = means.windows()
                .slot(floor.now(), floor.now(), to, unhindered.draws().mean());
        Setpoints planned = (unhindered.surprised() ? Optional.<Setpoints>empty() : following.next(slot))
                .or(() -> precedents.find(floor.now(), means.state(), () -> shortage.window(unhindered)))
                .orElse(null);
        if (planned != null && holdsAtInstants(planned, unhindered)) {
            warnOfPeaks(planned, unhindered);
            return new Decision(unhindered.pauses(), planned);
        }
        Shortage.Outcome first = shortage.dispatch(unhindered);
        List<Claim> paused = first.answer().paused();
        if (paused.isEmpty() ? !holdsAtInstants(first.answer().setpoints(0), unhindered) : drawsAtInstants(slot)) {
            return null;
        }
        Shortage.Outcome outcome = shortage.settle(first, pauses, false);
        Decision decision = adopt(outcome);
        precedents.record(outcome.answer(), means.state(), decision.setpoints);
        warnOfPeaks(decision.setpoints, outcome.trial());
        return decision;
    }

    private Decision inParts(long to, Shortage.Restarts restarts) {
        Shortage shortage = new Shortage(floor, means, to, true, restarts);
        Shortage.Outcome outcome = shortage.settle(shortage.dispatch(shortage.play(Pauses.NONE)), pauses, ranOut);
        ranOut = outcome.runsOut();
        if (means.large() && !outcome.pauses().isEmpty()) {
            warnings.putIfAbsent(
                    "large",
                    "from " + clock.of(floor.now()) + " supply fell short; with more than " + LARGE
                            + " machines and workshops that is settled by the minute and in groups, so a few more may pause than must");
        }
        return adopt(outcome);
    }

    private Decision adopt(Shortage.Outcome outcome) {
        onAnswer.accept(outcome.answer());

        warnOfTiers(outcome.answer());
        if (exact && outcome.answer().cutShort()) {
            warnings.put("cut", CoSimulation.UNFINISHED);
        }
        return new Decision(outcome.pauses(), following.adopt(outcome.answer()));
    }

    private boolean drawsAtInstants(Slot slot) {
        List<Bus> buses = means.state().energy.buses();
        return IntStream.range(0, buses.size())
                .anyMatch(bus -> slot.instant().contains(buses.get(bus).name()) && slot.drawKw()[bus] > 0);
    }

    /** Stores are left out, since their level would depend on the order of the draws. */
    private boolean holdsAtInstants(Setpoints set, Trial trial) {
        List<Bus> buses = means.state().energy.buses();
        Slot slot = set.slot();
        if (slot.instant().isEmpty() || trial.draws().steady()) {
            return true;
        }
        Headroom headroom = new Headroom(means.state().energy, set, false);
        return trial.draws().peaks().stream()
                .allMatch(peak -> headroom.covers(
                        IntStream.range(0, buses.size())
                                .mapToDouble(bus ->
                                        slot.instant().contains(buses.get(bus).name())
                                                ? peak.kw()[bus]
                                                : slot.drawKw()[bus])
                                .toArray(),
                        instants));
    }

    private void warnOfPeaks(Setpoints set, Trial trial) {
        if (trial.draws().steady() || warnings.containsKey("peak")) {
            return;
        }
        Headroom headroom = new Headroom(means.state().energy, set, true);
        trial.draws().peaks().stream()
                .filter(peak -> !headroom.covers(peak.kw(), instants))
                .findFirst()
                .ifPresent(peak -> {
                    List<Bus> buses = means.state().energy.buses();
                    String draws = IntStream.range(0, buses.size())
                            .filter(bus -> peak.kw()[bus] > set.slot().drawKw()[bus] + 1e-6)
                            .mapToObj(bus -> Decimals.brief(peak.kw()[bus]) + " kW from '"
                                    + buses.get(bus).name() + "'")
                            .collect(Collectors.joining(" and "));
                    warnings.put(
                            "peak",
                            "at " + clock.of(peak.at()) + " production draws " + draws
                                    + ", which is more than could be supplied; only each step's mean was held to the limits, so write 'supply: instant' if they hold at every instant");
                });
    }

    /** Limits of the method that this run has met. */
    List<String> warnings() {
        if (means.lookAhead().approximated()) {
            warnings.put(
                    "lookahead",
                    "with more than " + LARGE
                            + " machines and workshops, the draws expected in the lookahead are not renewed after every surprise, which can raise the cost a little");
        }
        return List.copyOf(warnings.values());
    }

    @Override
    public void close() {
        instants.close();
        means.longView().close();
        following.close();
    }
}
