package parksim.app;

import java.util.Arrays;
import java.util.List;
import parksim.input.Loaded;
import parksim.input.Rewrite;
import parksim.model.Decimals;
import parksim.model.Named;
import parksim.model.Ticks;
import parksim.model.energy.Energy;
import parksim.model.energy.Load;
import parksim.model.scenario.Pricing;
import parksim.model.scenario.Scenario;
import parksim.output.PricingOutput;
import parksim.pareto.Swarm;
import parksim.pricing.PricingResult;

/** Sets an operator's prices, and writes the scenario that replays them. */
public record Price(Swarm.Style style, int particles, int iterations) {
    public Outcome execute(Loaded loaded, Pricing pricing, Caller caller) {
        caller.expect(List.of(PricingOutput.REPLAY, "prices.csv", "weather.csv"));
        Scenario scenario = Run.planned(loaded.scenario(), loaded.search(), caller);
        PricingResult result =
                PricingResult.find(scenario, pricing, style, particles, iterations, caller.context(true));
        return Outcome.of(
                PricingOutput.of(result, replay(loaded.source(), result)),
                result.run().feasible());
    }

    private static String replay(Rewrite source, PricingResult result) {
        Energy energy = result.run().park().energy();
        List<String> fleets = Named.names(energy.fleets());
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
            for (String fleet : name.equals(Pricing.CHARGING) ? fleets : List.<String>of()) {
                replay = replay.set(List.of("model", "fleets", fleet, "tariff"), series);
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
        for (String fleet : fleets) {
            replay = replay.set(List.of("model", "fleets", fleet, "follows_tariff"), "true");
        }
        return replay.scenarioText();
    }
}
