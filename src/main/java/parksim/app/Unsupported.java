package parksim.app;

import java.util.List;
import parksim.input.Loaded;
import parksim.input.text.BadInputException;
import parksim.model.scenario.Scenario;
import parksim.scheduling.Scheduler;

/** Refuses by name the keys that a search would otherwise ignore. */
final class Unsupported {
    private Unsupported() {}

    /** {@code command} sizes or prices for production's mean draws. */
    static void refuseInstants(Loaded loaded, Scenario scenario, String command) {
        if (scenario.operating().instantSupply()) {
            throw BadInputException.at(
                    loaded.files().get(0),
                    0,
                    "'" + command
                            + "' works with each step's mean draw, and cannot hold 'supply: instant'; leave that key out, and try the result with 'parksim check'");
        }
    }

    static void refuseUnplannable(Loaded loaded, Scenario scenario) {
        List<String> keys = Scheduler.unplannable(scenario);
        if (!keys.isEmpty()) {
            throw BadInputException.at(
                    loaded.files().get(0),
                    0,
                    "the search for plans cannot take " + String.join(", ", keys)
                            + " into account; give a plan of your own, or run without one");
        }
    }
}
