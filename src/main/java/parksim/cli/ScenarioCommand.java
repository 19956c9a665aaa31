package parksim.cli;

import java.nio.file.Path;
import picocli.CommandLine.Parameters;

/** A command that takes one scenario. */
abstract class ScenarioCommand extends ResultCommand {
    @Parameters(paramLabel = "SCENARIO", description = "The scenario's YAML file.")
    Path file;

    @Override
    final Path scenarioFile() {
        return file;
    }
}
