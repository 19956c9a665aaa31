package parksim.cli;

import picocli.CommandLine.Parameters;
import java.nio.file.Path;
/** A command that takes one scenario. */
abstract class ScenarioCommand extends ResultCommand {
    @Parameters(paramLabel = "SCENARIO", description = "The scenario's YAML file.")
    Path file;

    @Override
    final Path scenarioFile() {
        return file;
    }
}
