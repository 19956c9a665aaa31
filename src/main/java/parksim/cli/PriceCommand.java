package parksim.cli;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import parksim.input.Loaded;
import parksim.input.Rewrite;
import parksim.input.text.BadInputException;
import parksim.model.Decimals;
import parksim.model.Named;
import parksim.model.Ticks;
import parksim.model.energy.Energy;
import parksim.model.energy.Fleet;
import parksim.model.energy.Load;
import parksim.model.scenario.Pricing;
import parksim.model.scenario.Scenario;
import parksim.output.PricingOutput;
import parksim.pareto.Swarm;
import parksim.pricing.PricingResult;
import parksim.scheduling.Runner;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The price command. */
@Command(
        name = "price",
        description = "Sets an operator's prices for profit and flexibility, against an aggregator and vehicles.",
        footer = {"", "Example:", "  parksim price scenarios/multi-party-day.yaml"})
final class PriceCommand extends ScenarioCommand {
    @Option(names = "--method", paramLabel = "dbo-pso|pso", description = "Default: dbo-pso.")
    String method = "dbo-pso";

    @Option(names = "--population", paramLabel = "N", description = "Particles (default: 50).")
    int population = 50;

    @Option(
            names = {"--generations", "--iterations"},
            paramLabel = "N",
            description = "Iterations (default: 200).")
    int generations = 200;

    @Override
    Outcome execute() throws IOException {
        require(List.of("dbo-pso", "pso").contains(method), "--method must be dbo-pso or pso");
        require(
                population >= 4 && population <= 100_000 && generations >= 1,
                "--population must be from 4 to 100000, and --generations 1 or more");
        Loaded loaded = load(file, List.of(), null);
        Pricing pricing = loaded.pricing();
        if (pricing == null) {
            throw BadInputException.at(
                    file,
                    0,
                    "there is no 'pricing' section; 'parksim init DIR --example multi-party-day' writes one to start from");
        }
        folder(List.of(PricingOutput.REPLAY, "prices.csv", "weather.csv"));
        Scenario scenario = Runner.planned(loaded.scenario(), loaded.search(), tools(false));
        PricingResult result = PricingResult.find(
                scenario,
                pricing,
                method.equals("pso") ? Swarm.Style.PSO : Swarm.Style.DBO_PSO,
                population,
                generations,
                tools(true));
        return new Outcome(
                PricingOutput.of(result, replay(loaded.source(), result)),
                result.run().feasible() ? 0 : Main.VIOLATIONS);
    }

    private static String replay(Rewrite source, PricingResult result) {
        Energy energy = result.run().park().energy();
        Rewrite replay = source.set(List.of("pricing"), "")
                .set(
                        List.of("model", "steering", "margin_price_per_kwh"),
                        Decimals.text(result.offer().marginPrice(), 6));
        for (int i = 0; i < result.pricing().tariffs().size(); i++) {
            String name = result.pricing().tariffs().get(i).name();
            String series = "{every: " + result.pricing().period() / Ticks.SECOND + "s, values: "
                    + Arrays.stream(result.offer().prices()[i])
                            .mapToObj(price -> Decimals.text(price, 9))
                            .toList() + "}";
            for (Fleet fleet : name.equals(Pricing.CHARGING) ? energy.fleets() : List.<Fleet>of()) {
                replay = replay.set(List.of("model", "fleets", fleet.name(), "tariff"), series);
            }
            replay = Named.indexOf(energy.buses(), name) < 0
                    ? replay
                    : replay.set(List.of("model", "buses", name, "tariff"), series);
        }
        for (Load load : energy.loads()) {
            replay = load.response().own()
                    ? replay.set(List.of("model", "loads", load.name(), "follows_tariff"), "true")
                    : replay;
        }
        for (Fleet fleet : energy.fleets()) {
            replay = replay.set(List.of("model", "fleets", fleet.name(), "follows_tariff"), "true");
        }
        return replay.scenarioText();
    }
}
