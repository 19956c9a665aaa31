package parksim.input;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import parksim.input.factory.PlanReader;
import parksim.input.factory.ProductionReader;
import parksim.input.sections.EnergyReader;
import parksim.input.sections.Names;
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
import parksim.input.yaml.Value;
import parksim.model.Fault;
import parksim.model.Named;
import parksim.model.Ticks;
import parksim.model.Timing;
import parksim.model.energy.Energy;
import parksim.model.factory.Plan;
import parksim.model.factory.Production;
import parksim.model.scenario.Forecast;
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
    private final Value.Context context = new Value.Context(problems, new TreeMap<>());
    private final @Nullable Path planFile;

    private record Setting(Park park, Timing timing, SeriesReader series) {}

    private ScenarioReader(@Nullable Path planFile) {
        this.planFile = planFile;
    }

    /**
     * Reads a scenario, changed by settings of the form path=value, and with another plan if one is given.
     *
     * @throws BadInputException listing the mistakes
     */
    public static Loaded read(Path file, List<String> settings, @Nullable Path plan) {
        return new ScenarioReader(plan).load(file, settings);
    }

    /** The keys that reading a scenario asks for, by the path of their map, with * for names and positions. */
    static Map<String, Set<String>> keysAskedOf(Path file) {
        ScenarioReader reader = new ScenarioReader(null);
        reader.load(file, List.of());
        return reader.context.keysByPattern();
    }

    private Loaded load(Path file, List<String> settings) {
        Optional<Node> tree = problems.attempt(
                () -> Optional.of(new ScenarioTree(context).scenario(file, settings)), Optional.empty());
        Optional<Loaded> loaded = tree.map(node -> Value.root(node, context).read(this::scenario));
        problems.throwIfAny();
        return loaded.orElseThrow();
    }

    private Loaded scenario(Fields f) {
        f.get("format").scalar();
        f.get("extend");
        int before = problems.count();
        Setting setting = f.need("model").read(model -> model(model, f));
        boolean modelSound = problems.count() == before;
        Park read = setting.park;
        WeatherReader skies = new WeatherReader(read.site(), setting.timing);
        Weather weather = skies.weather(f.get("weather"));
        Forecast forecast = skies.forecast(f.get("forecast"));
        Park park = new Park(read.name(), read.currency(), skies.site(), read.energy(), read.production());
        List<Fault> faults = f.get("faults").items().stream()
                .map(item -> item.read(fault -> fault(fault, park, setting.timing)))
                .filter(fault -> fault.to() > fault.from())
                .toList();
        Value named = f.get("plan");
        boolean optimise = planFile == null
                && named.scalar().filter(text -> text.matches("optimi[sz]e")).isPresent();
        Optional<Path> planPath =
                planFile != null || optimise ? Optional.ofNullable(planFile) : TableKeys.existing(named);
        Value replan = f.get("replan");
        boolean onFault = replan.word(List.of("never", "on-fault"), "never").equals("on-fault");
        if (onFault && planFile == null && !named.isGiven()) {
            replan.error("there is no plan to change; name one with 'plan', or write 'plan: optimise'");
        }
        Search search =
                f.get("search").read(fields -> SearchReader.read(fields, park, setting.timing, optimise, onFault));
        // Against a broken model, a plan's mistakes would be mere echoes.
        Plan plan = modelSound
                ? planPath.map(path -> PlanReader.read(path, park.production(), setting.timing, problems))
                        .orElse(null)
                : null;
        Scenario scenario = new Scenario(park, setting.timing, weather, forecast, plan, faults, skies.random());
        if (modelSound) {
            LikelyMistakes.ofTariffs(park).forEach(f.get("model")::warn);
        }
        if (modelSound && plan == null && !optimise) {
            LikelyMistakes.withoutPlan(park.production()).forEach(f.get("model")::warn);
        }
        Node root = f.owner().node();
        Sizing sizing = f.get("sizing")
                .readIfGiven(own ->
                        SizingReader.read(own, scenario, search, changes -> typicalDay((Node.Entries) root, changes)));
        Pricing pricing = f.get("pricing").readIfGiven(own -> PricingReader.read(own, scenario, setting.series));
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

    private Loaded typicalDay(Node.Entries root, Node changes) {
        return Value.root(Overlay.merge(root.with("sizing", null), changes), context)
                .read(this::scenario);
    }

    private Setting model(Fields model, Fields scenario) {
        model.get("format");
        model.get("extend");
        Site site = model.get("site").read(ScenarioReader::site);
        Timing timing = timing(scenario, site.zone());
        String currency = model.get("currency").text("");
        SeriesReader series = new SeriesReader(timing, currency);
        Names names = new Names();
        EnergyReader reader =
                new EnergyReader(names, series, timing, scenario.owner().has("weather"));
        Energy energy = reader.read(model);
        Production production = new ProductionReader(names, energy.buses(), timing).read(model);
        return new Setting(
                new Park(
                        model.get("name").text(""),
                        currency,
                        site,
                        reader.withRecoveries(energy, model, production),
                        production),
                timing,
                series);
    }

    private static Site site(Fields f) {
        Site site = new Site(
                f.get("latitude").number(Range.between(-90, 90), Double.NaN),
                f.get("longitude").number(Range.between(-180, 180), Double.NaN),
                Objects.requireNonNullElse(Times.zone(f.get("timezone")), ZoneOffset.UTC));
        f.check(
                Double.isNaN(site.latitude()) == Double.isNaN(site.longitude()),
                "",
                "give both latitude and longitude");
        return site;
    }

    /** After a mistake the horizon is a moment, so that no series is blamed for not covering it. */
    private static Timing timing(Fields f, ZoneId zone) {
        Value startValue = f.get("start");
        Optional<ZonedDateTime> start = startValue.scalar().flatMap(text -> Times.dateTime(text, zone));
        if (start.isEmpty()) {
            startValue
                    .scalar()
                    .ifPresent(
                            text -> startValue.error(
                                    Spelling.quote(text)
                                            + " is not a time that exists at the site between 1900 and 2200; write it like 2026-01-12T00:00"));
        }
        Value horizonValue = f.need("horizon");
        long horizon = horizonValue.positiveDuration(1);
        long step = step(f.get("step"));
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
                f.get("lookahead").positiveDuration(Ticks.DAY));
    }

    private static long step(Value value) {
        long step = value.positiveDuration(Ticks.HOUR);
        value.scalar()
                .filter(text -> text.matches("5|10|15|20|30|60"))
                .ifPresent(text ->
                        value.warn("a bare number is hours; write " + text + "min for minutes, or " + text + "h"));
        return step;
    }

    private static Fault fault(Fields f, Park park, Timing timing) {
        String target =
                f.need("target").reference("device, machine, workshop or transfer", Named.names(park.equipment()));
        long from = Times.point(f.need("at"), timing, 0);
        long length = f.need("for").duration(0);
        double capacity = f.get("capacity").number(Range.SHARE, 0);
        boolean announced = f.get("announced").flag();
        f.check(
                capacity == 0
                        || capacity == 1
                        || Named.indexOf(park.production().transfers(), target) < 0,
                "capacity",
                "a transfer is either up or down; leave this out");
        if (from >= timing.horizon() && timing.horizon() > 1) {
            f.owner().warn("the fault begins after the horizon's end, and does nothing");
        }
        return new Fault(target, from, from + length, capacity, announced);
    }
}
