package parksim.output;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import parksim.model.Decimals;
import parksim.model.Named;
import parksim.model.Pairs;
import parksim.model.Ticks;
import parksim.model.Words;
import parksim.model.scenario.Park;
import parksim.output.files.Results;
import parksim.output.format.Content;
import parksim.output.format.Csv;
import parksim.output.format.Json;
import parksim.output.format.Screen;
import parksim.output.pages.Figure;
import parksim.output.pages.Page;
import parksim.output.pages.Panel;
import parksim.output.pages.RunPage;
import parksim.sizing.SizingResult;

/** The results of sizing. */
public final class SizingOutput {
    public static final String MODEL = "model.yaml";
    public static final String DESIGN = "design.yaml";

    private static final int MOST_NAMED = 5;

    private SizingOutput() {}

    /** {@code model} is the chosen design as a model file, and {@code design} its changes alone. */
    public static Results of(SizingResult result, String model, String design) {
        Park park = result.days().get(0).park();
        Map<String, Object> payments = new LinkedHashMap<>();
        result.paymentsByZone()
                .forEach(
                        (zone, own) -> payments.put(zone, Json.object("paid", own.paid(), "received", own.received())));
        Results results = new Results(
                        Results.header(park),
                        Map.of("front.csv", front(result)),
                        text(result, park),
                        () -> page(result, park))
                .withFigures(
                        "feasible",
                        result.feasible(),
                        "method",
                        method(result),
                        "points",
                        result.front().size(),
                        "annual_cost",
                        result.annualCost(),
                        "co2_t",
                        result.co2T(),
                        "cost",
                        result.costByPart(),
                        "capacities",
                        sizes(result),
                        "steering_carbon_price_per_t",
                        result.design().carbonPricePerT(),
                        "zone_payments",
                        payments,
                        "annual_cost_without",
                        Objects.requireNonNullElse(result.annualCostWithout(), Double.NaN));
        return result.feasible()
                ? results.withFile(MODEL, Content.of(model)).withFile(DESIGN, Content.of(design))
                : results;
    }

    private static String method(SizingResult result) {
        return result.method().name().toLowerCase(Locale.ROOT);
    }

    private static Map<String, Double> sizes(SizingResult result) {
        Map<String, Double> sizes = new LinkedHashMap<>();
        Pairs.each(
                result.sizing().items(),
                Arrays.stream(result.design().sizes()).boxed().toList(),
                (item, size) -> sizes.put(item.name(), size));
        return sizes;
    }

    private static Content front(SizingResult result) {
        List<String> header = Stream.of(
                        List.of("annual_cost", "co2_t"),
                        Named.names(result.sizing().items()),
                        List.of("steering_carbon_price_per_t", "chosen"))
                .flatMap(List::stream)
                .toList();
        return Csv.table(
                header, csv -> IntStream.range(0, result.front().size()).forEach(i -> {
                    SizingResult.Point point = result.front().get(i);
                    csv.cells(Stream.of(
                                    new double[] {point.annualCost(), point.co2T()},
                                    point.design().sizes(),
                                    new double[] {point.design().carbonPricePerT(), i == result.chosen() ? 1 : 0})
                            .flatMapToDouble(Arrays::stream)
                            .map(value -> Decimals.round(value, 6))
                            .boxed()
                            .toList());
                }));
    }

    private static String verdict(SizingResult result, Park park) {
        if (result.feasible() && !result.front().isEmpty()) {
            return "The chosen design costs " + Screen.money(result.annualCost(), park) + " and emits "
                    + Screen.rounded(result.co2T()) + " t of CO2 a year." + saving(result, park);
        }
        return result.days().stream()
                .flatMap(run -> run.violations().stream())
                .findFirst()
                .map(violation -> "No design was found that serves every load. With the "
                        + (result.front().isEmpty() ? "largest" : "catalogue's") + " sizes, " + violation.message()
                        + ".")
                .orElse("The search found no design that serves every load, although the largest sizes do.");
    }

    private static String saving(SizingResult result, Park park) {
        Double without = result.annualCostWithout();
        if (without == null) {
            return "";
        }
        double saving = without - result.annualCost();
        return Math.abs(saving) <= 1e-6 * Math.abs(without)
                ? " None of the equipment pays."
                : " With its investment, that is " + Screen.money(Math.abs(saving), park)
                        + (saving > 0 ? " less" : " more") + " than without the equipment.";
    }

    /** What the answer rests on. */
    private static List<String> remarks(SizingResult result) {
        Map<String, Double> sizes = sizes(result);
        List<String> atMost = Named.names(result.sizing().items().stream()
                .filter(item ->
                        item.min() < item.max() && sizes.getOrDefault(item.name(), 0.0) >= item.max() * (1 - 1e-6))
                .toList());
        List<String> remarks = new ArrayList<>();
        if (result.feasible() && !atMost.isEmpty()) {
            remarks.add("'max' limits the size of " + Words.list(atMost, MOST_NAMED) + "; more may pay.");
        }
        long horizon = result.days().get(0).scenario().timing().horizon();
        if (result.days().size() == 1 && horizon < 364 * Ticks.DAY) {
            remarks.add("The scenario's " + Screen.duration(horizon) + " stand for the whole year.");
        }
        return remarks;
    }

    private static Optional<String> steering(SizingResult result, Park park) {
        double price = result.design().carbonPricePerT();
        return price == 0
                ? Optional.empty()
                : Optional.of("It must be run with a steering price of " + Screen.money(price, park)
                        + " per t of CO2, which nobody pays. Run for cost alone, it may emit far more.");
    }

    private static String unit(Park park, String item) {
        return Named.indexOf(park.energy().storages(), item) >= 0 ? "kWh" : "kW";
    }

    private static List<List<String>> payments(SizingResult result, Park park) {
        List<List<String>> rows = new ArrayList<>(List.of(
                List.of("zone", Panel.label("pays", park.currency()), Panel.label("receives", park.currency()))));
        result.paymentsByZone()
                .forEach((zone, own) ->
                        rows.add(List.of(zone, Screen.number(own.paid()), Screen.number(own.received()))));
        return rows;
    }

    private static String text(SizingResult result, Park park) {
        boolean rounded = result.chosen() >= 0
                && !Arrays.equals(
                        result.design().sizes(),
                        result.front().get(result.chosen()).design().sizes());
        Screen screen = new Screen().line(verdict(result, park));
        if (rounded || result.front().size() > 1) {
            screen.line((rounded ? "It is the catalogue's nearest to one of " : "It is one of ")
                    + result.front().size() + " on the front, by the " + method(result) + " method.");
        }
        remarks(result).forEach(screen::line);
        steering(result, park).ifPresent(screen::line);
        screen.line("");
        result.costByPart().forEach((part, amount) -> {
            if (Math.abs(amount) > 1e-6) {
                screen.item(Figure.costPart(part), Screen.number(amount));
            }
        });
        List<List<String>> rows = new ArrayList<>(List.of(List.of("equipment", "size", "")));
        sizes(result)
                .forEach((name, size) ->
                        rows.add(List.of(name, Screen.number(Decimals.round(size, 1)), unit(park, name))));
        screen.line("").table(rows);
        return (result.paymentsByZone().isEmpty() ? screen : screen.line("").table(payments(result, park))).toString();
    }

    private static Panel frontPlot(SizingResult result, String currency) {
        return Panel.plot(
                "Annual cost against emissions",
                "points",
                "CO₂ (t a year)",
                Panel.label("annual cost", currency),
                List.of(
                        new Panel.Line("chosen", List.of(List.of(result.co2T(), result.annualCost()))),
                        new Panel.Line(
                                "front",
                                result.front().stream()
                                        .map(point -> List.of(point.co2T(), point.annualCost()))
                                        .toList())));
    }

    private static Page page(SizingResult result, Park park) {
        String currency = RunPage.currency(park);
        Map<String, Double> parts = result.costByPart();
        parts.values().removeIf(amount -> Math.abs(amount) < 1e-6);
        List<Panel> panels = new ArrayList<>();
        if (result.front().size() > 1) {
            panels.add(frontPlot(result, currency));
        }
        panels.add(Panel.bars("Annual cost by part", currency, parts));
        for (String unit : List.of("kW", "kWh")) {
            Map<String, Double> sizes = sizes(result);
            sizes.keySet().removeIf(name -> !unit(park, name).equals(unit));
            if (!sizes.isEmpty()) {
                panels.add(Panel.bars(unit.equals("kW") ? "Capacities" : "Storage", unit, sizes));
            }
        }
        if (!result.paymentsByZone().isEmpty()) {
            panels.add(Panel.table("Payments between zones, a year", payments(result, park)));
        }
        return new Page(
                park.name().isEmpty() ? "Sizing" : park.name() + ", sizing",
                verdict(result, park),
                result.feasible(),
                List.of(
                        new Page.Card("Annual cost", result.annualCost(), park.currency(), "annual_cost"),
                        new Page.Card("CO₂ a year", result.co2T(), "t", "co2_t"),
                        new Page.Card(
                                "Investment a year",
                                result.design().yearlyInvestment(result.sizing()),
                                park.currency(),
                                "cost.investment"),
                        new Page.Card(
                                "Steering price per t of CO₂",
                                result.design().carbonPricePerT(),
                                park.currency(),
                                "steering_carbon_price_per_t"),
                        new Page.Card("Designs on the front", result.front().size(), "", "points")),
                List.of(new Page.Section("The chosen design", true, panels)),
                Map.of(),
                remarks(result),
                List.of());
    }
}
