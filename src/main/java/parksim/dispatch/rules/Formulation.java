package parksim.dispatch.rules;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import parksim.dispatch.devices.MarketSetpoint;
import parksim.dispatch.devices.Setpoints;
import parksim.dispatch.devices.Slot;
import parksim.dispatch.program.Claim;
import parksim.dispatch.program.Concession;
import parksim.dispatch.program.EitherOr;
import parksim.dispatch.program.LongPlan;
import parksim.dispatch.program.Rank;
import parksim.dispatch.program.SetpointReader;
import parksim.dispatch.program.Stage;
import parksim.dispatch.program.UserPart;
import parksim.dispatch.program.Window;
import parksim.dispatch.program.WindowModel;
import parksim.model.Pairs;
import parksim.model.billing.PeakMeter;
import parksim.model.energy.Carbon;
import parksim.model.energy.Energy;
import parksim.model.energy.Renewable;
import parksim.solver.LinearProgram;
import parksim.solver.Solution;
import parksim.solver.Terms;

/** Every rule applied to one window. Searches may add columns and flows of their own before it is closed. */
public final class Formulation {
    private final WindowModel model;
    private final List<EitherOr> pairs = new ArrayList<>();
    private final List<DeviceRule> devices = new ArrayList<>();
    private final List<RenewableRule> renewables;
    private final List<BusRule> buses;
    private final List<StorageRule> storages;
    /** By recovery and slot, what a caller's columns add to the heat that can be recovered. */
    private final Map<List<Integer>, Terms> recoverable = new LinkedHashMap<>();

    private final List<CurveRule> curves;
    private final PauseRule pauses;
    private final Map<String, UserPart> users = new HashMap<>();

    public Formulation(WindowModel model) {
        this.model = model;
        Energy energy = model.energy;
        List<MarketRule> markets = energy.markets().stream()
                .map(market -> new MarketRule(model, market, pairs))
                .toList();
        devices.addAll(markets);
        List<ConverterRule> converters = energy.converters().stream()
                .map(unit -> new ConverterRule(model, unit))
                .toList();
        devices.addAll(converters);
        storages = energy.storages().stream()
                .map(store -> new StorageRule(model, store, pairs))
                .toList();
        devices.addAll(storages);
        renewables = rules(energy.renewables(), i -> new RenewableRule(model, i));
        devices.addAll(renewables);
        energy.links().forEach(link -> devices.add(new LinkRule(model, link, pairs)));
        energy.loads().forEach(load -> addUser(load.name(), () -> new LoadRule(model, load)));
        energy.fleets().forEach(fleet -> addUser(fleet.name(), () -> new FleetRule(model, fleet, pairs)));
        markets.forEach(market -> market.limitSales(model, markets));
        energy.sharedCapacities().forEach(shared -> SharedCapacityRule.add(model, shared, converters));
        Window.Demands demands =
                model.lenient ? model.window.production().get() : new Window.Demands(List.of(), new TreeMap<>(), false);
        buses = rules(energy.buses(), i -> new BusRule(model, i, demands));
        curves = rules(energy.carbon().curves(), i -> new CurveRule(model, i, converters));
        pauses = new PauseRule(model, demands);
    }

    private void addUser(String name, Supplier<DeviceRule> writer) {
        int column = model.program.columns().size();
        int row = model.program.rows().size();
        DeviceRule rule = writer.get();
        devices.add(rule);
        users.put(
                name,
                new UserPart(
                        column,
                        model.program.columns().size(),
                        row,
                        model.program.rows().size(),
                        rule.ownCost()));
    }

    public UserPart user(String name) {
        return requireNonNull(users.get(name), name);
    }

    /** What a load's or a fleet's columns draw from a bus in a slot, in kW. */
    public Terms drawOf(UserPart user, int bus, int slot) {
        Terms all = model.inflow[bus][slot];
        Terms draw = new Terms();
        IntStream.range(0, all.size())
                .filter(i -> user.has(all.column(i)))
                .forEach(i -> draw.add(all.column(i), -all.factor(i)));
        return draw;
    }

    private static <R> List<R> rules(List<?> elements, IntFunction<R> rule) {
        return IntStream.range(0, elements.size()).mapToObj(rule).toList();
    }

    /** Lets a column of the caller's draw power in a slot, and emit, per unit of its value. */
    public void draw(int column, int bus, int slot, double kw, double kg) {
        model.inflow[bus][slot].add(column, -kw);
        model.emittedKg[slot].add(column, kg);
        model.cost.add(
                column, model.owedPerKwh(bus) * kw * model.slots.get(slot).hours());
    }

    /** Says whose draw that is, so that heat can be recovered from it. */
    public void recover(int column, String resource, String bus, int slot, double kw) {
        for (int i = 0; i < renewables.size(); i++) {
            Renewable source = model.energy.renewables().get(i);
            if (source.source() instanceof Renewable.Recovered from
                    && from.resource().equals(resource)
                    && from.bus().equals(bus)) {
                recoverable
                        .computeIfAbsent(List.of(i, slot), key -> new Terms())
                        .add(column, -from.share() * kw * model.slots.get(slot).share(source));
            }
        }
    }

    public Terms tieBreakTerms() {
        return model.tieBreaks;
    }

    /** The emissions that the dispatch can change, in kg. */
    public Terms emissionTerms() {
        Terms kg = new Terms();
        Arrays.stream(model.emittedKg).forEach(slot -> kg.add(slot, 1));
        return kg;
    }

    /** Lets storages be partly active, which understates the cost a little and spares a search most of its binaries. */
    public void relaxStorageActivity() {
        model.activity.stream().flatMapToInt(Arrays::stream).forEach(model.program::relax);
    }

    /** Lets converters be partly on as well. Returns whether that, or the same for storages, changed the program. */
    public boolean relaxOnAndOff() {
        relaxStorageActivity();
        model.commitments.stream().flatMapToInt(Arrays::stream).forEach(model.program::relax);
        return !model.activity.isEmpty() || !model.commitments.isEmpty();
    }

    /** By market and demand charge, the column of its last peak. */
    public Map<String, Integer> peaks() {
        return model.peaks;
    }

    /** What windows are to know of this answer. The state must still be the one from which it began. */
    public LongPlan longPlan(Solution solution) {
        List<Setpoints> course = IntStream.range(0, model.size())
                .mapToObj(t -> setpoints(solution, t))
                .toList();
        Map<String, List<PeakMeter>> meters = new HashMap<>();
        model.energy
                .markets()
                .forEach(market -> meters.put(
                        market.name(),
                        MarketSetpoint.state(market, model.state)
                                .after(market, course)
                                .meters()));
        Map<String, double[]> values = new HashMap<>();
        Pairs.each(
                model.energy.storages(),
                storages,
                (store, rule) -> values.put(store.name(), rule.storedValues(solution)));
        double[] netKg = new double[model.size()];
        Arrays.setAll(
                netKg,
                t -> solution.value(model.emittedKg[t])
                        - solution.value(model.allowedKg[t])
                        + model.slots.get(t).processKg());
        return new LongPlan(course, meters, values, netKg);
    }

    /** The same values, with each either-or that is idle open to its first way. Empty if none had to be turned. */
    public Optional<double[]> withIdleWaysOpen(Solution solution) {
        double[] values = solution.values().clone();
        pairs.forEach(pair -> pair.openIdle(solution, values));
        return Arrays.equals(values, solution.values()) ? Optional.empty() : Optional.of(values);
    }

    /** A slot's setpoints, with marginal prices from how fast the cost rises with each row's bound. */
    public Setpoints priced(Setpoints set, int t, IntToDoubleFunction rise) {
        return new Setpoints(
                set.slot(),
                set.devices(),
                IntStream.range(0, buses.size())
                        .mapToObj(bus -> buses.get(bus).priced(set.buses().get(bus), t, rise))
                        .toList());
    }

    public int[] columnsOfSlot(int t) {
        return model.columnsOfSlot(t);
    }

    /** By column, the limits that the renewables have in a slot as it really came. */
    public Map<Integer, Double> renewableLimits(int t, Slot real) {
        Map<Integer, Double> limits = new TreeMap<>();
        for (int i = 0; i < renewables.size(); i++) {
            limits.put(
                    renewables.get(i).used[t],
                    real.limit(model.energy.renewables().get(i), real.availableKw()[i]));
        }
        return limits;
    }

    /** What all that is drawn in a slot would cost at a typical price. */
    public double typicalCost(int t) {
        Slot slot = model.slots.get(t);
        return model.typicalPrice
                * slot.hours()
                * IntStream.range(0, buses.size())
                        .mapToDouble(bus -> model.demandKw[bus][t] + slot.drawKw()[bus])
                        .sum();
    }

    /** The cost's variable part, complete once the formulation is closed. */
    public Terms costTerms() {
        return model.cost;
    }

    public double fixedCost() {
        return model.fixedCost;
    }

    /** Everything that has given way, in kWh or the like. */
    public Terms concessionTerms() {
        Terms all = new Terms();
        stages().stream()
                .filter(stage -> stage.kind() != Stage.Kind.EARLINESS && stage.priced() == null)
                .forEach(stage -> all.add(stage.terms(), 1));
        return all;
    }

    /** Writes the rules that sum over all flows, and makes cost the objective. */
    public void close() {
        recoverable.forEach((key, terms) -> renewables.get(key.get(0)).extend(model, key.get(1), terms));
        CertificateRule.add(model, renewables);
        Energy.Steering steering = model.energy.steering();
        for (int t = 0; t < model.size() && steering.carbonPerT().max() > 0; t++) {
            model.tieBreaks.add(model.emittedKg[t], model.slots.get(t).mean(steering.carbonPerT()) / 1000);
        }
        if (steering.marginPerKwh() > 0) {
            MarginRule.add(model, devices);
        }
        CarbonRule.add(model);
        model.program.expectValuesUpTo(
                buses.stream().mapToDouble(BusRule::highestDemandKw).max().orElse(0));
        buses.forEach(BusRule::close);
        minimiseCost();
    }

    public void minimiseCost() {
        double scale = Math.scalb(1.0, 7 - Math.getExponent(model.typicalPrice));
        model.program.minimise(new Terms().add(model.cost, 1).add(model.tieBreaks, 1), model.fixedCost, scale);
    }

    public LinearProgram program() {
        return model.program;
    }

    /** The window's cost, with the price of any load that was shed by choice. */
    public double cost(Solution solution) {
        return model.fixedCost + solution.value(model.cost);
    }

    /** What must be made least before cost counts, in order. */
    public List<Stage> stages() {
        List<Stage> stages = new ArrayList<>();
        for (Concession concession : Concession.values()) {
            if (concession == Concession.DEMANDS) {
                addDemands(stages);
            } else if (model.concessions.containsKey(concession)) {
                stages.add(new Stage(model.concessions.get(concession), Stage.Kind.AMOUNT, null));
            }
        }
        return stages;
    }

    /** A higher rank's later hours come before a lower one's present, so stored energy is kept for it. */
    private void addDemands(List<Stage> stages) {
        NavigableSet<Rank> ranks = new TreeSet<>(model.pauses.keySet());
        ranks.addAll(model.unserved.keySet());
        ranks.addAll(model.pricedShedding.keySet());
        for (Rank rank : ranks.descendingSet()) {
            Stream.ofNullable(model.pauses.get(rank))
                    .forEach(terms -> stages.add(new Stage(terms, Stage.Kind.PAUSES, null)));
            Stream.ofNullable(model.unserved.get(rank))
                    .forEach(terms -> stages.add(new Stage(terms, Stage.Kind.AMOUNT, null)));
            Stream.ofNullable(model.pricedShedding.get(rank))
                    .forEach(shed -> stages.add(new Stage(shed.kwh(), Stage.Kind.AMOUNT, rank)));
        }
        for (Rank rank : ranks.descendingSet()) {
            Stream.ofNullable(model.shedding.get(rank))
                    .forEach(shed -> stages.add(new Stage(shed.earliness(), Stage.Kind.EARLINESS, null)));
            Stream.ofNullable(model.pricedShedding.get(rank))
                    .forEach(shed -> stages.add(new Stage(shed.earliness(), Stage.Kind.EARLINESS, rank)));
        }
    }

    /** The kWh shed of those priced loads before which something else should give way if supply falls short. */
    public Terms outrankingPricedKwh() {
        boolean storagesGiveWay =
                model.energy.storages().stream().anyMatch(store -> store.mustReturn() || store.hasReserve());
        boolean ranked = model.pricedShedding.keySet().stream().anyMatch(rank -> rank.tier() != Rank.Tier.PRICED);
        Terms kwh = new Terms();
        if (storagesGiveWay || ranked) {
            model.pricedShedding.values().forEach(shed -> kwh.add(shed.kwh(), 1));
        }
        return kwh;
    }

    /** Returns whether the answer shows that the window must be written again, more finely. */
    public boolean refine(Solution solution) {
        if (pausedKw(solution) > SetpointReader.NOISE) {
            return false;
        }
        boolean refined = false;
        for (EitherOr pair : pairs) {
            refined |= pair.refine(model, solution);
        }
        for (Map.Entry<String, ToIntFunction<Solution>> steered : model.steeredTiers.entrySet()) {
            refined |= model.refinements.expectTier(
                    steered.getKey(), steered.getValue().applyAsInt(solution));
        }
        Carbon carbon = model.energy.carbon();
        for (CurveRule curve : curves) {
            refined |= curve.refine(
                    solution,
                    (carbon.tierPricePerT(carbon.tiers() - 1)
                                    + model.energy.steering().carbonPerT().max())
                            / 1000,
                    cost(solution));
        }
        return refined;
    }

    /** Whether falling tiers were taken at the rates where they were expected to end, which can miss a cheaper dispatch. */
    public boolean steersByTiers() {
        return !model.steeredTiers.isEmpty();
    }

    /** Whether a flow without a limit has run into the bound that stands in for one. */
    public boolean outgrewReach(Solution solution) {
        return pausedKw(solution) <= SetpointReader.NOISE
                && model.standIns.stream().anyMatch(column -> solution.value(column) > 0.999 * model.reachKw());
    }

    public double shortKwh(Solution solution) {
        return Stream.concat(
                                Stream.of(Concession.STORAGE_FLOOR, Concession.EQUIPMENT)
                                        .map(concession -> model.concessions.getOrDefault(concession, new Terms())),
                                model.unserved.values().stream())
                        .mapToDouble(solution::value)
                        .sum()
                - solution.value(model.notCriticalKwh);
    }

    public List<Claim> paused(Solution solution) {
        return pauses.read(solution);
    }

    /** Lets units be partly on, if there are any and someone could pause. Returns whether that changed the program. */
    public boolean relaxAllButPauses() {
        return !pauses.columns().isEmpty() && model.program.relaxAllBut(pauses.columns());
    }

    public double pausedKw(Solution solution) {
        return pauses.pausedKw(solution);
    }

    public Setpoints setpoints(Solution solution, int t) {
        return new Setpoints(
                model.slots.get(t), SetpointReader.all(devices, solution, t), SetpointReader.all(buses, solution, t));
    }
}
