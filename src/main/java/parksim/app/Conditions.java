package parksim.app;

import java.util.List;
import org.jspecify.annotations.Nullable;
import parksim.chance.Given;
import parksim.input.text.BadInputException;
import parksim.input.text.Spelling;
import parksim.model.Equipment;
import parksim.model.Named;
import parksim.model.scenario.Scenario;

/** Turns the element that --given names into a condition on random futures. */
final class Conditions {
    private Conditions() {}

    /** @throws BadInputException if futures cannot be conditioned on it exactly */
    static @Nullable Given given(@Nullable String name, Scenario scenario) {
        if (name == null) {
            return null;
        }
        List<Equipment> all = scenario.park().equipment();
        int index = Named.indexOf(all, name);
        if (index < 0) {
            throw new BadInputException(
                    "--given: unknown element " + Spelling.quote(name) + "; " + Spelling.hint(name, Named.names(all)));
        }
        long horizon = scenario.timing().horizon();
        Given.obstacle(all.get(index), horizon).ifPresent(obstacle -> {
            throw new BadInputException("--given: " + obstacle);
        });
        return Given.of(all.get(index), horizon);
    }
}
