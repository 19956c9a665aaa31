package parksim.cli;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import parksim.input.Loaded;
import parksim.input.Rewrite;
import parksim.input.text.BadInputException;
import parksim.model.Decimals;
import parksim.model.scenario.Sizing;
import parksim.output.SizingOutput;
import parksim.scheduling.Runner;
import parksim.sizing.Sizer;
import parksim.sizing.SizingResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The size command. */
@Command(
        name = "size",
        description = "Chooses capacities for annual cost and emissions, and writes the chosen design as a model.",
        footer = {"", "Example:", "  parksim size scenarios/semiconductor-sizing.yaml --method hansga2"})
final class SizeCommand extends ScenarioCommand {
    @Option(
            names = "--method",
            paramLabel = "exact|hansga2|nsga2",
            description = "Default: exact where it applies, else hansga2.")
    Sizer.@Nullable Method method;

    @Option(names = "--population", paramLabel = "N", description = "For the genetic methods (default: 100).")
    int population = 100;

    @Option(names = "--generations", paramLabel = "N", description = "For the genetic methods (default: 300).")
    int generations = 300;

    @Option(names = "--points", paramLabel = "N", description = "For the exact method (default: 40).")
    int points = 40;

    @Override
    Outcome execute() throws IOException {
        require(
                population >= 4 && population <= 100_000 && generations >= 1 && points >= 2,
                "--population must be from 4 to 100000, --generations 1 or more, and --points 2 or more");
        Loaded loaded = load(file, List.of(), null);
        Sizing sizing = loaded.sizing();
        if (sizing == null) {
            throw BadInputException.at(
                    file,
                    0,
                    "there is no 'sizing' section; 'parksim init DIR --example semiconductor-sizing' writes one to start from");
        }
        Optional<String> inexact = Sizer.inexact(sizing);
        require(
                method != Sizer.Method.EXACT || inexact.isEmpty(),
                "--method exact does not apply, as " + inexact.orElse("") + "; use hansga2");
        folder(List.of(SizingOutput.MODEL));
        SizingResult result = Sizer.size(
                sizing.withDays(day -> Runner.planned(day.scenario(), day.search(), tools(false))),
                method != null ? method : inexact.isEmpty() ? Sizer.Method.EXACT : Sizer.Method.HANSGA2,
                new Sizer.Effort(population, generations, points),
                tools(true));
        Rewrite model = loaded.source()
                .set(
                        List.of("model", "steering", "carbon_price_per_t"),
                        Decimals.text(result.design().carbonPricePerT(), 6));
        for (int i = 0; i < sizing.items().size(); i++) {
            model = model.resize(sizing.items().get(i), result.design().sizes()[i]);
        }
        return new Outcome(
                SizingOutput.of(result, model.modelText()),
                result.feasible() && !result.front().isEmpty() ? 0 : Main.VIOLATIONS);
    }
}
