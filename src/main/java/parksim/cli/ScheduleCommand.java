package parksim.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import parksim.app.Outcome;
import parksim.app.Schedule;
import parksim.input.Loaded;
import parksim.input.text.BadInputException;
import parksim.input.yaml.FlowText;
import parksim.model.factory.Production;
import parksim.output.format.Screen;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The schedule command. Its options are the scenario's search settings. */
@Command(
        name = "schedule",
        description =
                "Searches for a plan, writes plan.csv, and reports that plan's replay; exit 1 if none is feasible.",
        footer = {
            "",
            "Ctrl-C keeps the best plan so far.",
            "",
            "Examples:",
            "  parksim schedule scenarios/engine-day.yaml --minimise bill --deadline 19h",
            "  parksim schedule scenarios/paper-mills-day.yaml --time-limit 60s"
        })
final class ScheduleCommand extends ScenarioCommand {
    private final List<String> search = new ArrayList<>();

    @Option(
            names = "--robust",
            paramLabel = "N",
            description = "Picks among good plans by their outcome over N sampled futures.")
    @Nullable
    Integer futures;

    @Option(
            names = "--plan",
            paramLabel = "FILE",
            description =
                    "The plan to start from, in place of the scenario's. It may be partial, and its fixed rows are kept.")
    @Nullable
    Path plan;

    @Option(names = "--front", description = "Also gives makespan against cost, with a plan for each point.")
    boolean front;

    @Option(
            names = {"--minimise", "--minimize"},
            paramLabel = "makespan|bill|cost|blend|lateness|late-jobs",
            description = "The objective (default: cost).")
    void minimise(String value) {
        search.add("search.minimise=" + value);
    }

    @Option(
            names = "--deadline",
            paramLabel = "D",
            description = "When all work must be done (default: the horizon's end).")
    void deadline(String value) {
        search.add("search.deadline=" + value);
    }

    @Option(
            names = "--weight",
            paramLabel = "MU",
            description = "The makespan's weight in a blend, 0 to 1 (default: 0.5).")
    void weight(String value) {
        search.add("search.weight=" + value);
    }

    @Option(
            names = "--method",
            paramLabel = "ga|milp",
            description = "milp solves plan and dispatch together (default: ga).")
    void method(String value) {
        search.add("search.method=" + value);
    }

    @Option(
            names = "--time-limit",
            paramLabel = "T",
            description = "Searches for this long, such as 30s; results may then vary.")
    void timeLimit(String value) {
        search.add("search.time_limit=" + value);
    }

    @Option(
            names = "--evaluations",
            paramLabel = "N",
            description = "The budget without a time limit (default: by size).")
    void evaluations(String value) {
        search.add("search.evaluations=" + value);
    }

    @Option(names = "--population", paramLabel = "N", description = "The GA's population.")
    void population(String value) {
        search.add("search.population=" + value);
    }

    @Option(names = "--generations", paramLabel = "N", description = "The GA's generations.")
    void generations(String value) {
        search.add("search.generations=" + value);
    }

    @Override
    Outcome execute() {
        if (plan != null) {
            require(Files.isRegularFile(plan), "--plan: there is no file " + plan);
            search.add("plan=" + FlowText.of(plan.toString()));
        }
        Loaded loaded = load(
                file, Stream.concat(search.stream(), Stream.of("plan=optimise")).toList(), null);
        Production production = loaded.scenario().park().production();
        if (production.jobs().isEmpty()
                && production.workshops().isEmpty()
                && production.transfers().isEmpty()) {
            throw BadInputException.at(
                    file,
                    0,
                    "the model has no jobs, workshops or transfers, so there is nothing to plan; 'parksim dispatch' optimises its energy");
        }

        require(
                futures == null || (futures >= 2 && futures <= 100_000 && !front),
                "--robust takes from 2 to 100000 futures, and does not go with --front");
        Outcome outcome = new Schedule(front, futures == null ? 0 : futures).execute(loaded, this);
        String how = "To replay it: parksim run " + file + (settings.isEmpty() ? "" : ", with the same --set,")
                + " --plan FOLDER/plan.csv, where FOLDER holds these results.";
        return new Outcome(
                outcome.results()
                        .withText(
                                outcome.results().text() + new Screen().line("").line(how)),
                outcome.status());
    }
}
