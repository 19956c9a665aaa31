package parksim;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import parksim.audit.Audit;
import parksim.cosim.CoSimulation;
import parksim.cosim.RunOptions;
import parksim.cosim.RunResult;
import parksim.cosim.books.Interval;
import parksim.input.Loaded;
import parksim.input.ScenarioReader;
import parksim.input.text.BadInputException;
import parksim.model.Decimals;
import parksim.model.Named;
import parksim.model.Ticks;
import parksim.model.scenario.Scenario;
import parksim.production.log.Activity;
import parksim.production.log.Timelines;
import parksim.solver.EngineChoice;

/** A small scenario written in a test, with its side files, in a folder of its own. */
public final class Sketch {
    /** One bus, fed at a price of 1. */
    public static final String GRID =
            """
            buses: {power: {carrier: electricity}}
            markets: {grid: {bus: power, buy_price: 1}}
            """;

    private final Path folder;
    private final List<String> settings = new ArrayList<>();
    private Path plan;

    private Sketch(String scenario, String model) {
        try {
            folder = Files.createTempDirectory(Files.createDirectories(Path.of("target", "sketches")), "sketch");
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        with("scenario.yaml", "format: 1\nmodel: model.yaml\n" + scenario + "\n")
                .with("model.yaml", model);
    }

    public static Sketch of(String scenario, String model) {
        return new Sketch(scenario, model);
    }

    public Sketch with(String name, String text) {
        return with(name, text.getBytes(UTF_8));
    }

    public Sketch with(String name, byte[] bytes) {
        try {
            Files.write(folder.resolve(name), bytes);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return this;
    }

    public Sketch plan(String... lines) {
        plan = path("plan.csv");
        return with("plan.csv", String.join("\n", lines));
    }

    public Sketch set(String... more) {
        settings.addAll(List.of(more));
        return this;
    }

    public void delete() {
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                Files.delete(file);
            }
            Files.delete(folder);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public Path path(String name) {
        return folder.resolve(name);
    }

    public String file() {
        return path("scenario.yaml").toString();
    }

    public Loaded load() {
        return ScenarioReader.read(path("scenario.yaml"), settings, plan);
    }

    public Scenario scenario() {
        return load().scenario();
    }

    public RunResult run() {
        return run(EngineChoice.NATIVE);
    }

    public RunResult run(EngineChoice engine) {
        return Audit.passed(CoSimulation.run(scenario(), RunOptions.on(engine)));
    }

    public RunResult dispatch(EngineChoice engine) {
        return Audit.passed(CoSimulation.dispatch(scenario(), RunOptions.on(engine)));
    }

    /** Dispatches with both engines, and holds each to a cost worked by hand. */
    public RunResult costs(double expected) {
        assertThat(dispatch(EngineChoice.OJALGO).books().totalCost())
                .as("ojAlgo")
                .isCloseTo(expected, within(1e-4));
        RunResult run = dispatch(EngineChoice.NATIVE);
        assertThat(run.books().totalCost()).as("OR-Tools").isCloseTo(expected, within(1e-4));
        return run;
    }

    /** The message with which the input is refused, with paths relative to the sketch. */
    public String refusal() {
        BadInputException mistake = catchThrowableOfType(BadInputException.class, this::load);
        assertThat(mistake).as("the refusal").isNotNull();
        return mistake.getMessage().replace(folder + File.separator, "");
    }

    /** Reads like a Gantt chart, without the idle stretches: "0-2 A, 2-4 blocked". */
    public static String timeline(RunResult run, String resource) {
        return new Timelines(run.production())
                .of(resource).stream()
                        .filter(span -> span.activity() != Activity.IDLE)
                        .map(span -> {
                            String work =
                                    span.subject().isEmpty() ? "level " + Decimals.brief(span.level()) : span.subject();
                            return Decimals.brief(Ticks.hours(span.from())) + "-"
                                    + Decimals.brief(Ticks.hours(span.to())) + " "
                                    + (span.activity() == Activity.WORKING
                                            ? work
                                            : span.activity().label());
                        })
                        .collect(Collectors.joining(", "));
    }

    /** An element's power into a bus, step by step: "20 40 0". */
    public static String flow(RunResult run, String element, String bus) {
        List<BitSet> buses = Interval.busesByResource(run.park());
        return run.intervals().stream()
                .flatMap(interval -> interval.flows(run.park(), buses).stream())
                .filter(flow -> flow.element().equals(element) && flow.bus().equals(bus))
                .map(flow -> Decimals.text(flow.kw(), 3))
                .collect(Collectors.joining(" "));
    }

    public static double level(RunResult run, String buffer) {
        return run.production()
                .finalLevels()
                .get(Named.indexOf(run.park().production().buffers(), buffer));
    }

    public static List<String> messages(RunResult run) {
        return run.violations().stream()
                .map(violation -> violation.kind().label() + ": " + violation.message())
                .toList();
    }
}
