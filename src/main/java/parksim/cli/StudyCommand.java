package parksim.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import parksim.app.Outcome;
import parksim.app.Study;
import parksim.input.text.Spelling;
import parksim.study.Case;
import parksim.study.Experiment;
import parksim.study.Measures;
import parksim.study.Precision;
import parksim.study.Replications;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The study command. */
@Command(
        name = "study",
        description = "Makes many runs: with random failures, times and weather, or with faults injected in turn.",
        footer = {
            "",
            "Examples:",
            "  parksim study scenarios/semiconductor-study.yaml --replications 200",
            "  parksim study park.yaml --replications 10000 --verdicts-only",
            "  parksim study park.yaml --sweep --durations 2h,8h",
            "  parksim study park.yaml --given grid",
            "  parksim study park.yaml --ride-through grid",
            "  parksim study park.yaml --replications 100 --vary buffers.pulp.capacity=4,8"
        })
final class StudyCommand extends ExperimentCommand {
    private static final long USUAL_REPLICATIONS = 100;
    private static final long USUAL_CAP = 100_000;
    private static final int MOST_CASES = 200;

    @Parameters(paramLabel = "SCENARIO", description = "The scenario's YAML file.")
    Path file;

    @Option(names = "--plan", paramLabel = "FILE", description = "A plan to use instead of the scenario's.")
    @Nullable
    Path plan;

    @Option(
            names = "--until-precision",
            paramLabel = "FIGURE=WIDTH",
            description =
                    "Stops once the figure's 95%% interval is within the width of its mean, as in cost.total=0.1%% or on_time=0.02.")
    @Nullable
    String precision;

    @Option(
            names = "--vary",
            paramLabel = "path=v1,v2,...",
            description = "Compares these values of one key; given twice, every combination.")
    List<String> variations = new ArrayList<>();

    @Option(
            names = "--skip-causes",
            description =
                    "Does not trace losses to equipment, which saves up to seven more runs of each future with losses.")
    boolean skipCauses;

    @Option(
            names = "--verdicts-only",
            description =
                    "Gives the chance of being on time, but no costs. That is far faster where supply provably suffices.")
    boolean verdictsOnly;

    @Mixin
    SweepOptions sweep = new SweepOptions();

    private @Nullable Precision rule;

    @Override
    Path scenarioFile() {
        return file;
    }

    @Override
    Outcome execute() {
        sweep.requireMatching();
        require(
                !verdictsOnly || (!sweep.wanted && sweep.rideThrough.isEmpty()),
                "--verdicts-only is for random futures; leave it out with --sweep and --ride-through");
        if (!sweep.rideThrough.isEmpty()) {
            require(
                    precision == null && variations.isEmpty() && given == null,
                    "--ride-through has one case and outages of its own; leave out --until-precision, --vary and --given");
            Case subject = cases(variants()).get(0);
            return new Study(this, this)
                    .rideThrough(
                            subject,
                            sweep.rideThrough(
                                    subject.scenario(), replications != null ? replications : USUAL_REPLICATIONS));
        }
        if (sweep.wanted) {
            require(
                    replications == null && precision == null && variations.isEmpty() && given == null,
                    "a sweep has nothing random and one case; leave out --replications, --until-precision, --given and --vary");
            Case subject = cases(variants()).get(0);
            return new Study(this, this).sweep(subject, sweep.settings(subject.scenario()));
        }
        long count = replications != null
                ? replications
                : precision != null
                        ? USUAL_CAP
                        : variations.isEmpty() || given != null || verdictsOnly ? USUAL_REPLICATIONS : 0;
        Replications.Depth depth = verdictsOnly
                ? Replications.Depth.VERDICTS
                : skipCauses ? Replications.Depth.FIGURES : Replications.Depth.CAUSES;
        Outcome outcome = new Study(this, this).replicate(cases(variants()), count, depth, this::stoppingRule);
        if (rule != null && !rule.reached()) {
            warn("the precision asked for was not reached in " + count + " replications");
        }
        return outcome;
    }

    private Predicate<Experiment.Row> stoppingRule(Replications study) {
        if (precision == null) {
            return row -> false;
        }
        Matcher form = Pattern.compile("(.+)[=:](\\d*\\.?\\d+)(%?)").matcher(precision);
        require(form.matches(), "--until-precision: write it like cost.total=0.1% or on_time=0.02");
        List<String> names = study.columns().stream().map(Measures::name).toList();
        require(
                names.contains(form.group(1)),
                "--until-precision: unknown figure " + Spelling.quote(form.group(1)) + "; "
                        + Spelling.hint(form.group(1), names));
        boolean relative = !form.group(3).isEmpty();
        rule = new Precision(
                study,
                names.indexOf(form.group(1)),
                Double.parseDouble(form.group(2)) / (relative ? 100 : 1),
                relative);
        return rule;
    }

    private List<Variant> variants() {
        List<List<String>> combinations = List.of(List.of());
        for (String variation : variations) {
            int equals = variation.indexOf('=');
            require(equals > 0, "--vary: write it like storages.battery.capacity_kwh=0,500,1000");
            List<String> values = splitOutsideBrackets(variation.substring(equals + 1));
            require(
                    (long) combinations.size() * values.size() <= MOST_CASES,
                    "--vary: that is more than the limit of " + MOST_CASES + " combinations");
            combinations = combinations.stream()
                    .flatMap(before -> values.stream().map(value -> Stream.concat(
                                    before.stream(), Stream.of(variation.substring(0, equals + 1) + value))
                            .toList()))
                    .toList();
        }
        return combinations.stream()
                .map(changes -> new Variant(String.join(", ", changes), file, changes, plan))
                .toList();
    }

    private static List<String> splitOutsideBrackets(String text) {
        List<String> values = new ArrayList<>();
        int depth = 0;
        int begin = 0;
        for (int i = 0; i <= text.length(); i++) {
            char next = i < text.length() ? text.charAt(i) : ',';
            depth += next == '[' || next == '{' ? 1 : next == ']' || next == '}' ? -1 : 0;
            if (next == ',' && (depth == 0 || i == text.length())) {
                values.add(text.substring(begin, i).strip());
                begin = i + 1;
            }
        }
        return values;
    }
}
