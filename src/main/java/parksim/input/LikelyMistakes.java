package parksim.input;

import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import parksim.input.series.SeriesNote;
import parksim.input.text.Spelling;
import parksim.model.Decimals;
import parksim.model.LocalClock;
import parksim.model.Named;
import parksim.model.Series;
import parksim.model.Stretch;
import parksim.model.Ticks;
import parksim.model.Timing;
import parksim.model.energy.Converter;
import parksim.model.energy.Energy;
import parksim.model.energy.Market;
import parksim.model.factory.Availability;
import parksim.model.factory.Job;
import parksim.model.factory.Machine;
import parksim.model.factory.Production;
import parksim.model.factory.Setups;
import parksim.model.factory.Transfer;
import parksim.model.factory.Workshop;
import parksim.model.scenario.Park;

/** What is valid in a model, but probably not meant. */
public final class LikelyMistakes {
    /** Between a price per kWh and one per MWh, with room for real differences. */
    private static final double SUSPECT_RATIO = 100;

    private LikelyMistakes() {}

    public static List<String> of(Loaded loaded) {
        Park park = loaded.scenario().park();
        return Stream.of(
                        unsupplied(park),
                        buffers(park.production()),
                        prices(loaded.series()),
                        storages(park.energy(), loaded.scenario().timing()),
                        jobs(park.production()))
                .flatMap(each -> each)
                .toList();
    }

    /** Flat out, a workshop's first batch would block it for good, and nothing would count as violated. */
    static List<String> withoutPlan(Production production) {
        List<String> slips = new ArrayList<>();
        production.workshops().forEach(workshop -> workshop.makes().forEach((name, rate) -> {
            double capacity = production
                    .buffers()
                    .get(Named.indexOf(production.buffers(), name))
                    .capacity();
            double batch = rate * Ticks.hours(workshop.cycle());
            if (capacity > 0 && capacity < batch * (1 - 1e-9)) {
                slips.add("a full cycle of '" + workshop.name() + "' makes " + Decimals.brief(batch)
                        + ", which never fits into '" + name + "'; raise the capacity, or shorten the cycle");
            }
        }));
        return slips;
    }

    static List<String> withoutRule(Production production) {
        boolean ranked =
                production.jobs().stream().mapToInt(Job::priority).distinct().count() > 1;
        boolean avoids = production.machines().stream()
                .anyMatch(machine -> machine.setups().avoid());
        return ranked || avoids
                ? List.of((ranked ? "a job's 'priority'" : "'setups.avoid'")
                        + " counts only under a rule; add one such as 'rule: fifo' to the scenario")
                : List.of();
    }

    /** A day of the horizon is 24 h, so over a change of the clocks "31d" is not the month that is billed. */
    static List<String> ofMonths(Energy energy, Timing timing) {
        ZonedDateTime meant = timing.start().plusDays(timing.horizon() / Ticks.DAY);
        long ticks = timing.ticksAt(meant.toInstant());
        boolean wholeMonths =
                timing.horizon() % Ticks.DAY == 0 && timing.start().getDayOfMonth() == 1 && meant.getDayOfMonth() == 1;
        return wholeMonths && ticks != timing.horizon() && !energy.markets().isEmpty()
                ? List.of("the clocks change, so the run ends at "
                        + new LocalClock(timing).of(timing.horizon()) + "; to bill whole months, write 'horizon: "
                        + Decimals.brief(Ticks.hours(ticks)) + "h'")
                : List.of();
    }

    /** A misspelt family would silently get the usual setup, or none. Only a near miss is told, since a week need not hold every family. */
    static List<String> ofFamilies(Production production) {
        List<Machine> set = production.centres().values().stream()
                .map(centre -> centre.get(0))
                .filter(machine -> !machine.setups().equals(Setups.NONE))
                .toList();
        Set<String> used = new HashSet<>();
        if (!set.isEmpty()) {
            production.jobs().forEach(job -> job.steps().forEach(step -> used.add(step.family())));
        }
        used.remove("");
        List<String> slips = new ArrayList<>();
        for (Machine machine : set) {
            Set<String> named = new TreeSet<>(machine.setups().between().keySet());
            machine.setups().between().values().forEach(targets -> named.addAll(targets.keySet()));
            named.add(machine.setups().initial());
            List<String> unnamed = used.stream()
                    .filter(family -> !named.contains(family))
                    .sorted()
                    .toList();
            named.stream()
                    .filter(family -> !family.isEmpty() && !used.contains(family))
                    .forEach(family -> Spelling.nearest(family, unnamed)
                            .filter(meant -> !meant.replaceAll("\\d", "").equals(family.replaceAll("\\d", "")))
                            .ifPresent(meant -> slips.add("the setups of '" + machine.centre() + "' name the family '"
                                    + family + "', which no step has; did you mean '" + meant + "'?")));
            if (used.isEmpty() && !production.jobs().isEmpty()) {
                slips.add("'" + machine.centre()
                        + "' has setups, but no step has a family, so none takes place; give the steps a 'family'");
            }
        }
        return slips;
    }

    /** A step that fits no opening is refused, but whether it needs a setup or a warm-up first depends on the run. */
    static List<String> ofOpenings(Production production) {
        return production.centres().values().stream()
                .map(centre -> centre.get(0))
                .filter(machine -> machine.traits().availability().breaks() == Availability.Breaks.FIT)
                .flatMap(machine -> production.jobs().stream()
                        .flatMap(job -> job.steps().stream()
                                .filter(step -> fitsOnlyUnprepared(step, machine))
                                .map(step -> "step " + step.number() + " of " + job.name()))
                        .limit(1)
                        .map(step -> "with its setup or warm-up, " + step + " can be longer than every opening of '"
                                + machine.centre()
                                + "', which has 'breaks: fit', and may never begin; split the job, or let it pause"))
                .toList();
    }

    private static boolean fitsOnlyUnprepared(Job.Step step, Machine machine) {
        Availability availability = machine.traits().availability();
        Setups setups = machine.setups();
        long setup = step.family().isEmpty()
                ? 0
                : setups.between().keySet().stream()
                        .mapToLong(from -> setups.time(from, step.family()))
                        .reduce(setups.time(), Math::max);
        long before = setup
                + (availability.switchOff() == null
                        ? 0
                        : availability.switchOff().warmUp());
        return before > 0
                && step.on(machine.name())
                        .filter(mode -> !availability.everAdmits(before + mode.time()))
                        .isPresent();
    }

    /** This one would make a result wrong, so every command tells of it. */
    static List<String> ofTariffs(Park park) {
        Energy energy = park.energy();
        return park.production().busesDrawn().stream()
                .filter(bus -> energy.tariff(energy.bus(bus)).isEmpty()
                        && energy.markets().stream()
                                .anyMatch(market -> market.bus().equals(bus)))
                .map(bus -> "the bus '" + bus
                        + "' has several markets and no tariff, so the bill leaves it out; give it a tariff")
                .toList();
    }

    /** The dispatch would take the profit, which no real contract allows. */
    static List<String> ofResale(Energy energy, Timing timing) {
        List<String> slips = new ArrayList<>();
        for (Market buyer : energy.markets()) {
            energy.markets().stream()
                    .filter(seller -> !seller.name().equals(buyer.name())
                            && seller.bus().equals(buyer.bus())
                            && buyer.sellsOnly().isEmpty())
                    .forEach(seller -> firstResale(seller, buyer, timing)
                            .ifPresent(step ->
                                    slips.add("from " + timing.at(step.from()).toLocalDateTime()
                                            + ", energy bought from '" + seller.name() + "' can be sold to '"
                                            + buyer.name() + "' at a profit; if that is not allowed, give '"
                                            + buyer.name() + "' the key sells_only")));
        }
        return slips;
    }

    private static Optional<Stretch> firstResale(Market seller, Market buyer, Timing timing) {
        Series earned = buyer.sellPrice();
        return earned == null
                ? Optional.empty()
                : LongStream.range(0, timing.steps())
                        .mapToObj(t -> timing.stepAt(t * timing.step()))
                        .filter(step -> seller.maxBuyKw().mean(step) > 0
                                && buyer.maxSellKw().mean(step) > 0
                                && earned.mean(step)
                                        > seller.buyPrice().mean(step)
                                                + seller.rates().omPerKwh()
                                                + 1e-12)
                        .findFirst();
    }

    private static Stream<String> unsupplied(Park park) {
        Energy energy = park.energy();
        Set<String> supplied = supplied(energy);
        return Stream.of(
                        energy.busesInDemand(),
                        energy.converters().stream().flatMap(Converter::inputs),
                        park.production().busesDrawn().stream())
                .flatMap(each -> each)
                .distinct()
                .filter(bus -> !supplied.contains(bus))
                .map(bus ->
                        "the bus '" + bus + "' is drawn from, but has no supply; add a market, a converter or a link");
    }

    private static Set<String> supplied(Energy energy) {
        Set<String> supplied = new HashSet<>();
        energy.markets().stream()
                .filter(market -> market.maxBuyKw().max() > 0)
                .forEach(market -> supplied.add(market.bus()));
        energy.renewables().forEach(source -> supplied.add(source.bus()));
        int before;
        do {
            before = supplied.size();
            energy.converters().stream()
                    .filter(unit -> unit.inputs().allMatch(supplied::contains))
                    .forEach(unit -> supplied.addAll(unit.outputs().keySet()));
            energy.links().stream()
                    .filter(link -> supplied.contains(link.from()) || (link.bothWays() && supplied.contains(link.to())))
                    .forEach(link -> supplied.addAll(List.of(link.from(), link.to())));
        } while (supplied.size() > before);
        return supplied;
    }

    private static Stream<String> buffers(Production production) {
        Set<String> filled = new HashSet<>();
        Set<String> emptied = new HashSet<>();
        production.machines().stream()
                .flatMap(machine -> Stream.ofNullable(machine.buffer()))
                .forEach(filled::add);
        for (Workshop workshop : production.workshops()) {
            filled.addAll(workshop.makes().keySet());
            emptied.addAll(workshop.takes().keySet());
        }
        for (Transfer transfer : production.transfers()) {
            filled.add(transfer.to());
            emptied.add(transfer.from());
        }
        return production.buffers().stream()
                .filter(buffer ->
                        !filled.contains(buffer.name()) && (!emptied.contains(buffer.name()) || buffer.initial() == 0))
                .map(buffer -> "the buffer '" + buffer.name()
                        + (emptied.contains(buffer.name())
                                ? "' is taken from, but starts empty and is never filled; give it an initial level"
                                : "' is unused; name it in a machine, a workshop or a transfer, or remove it"));
    }

    private static Stream<String> prices(List<SeriesNote> series) {
        List<SeriesNote> prices =
                series.stream().filter(note -> note.price() && size(note) > 0).toList();
        double[] sizes =
                prices.stream().mapToDouble(LikelyMistakes::size).sorted().toArray();
        double usual = sizes.length == 0 ? 1 : sizes[(sizes.length - 1) / 2];
        return prices.stream()
                .filter(note -> size(note) > SUSPECT_RATIO * usual || size(note) < usual / SUSPECT_RATIO)
                .map(note -> note.path() + " reaches " + Decimals.brief(size(note)) + " where other prices reach "
                        + Decimals.brief(usual) + "; prices are per kWh, so is one of them per MWh?");
    }

    private static double size(SeriesNote note) {
        return Math.max(note.series().max(), -note.series().min());
    }

    private static Stream<String> storages(Energy energy, Timing timing) {
        return energy.storages().stream()
                .filter(store -> store.minPowerKw()
                                > Math.min(
                                        store.charge().maxKw(),
                                        store.discharge().maxKw())
                        || store.maxActivePerDay() < Math.min(Ticks.DAY, timing.step()))
                .map(store -> "the storage '" + store.name()
                        + "' cannot cycle, as min_power_kw is above its limits or max_active_per_day is under a step");
    }

    private static Stream<String> jobs(Production production) {
        return production.jobs().stream()
                .filter(job -> job.due() < job.release() && job.release() > 0)
                .map(job -> "the job '" + job.name() + "' is due before its release");
    }
}
