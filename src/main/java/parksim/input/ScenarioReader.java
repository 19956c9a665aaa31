package parksim.input;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import parksim.input.factory.PlanReader;
import parksim.input.factory.ProductionReader;
import parksim.input.sections.ChanceReader;
import parksim.input.sections.EnergyReader;
import parksim.input.sections.Names;
import parksim.input.series.LocalDays;
import parksim.input.series.SeriesReader;
import parksim.input.series.TableKeys;
import parksim.input.series.Times;
import parksim.input.text.Limits;
import parksim.input.text.Problems;
import parksim.input.text.Range;
import parksim.input.text.Spelling;
import parksim.input.weather.WeatherReader;
import parksim.input.yaml.Fields;
import parksim.input.yaml.Node;
import parksim.input.yaml.Overlay;
import parksim.input.yaml.Schema;
import parksim.input.yaml.Value;
import parksim.model.Fault;
import parksim.model.Named;
import parksim.model.Ticks;
import parksim.model.Timing;
import parksim.model.energy.Energy;
import parksim.model.factory.Machine;
import parksim.model.factory.Plan;
import parksim.model.factory.Production;
import parksim.model.factory.Rule;
import parksim.model.scenario.Forecast;
import parksim.model.scenario.Operating;
import parksim.model.scenario.Park;
import parksim.model.scenario.Pricing;
import parksim.model.scenario.Scenario;
import parksim.model.scenario.Search;
import parksim.model.scenario.Site;
import parksim.model.scenario.Sizing;
import parksim.model.scenario.Weather;

/** Reads a scenario with its model, weather, plan and faults, and reports every mistake at once. */
public final class ScenarioReader {
    private static final LocalDateTime DEFAULT_START = LocalDateTime.of(2026, 1, 5, 0, 0);

    private final Problems problems = new Problems();

    private final @Nullable Path planFile;
    private final @Nullable Path startingPlan;

    private record Setting(
            Park park, Timing timing, SeriesReader series, WeatherReader skies, @Nullable Weather weather) {}

    private ScenarioReader(@Nullable Path planFile, @Nullable Path startingPlan) {
        this.startingPlan = startingPlan;
        this.planFile = planFile;
    }

    /**
     * Reads a scenario, changed by settings of the form path=value, and with another plan if one is given.
     *
     * @throws BadInputException listing the mistakes
     */
    public static Loaded read(Path file, List<String> settings, @Nullable Path plan) {
        return new ScenarioReader(plan, startingPlan(file, settings).orElse(null)).load(file, settings);
    }

    /** The plan that a scenario names until a setting has it searched for, if that file is there. */
    private static Optional<Path> startingPlan(Path file, List<String> settings) {
        List<String> others = settings.stream()
                .filter(setting -> !setting.matches("\\s*plan\\s*=\\s*optimi[sz]e\\s*"))
                .toList();
        Problems ignored = new Problems();
        return others.size() == settings.size()
                ? Optional.empty()
                : ignored.attempt(
                        () -> Optional.ofNullable(Value.root(new ScenarioTree(ignored).scenario(file, others), ignored)
                                        .entries()
                                        .get("plan"))
                                .flatMap(Value::file)
                                .filter(Files::isRegularFile),
                        Optional.empty());
    }

    /** The JSON Schemas of a model and of a scenario, by file name. */
    public static Map<String, Map<String, Object>> schemas() {
        ScenarioReader reader = new ScenarioReader(null, null);
        Schema scenario = Schema.of(reader::scenario, reader.problems);
        return Map.of(
                "model.schema.json", scenario.under("model").json("parksim model"),
                "scenario.schema.json", scenario.json("parksim scenario"));
    }

    private Loaded load(Path file, List<String> settings) {
        Optional<Node> tree = problems.attempt(
                () -> Optional.of(
                        DesignFile.apply(new ScenarioTree(problems).scenario(file, settings), settings, problems)),
                Optional.empty());
        Optional<Loaded> loaded = tree.map(node -> Value.root(node, problems).read(this::scenario));
        problems.throwIfAny();
        return loaded.orElseThrow();
    }

    private Loaded scenario(Fields f) {
        formatAndBase(f);
        f.at("format").scalar();
        f.get("design", "Sizes that are laid over the model, as 'size' writes them")
                .alsoTakes(Value::file);
        int before = problems.count();
        Setting setting = f.need("model", "A file, a folder, or the model itself")
                .alsoTakes(Value::file)
                .read(model -> model(model, f));
        boolean modelSound = problems.count() == before;
        Park park = setting.park;
        WeatherReader skies = setting.skies;
        Weather weather = setting.weather;
        Forecast forecast = skies.forecast(f.get("forecast", "The weather that the dispatcher expects"));
        List<Fault> faults = f.get("faults", "Outages at stated times").items().stream()
                .flatMap(item -> item.read(fault -> faults(fault, park, setting.timing)).stream())
                .filter(fault -> fault.to() > fault.from())
                .toList();
        Value named = f.get("plan", "A table of what runs when, or 'optimise'");
        boolean optimise = planFile == null
                && named.scalar().filter(text -> text.matches("optimi[sz]e")).isPresent();
        Optional<Path> planPath =
                planFile != null || optimise ? Optional.ofNullable(planFile) : TableKeys.existing(named);
        Value replan = f.get("replan", "When the plan is searched again");
        boolean onFault = replan.word(List.of("never", "on-fault"), "never").equals("on-fault");
        if (onFault && planFile == null && !named.isGiven()) {
            replan.error("there is no plan to change; name one with 'plan', or write 'plan: optimise'");
        }
        Search search = f.get("search", "How plans are searched")
                .read(fields -> SearchReader.read(fields, park, setting.timing, optimise, onFault));
        // Against a broken model, a plan's mistakes would be mere echoes.
        Plan plan = modelSound
                ? planPath.map(path -> PlanReader.read(path, park.production(), setting.timing, problems))
                        .or(() -> Optional.ofNullable(optimise ? startingPlan : null)
                                .flatMap(path ->
                                        PlanReader.readPartial(path, park.production(), setting.timing, problems)))
                        .orElse(null)
                : null;
        Scenario scenario = new Scenario(
                park,
                setting.timing,
                weather,
                forecast,
                plan,
                faults,
                skies.random(),
                operating(f, park.production(), planPath.isEmpty() && !optimise));
        if (modelSound) {
            LikelyMistakes.ofTariffs(park).forEach(f.at("model")::warn);
            LikelyMistakes.ofResale(park.energy(), setting.timing).forEach(f.at("model")::warn);
            LikelyMistakes.ofMonths(park.energy(), setting.timing).forEach(f.at("horizon")::warn);
            LikelyMistakes.ofFamilies(park.production()).forEach(f.at("model")::warn);
            LikelyMistakes.ofOpenings(park.production()).forEach(f.at("model")::warn);
        }
        if (modelSound && plan == null && !optimise) {
            LikelyMistakes.withoutPlan(park.production()).forEach(f.at("model")::warn);
        }
        Node root = f.owner().node();
        Sizing sizing = f.get("sizing", "What 'size' may build")
                .readIfGiven(own ->
                        SizingReader.read(own, scenario, search, changes -> typicalDay((Node.Entries) root, changes)));
        Pricing pricing = f.get("pricing", "What 'price' may charge")
                .readIfGiven(own -> PricingReader.read(own, scenario, setting.series));
        return new Loaded(
                scenario,
                search,
                sizing,
                pricing,
                new Rewrite(root),
                problems.warnings(),
                setting.series.notes(),
                skies.description(),
                problems.files());
    }

    private static Operating operating(Fields f, Production production, boolean unplanned) {
        Value named = f.get("rule", "How free machines choose without a plan; none by default");
        Rule rule = named.choice(Rule.FIFO);
        boolean ruled = named.isGiven()
                || production.machines().stream().anyMatch(machine -> machine.batch() != null)
                || production.jobs().stream().anyMatch(job -> job.underWay() != null);
        production.machines().stream()
                .filter(machine -> ruled
                        && unplanned
                        && production.buffers().stream()
                                .anyMatch(buffer ->
                                        buffer.name().equals(machine.buffer()) && Double.isFinite(buffer.capacity())))
                .findFirst()
                .ifPresent(machine -> (named.isGiven() ? named : f.at("model"))
                        .error(
                                "under a rule, which 'batch' and 'on' imply, lots wait in one queue without a limit, but the buffer of '"
                                        + machine.name() + "' has a capacity; remove that, or give a plan"));
        if (unplanned && !ruled) {
            LikelyMistakes.withoutRule(production).forEach(f.at("model")::warn);
        }
        Value supply = f.get("supply", "Whether limits hold on each step's mean, or at every instant");
        return new Operating(
                supply.word(List.of("mean", "instant"), "mean").equals("instant"),
                ruled ? rule : null,
                f.get("ongoing", "Whether work may be left at the horizon's end")
                        .flag(),
                !f.owner().has("lookahead"));
    }

    private Loaded typicalDay(Node.Entries root, Node changes) {
        return Value.root(Overlay.merge(root.with("sizing", null), changes), problems)
                .read(this::scenario);
    }

    private static void formatAndBase(Fields f) {
        f.get("format", "The version of the file format").alsoTakes(format -> format.whole(1, ScenarioTree.FORMAT, 1));
        f.get("extend", "A file on which this one is laid").alsoTakes(Value::file);
    }

    private Setting model(Fields model, Fields scenario) {
        formatAndBase(model);
        Site site = model.get("site", "Where the park is").read(ScenarioReader::site);
        Timing timing = timing(scenario, site.zone());
        String currency = model.get("currency", "The currency of all prices").text("");
        WeatherReader skies = new WeatherReader(site, timing);
        Weather weather = skies.weather(scenario.get("weather", "Synthetic days, or a weather file"));
        LocalDays days = new LocalDays(model, timing);
        SeriesReader series = new SeriesReader(days, currency, weather);
        Names names = new Names();
        EnergyReader reader =
                new EnergyReader(names, series, days, scenario.owner().has("weather"));
        Energy energy = reader.read(model);
        Production production = new ProductionReader(names, energy.buses(), timing).read(model);
        if (days.holidaysAreUnused() && !model.owner().has("calendars")) {
            model.at("holidays").warn("there is no calendar, so the holidays close nothing; add one under 'calendars'");
        }
        return new Setting(
                new Park(
                        model.get("name", "The park's name").text(""),
                        currency,
                        skies.site(),
                        reader.withRecoveries(energy, model, production),
                        production),
                timing,
                series,
                skies,
                weather);
    }

    private static Site site(Fields f) {
        Site site = new Site(
                f.get("latitude", "Degrees north").number(Range.between(-90, 90), Double.NaN),
                f.get("longitude", "Degrees east").number(Range.between(-180, 180), Double.NaN),
                Objects.requireNonNullElse(Times.zone(f.get("timezone", "An IANA zone or an offset")), ZoneOffset.UTC));
        f.check(
                Double.isNaN(site.latitude()) == Double.isNaN(site.longitude()),
                "",
                "give both latitude and longitude");
        return site;
    }

    /** After a mistake the horizon is a moment, so that no series is blamed for not covering it. */
    private static Timing timing(Fields f, ZoneId zone) {
        Value startValue = f.get("start", "Local time at the site; " + DEFAULT_START + " by default");
        Optional<String> text = startValue.scalar("Written like 2026-01-12T00:00.");
        Optional<ZonedDateTime> start = text.flatMap(written -> Times.dateTime(written, zone));
        if (text.isPresent() && start.isEmpty()) {
            startValue.error(Spelling.quote(text.get())
                    + " is not a time that exists at the site between 1900 and 2200; write it like 2026-01-12T00:00");
        }
        Value horizonValue = f.need("horizon", "How long the run lasts");
        long horizon = horizonValue.positiveDuration(1);
        long step = step(f.get("step", "How often energy is dispatched"));
        if (horizon > Limits.HORIZON || horizon / step > Limits.STEPS) {
            horizonValue.error(
                    Spelling.quote(horizonValue.text("")) + " passes the limit of " + Limits.HORIZON / Ticks.DAY
                            + " days or " + Limits.STEPS + " steps; shorten it, or lengthen the step");
            horizon = 1;
        }
        return new Timing(
                start.orElse(DEFAULT_START.atZone(zone)),
                horizon,
                step,
                f.get("lookahead", "How far each dispatch looks").positiveDuration(Ticks.DAY));
    }

    private static long step(Value value) {
        long step = value.positiveDuration(Ticks.HOUR);
        value.scalar()
                .filter(text -> text.matches("5|10|15|20|30|60"))
                .ifPresent(text ->
                        value.warn("a bare number is hours; write " + text + "min for minutes, or " + text + "h"));
        return step;
    }

    /** A fault on a work centre strikes each of its machines. */
    private static List<Fault> faults(Fields f, Park park, Timing timing) {
        Map<String, List<Machine>> centres = park.production().centres();
        Set<String> known = new LinkedHashSet<>(Named.names(park.equipment()));
        known.addAll(centres.keySet());
        String target = f.need("target", "What fails").reference("device, machine, workshop or transfer", known);
        long from = Times.point(f.need("at", "When it begins"), timing, 0);
        long length = f.need("for", "How long it lasts").duration(0);
        double capacity = f.get("capacity", "The share that is left").number(Range.SHARE, 0);
        boolean announced = f.get("announced", "Whether it is known beforehand").flag();
        f.check(
                capacity == 0
                        || capacity == 1
                        || Named.indexOf(park.production().transfers(), target) < 0,
                "capacity",
                "a transfer is either up or down; leave this out");
        if (from >= timing.horizon() && timing.horizon() > 1) {
            f.owner().warn("the fault begins after the horizon's end, and does nothing");
        }
        park.energy().partialFaultWarning(target, capacity).ifPresent(f.owner()::warn);
        boolean endKnown = ChanceReader.endKnown(f);
        return (centres.containsKey(target) ? Named.names(centres.get(target)) : List.of(target))
                .stream()
                        .map(name -> new Fault(name, from, from + length, capacity, announced, endKnown))
                        .toList();
    }
}
