package parksim.output.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import parksim.cosim.RunResult;
import parksim.cosim.books.Books;
import parksim.cosim.books.Losses;
import parksim.cosim.verdict.Violation;
import parksim.model.Decimals;
import parksim.model.LocalClock;
import parksim.model.Pairs;
import parksim.model.Ticks;
import parksim.model.energy.CostPart;
import parksim.model.energy.Energy;
import parksim.model.factory.Production;
import parksim.model.scenario.Park;
import parksim.model.scenario.Scenario;
import parksim.output.format.Screen;

/** A run on one screen. */
public final class RunText {
    private static final int MOST_CAUSES = 5;
    private static final int MOST_OUTPUTS = 5;

    private RunText() {}

    public static String verdict(RunResult run) {
        if (run.feasible()) {
            String served = run.books().unservedKwh() > 0 ? "Every critical load is served." : "Every load is served.";
            return run.park().production().resources().isEmpty() ? served : "The plan holds.";
        }
        return (run.park().production().resources().isEmpty() ? "Supply falls short: " : "The plan does not hold: ")
                + new Consequences(run).phrase() + ".";
    }

    public static String title(Scenario scenario) {
        String name = scenario.park().name();
        return (name.isEmpty() ? "" : name + ", ")
                + Screen.number(Ticks.hours(scenario.timing().horizon())) + " h from "
                + new LocalClock(scenario.timing()).inFull(0);
    }

    public static String summary(RunResult run, String verdict) {
        Screen screen = new Screen().line(title(run.scenario())).line(verdict);
        addCauses(screen, run, MOST_CAUSES);
        if (!run.feasible()) {
            screen.line("  'parksim check' tells "
                    + (run.violations().size() == 1
                            ? "it"
                            : "the " + Screen.number(run.violations().size()) + " violations")
                    + " in full.");
        }
        screen.line("");
        Park park = run.park();
        Books books = run.books();
        output(run).ifPresent(output -> screen.item("Output", output));
        if (!park.production().resources().isEmpty()) {
            screen.item(
                    "Makespan",
                    run.makespan() == Ticks.NEVER
                            ? "unfinished"
                            : Screen.number(Ticks.hours(run.makespan())) + " h"
                                    + (run.makespanOmitsScrap() ? ", without the scrapped orders" : ""));
        }
        if (run.lateHours() > 0) {
            screen.item(
                    "Late",
                    Decimals.counted(
                                    (double) run.lateness().filter(by -> by > 0).count(), "job") + ", by "
                            + Screen.number(run.lateHours()) + " h in all");
        }
        screen.item("Cost", Screen.money(books.totalCost(), park));
        Arrays.stream(CostPart.values())
                .filter(part -> Math.abs(books.cost(part)) > 1e-9)
                .forEach(part -> screen.item("  " + part.label(), Screen.number(books.cost(part))));
        Losses losses = run.losses();
        if (losses.total() > 0) {
            screen.item("Losses", Screen.money(losses.total(), park));
            Pairs.each(
                    List.of("late", "scrap", "shortfall", "unserved"),
                    List.of(losses.late(), losses.scrap(), losses.shortfall(), losses.unserved()),
                    (part, amount) -> {
                        if (amount > 0) {
                            screen.item("  " + part, Screen.number(amount));
                        }
                    });
            screen.item("With losses", Screen.money(run.costWithLosses(), park));
        }
        if (books.bill() != 0) {
            screen.item("Factory bill", Screen.money(books.bill(), park) + unbilled(park));
            if (Math.abs(books.bill() - books.totalCost()) > 1e-6 * Math.abs(books.bill())) {
                screen.item(
                        "",
                        "production's draws at the tariff; the cost also counts " + String.join(", ", besideBill(run)));
            }
        }
        if (!park.energy().buses().isEmpty()) {
            screen.item("CO2", Screen.number(books.co2Kg() / 1000) + " t")
                    .item("Unserved", Screen.number(books.unservedKwh()) + " kWh");
        }
        return screen.toString();
    }

    /** What makes the park's cost differ from the factories' bill. */
    private static List<String> besideBill(RunResult run) {
        Energy energy = run.park().energy();
        Map<String, Boolean> counted = new LinkedHashMap<>();
        counted.put("other loads", energy.busesInDemand().findAny().isPresent());
        counted.put("own supply", energy.buses().stream().anyMatch(bus -> !energy.feeding(bus.name())
                .isEmpty()));
        counted.put(
                "the markets' own prices",
                energy.buses().stream().anyMatch(bus -> bus.tariff() != null)
                        || !unbilled(run.park()).isEmpty());
        counted.put(
                "charges",
                Arrays.stream(CostPart.values())
                        .anyMatch(part -> part != CostPart.ENERGY && run.books().cost(part) != 0));
        List<String> reasons = counted.keySet().stream().filter(counted::get).toList();
        return reasons.isEmpty() ? List.of("charges") : reasons;
    }

    private static String unbilled(Park park) {
        List<String> buses = park.production().busesDrawn().stream()
                .filter(bus -> park.energy().tariff(park.energy().bus(bus)).isEmpty())
                .toList();
        return buses.isEmpty()
                ? ""
                : ", with no tariff for "
                        + (buses.size() > MOST_OUTPUTS ? buses.size() + " buses" : String.join(", ", buses));
    }

    /** The verdict with every cause and every violation. */
    public static String check(RunResult run) {
        Screen screen = new Screen().line(verdict(run));
        addCauses(screen, run, Integer.MAX_VALUE);
        if (!run.feasible()) {
            String kinds = run.violations().stream()
                    .collect(Collectors.groupingBy(Violation::kind, TreeMap::new, Collectors.counting()))
                    .entrySet()
                    .stream()
                    .map(count -> count.getValue() + " " + count.getKey().label())
                    .collect(Collectors.joining(", "));
            screen.line("").line(Decimals.counted(run.violations().size(), "violation") + " (" + kinds + "):");
            run.violations().forEach(violation -> screen.item(violation.kind().label(), violation.message()));
        }
        return screen.toString();
    }

    private static void addCauses(Screen screen, RunResult run, int most) {
        List<RootCause> causes = RootCause.of(run);
        causes.stream().limit(most).forEach(cause -> {
            screen.line("").line("  " + cause.cause() + ":");
            cause.effects().forEach(effect -> screen.line("    " + effect));
        });
        if (causes.size() > most) {
            screen.line("").line("  ... and " + Decimals.counted(causes.size() - most, "more cause") + ".");
        }
    }

    /** Finished jobs, and the buffers where material ends up. */
    public static Optional<String> output(RunResult run) {
        Production production = run.park().production();
        List<String> parts = new ArrayList<>();
        if (!production.jobs().isEmpty()) {
            parts.add(run.production().jobs().stream()
                            .filter(job -> job.end() != Ticks.NEVER)
                            .count() + " of " + production.jobs().size() + " jobs");
        }
        Pairs.each(production.buffers(), run.production().finalLevels(), (buffer, level) -> {
            if (production.isProduct(buffer) && parts.size() < MOST_OUTPUTS) {
                parts.add(Screen.number(level) + " " + buffer.name());
            }
        });
        return parts.isEmpty() ? Optional.empty() : Optional.of(String.join(", ", parts));
    }
}
