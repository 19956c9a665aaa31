package parksim.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import parksim.app.Outcome;
import parksim.app.Study;
import parksim.study.Replications;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** The compare command. */
@Command(
        name = "compare",
        description = "Sets scenarios or plans side by side; with --replications, as paired differences.",
        footer = {
            "",
            "A plan belongs to the scenario named before it, and takes the place of that scenario's own if two or more follow.",
            "",
            "Examples:",
            "  parksim compare scenarios/semiconductor-120h.yaml scenarios/semiconductor-120h-fault.yaml",
            "  parksim compare park.yaml early.csv late.csv --replications 200"
        })
final class CompareCommand extends ExperimentCommand {
    @Parameters(arity = "1..*", paramLabel = "SCENARIO|PLAN", description = "YAML scenarios, and CSV or .xlsx plans.")
    List<Path> files;

    @Override
    Path scenarioFile() {
        return files.get(0);
    }

    @Override
    Outcome execute() {
        require(files.size() > 1, "name two scenarios or more, or one with its plans");
        require(given == null || replications != null, "--given goes with --replications");
        require(!isPlan(files.get(0)), "name a scenario before its plans");
        List<Variant> variants = new ArrayList<>();
        Path scenario = files.get(0);
        for (int i = 0; i < files.size(); i++) {
            Path file = files.get(i);
            scenario = isPlan(file) ? scenario : file;
            if (isPlan(file)
                    || files.stream()
                                    .skip(i + 1L)
                                    .takeWhile(CompareCommand::isPlan)
                                    .count()
                            < 2) {
                variants.add(new Variant(label(file), scenario, List.of(), isPlan(file) ? file : null));
            }
        }
        return new Study(this, this)
                .replicate(
                        cases(variants),
                        replications == null ? 0 : replications,
                        Replications.Depth.FIGURES,
                        study -> row -> false);
    }

    private static boolean isPlan(Path file) {
        return file.toString().matches("(?i).*\\.(csv|tsv|txt|xlsx)");
    }

    /** As much of the path's end as tells it from the others. */
    private String label(Path given) {
        Path file = given.toAbsolutePath().normalize();
        for (int parts = 1; parts <= file.getNameCount(); parts++) {
            Path end = file.subpath(file.getNameCount() - parts, file.getNameCount());
            if (files.stream()
                    .map(other -> other.toAbsolutePath().normalize())
                    .noneMatch(other -> !other.equals(file) && other.endsWith(end))) {
                return end.toString().replace('\\', '/');
            }
        }
        return given.toString().replace('\\', '/');
    }
}
