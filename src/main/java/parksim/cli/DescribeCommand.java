package parksim.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import parksim.input.LikelyMistakes;
import parksim.input.Loaded;
import parksim.input.ScenarioReader;
import parksim.output.Description;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The describe command. */
@Command(
        name = "describe",
        description = "Checks the inputs without solving, shows what was understood, and warns of likely slips.",
        footer = {"", "Example:", "  parksim describe my-park/scenario.yaml"})
final class DescribeCommand implements Runnable {
    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "SCENARIO", description = "The scenario's YAML file.")
    Path file;

    @Option(names = "--plan", paramLabel = "FILE", description = "A plan to use instead of the scenario's.")
    @Nullable
    Path plan;

    @Option(names = "--set", paramLabel = "path=value", description = "Changes one value.")
    List<String> settings = new ArrayList<>();

    @Option(names = "--json", description = "Prints JSON instead of text.")
    boolean json;

    @Mixin
    UnusedOptions unused = new UnusedOptions();

    @Override
    public void run() {
        PrintWriter err = spec.commandLine().getErr();
        unused.remark(err);
        Loaded loaded = ScenarioReader.read(file, settings, plan);
        Description description = new Description(
                loaded.scenario(),
                loaded.weatherSource(),
                loaded.series().stream()
                        .map(note -> new Description.Line(
                                note.path(), note.source(), note.unit(), note.zone(), note.series()))
                        .toList(),
                Stream.concat(loaded.warnings().stream(), LikelyMistakes.of(loaded).stream())
                        .toList());
        spec.commandLine().getOut().print(json ? description.json() : description.text());
        spec.commandLine().getOut().flush();
        description.warnings().forEach(warning -> err.println("warning: " + warning));
    }
}
