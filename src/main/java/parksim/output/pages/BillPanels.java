package parksim.output.pages;

import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import parksim.cosim.RunResult;
import parksim.cosim.books.Bill;
import parksim.model.LocalClock;
import parksim.model.Ticks;
import parksim.output.format.Screen;

/** The markets' bills by month and charge, with when each peak fell. */
final class BillPanels {
    private static final DateTimeFormatter MONTH = DateTimeFormatter.ofPattern("MMM uuuu", Locale.ENGLISH);

    private BillPanels() {}

    static List<Panel> of(RunResult run) {
        List<Bill.Line> lines = run.billLines().stream()
                .filter(line -> line.quantity() != 0 || line.amount() != 0)
                .toList();
        if (lines.isEmpty()) {
            return List.of();
        }
        Panel table = table(lines, run);
        List<YearMonth> months =
                lines.stream().map(Bill.Line::month).distinct().sorted().toList();
        return months.size() == 1
                ? List.of(table)
                : List.of(byMonth(lines, months, RunPage.currency(run.park())), table);
    }

    private static Panel table(List<Bill.Line> lines, RunResult run) {
        String amount = Panel.label("amount", run.park().currency());
        LocalClock clock = new LocalClock(run.scenario().timing());
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("market", "month", "charge", "quantity", amount, "peak"));
        lines.forEach(line -> rows.add(List.of(
                line.market(),
                MONTH.format(line.month()),
                line.charge(),
                quantity(line),
                Screen.number(line.amount()),
                peak(line, clock))));
        return lines.stream().anyMatch(line -> line.peakKw() != 0)
                ? Panel.table("Charges and peaks", rows)
                : Panel.table(
                        "Charges",
                        rows.stream().map(row -> row.subList(0, row.size() - 1)).toList());
    }

    private static String quantity(Bill.Line line) {
        String number = Screen.number(line.quantity());
        return number + " " + (number.equals("1") ? line.unit().replaceFirst("s$", "") : line.unit());
    }

    private static Panel byMonth(List<Bill.Line> lines, List<YearMonth> months, String currency) {
        Map<String, double[]> amounts = new LinkedHashMap<>();
        lines.forEach(
                line -> amounts.computeIfAbsent(line.market() + " " + line.charge(), key -> new double[months.size()])[
                                months.indexOf(line.month())] +=
                        line.amount());
        return Panel.stacked(
                "By month and charge",
                currency,
                months.stream().map(MONTH::format).toList(),
                amounts.entrySet().stream()
                        .map(charge -> new Panel.Line(
                                charge.getKey(),
                                Arrays.stream(charge.getValue()).boxed().toList()))
                        .toList());
    }

    private static String peak(Bill.Line line, LocalClock clock) {
        return line.peakKw() == 0
                ? ""
                : Screen.number(line.peakKw()) + " kW, "
                        + (line.peakAt() == Ticks.NEVER ? "before the start" : clock.of(line.peakAt()));
    }
}
