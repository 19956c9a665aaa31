package parksim.output.pages;

import java.util.List;
import parksim.model.scenario.Park;
import parksim.study.Measures;

/** How pages name one of a study's headline figures. */
record Figure(String label, String unit) {
    static Figure of(List<String> path, Park park) {
        return switch (Measures.name(path)) {
            case "cost.total" -> new Figure("Cost", RunPage.currency(park));
            case "cost_with_losses" -> new Figure("Cost with losses", RunPage.currency(park));
            case "losses.total" -> new Figure("Losses", RunPage.currency(park));
            case "bill" -> new Figure("Factory bill", RunPage.currency(park));
            case "co2_kg" -> new Figure("CO₂", "kg");
            case "unserved_kwh" -> new Figure("Unserved energy", "kWh");
            case "makespan_h" -> new Figure("Makespan", "h");
            default -> new Figure("Output", "units");
        };
    }
}
