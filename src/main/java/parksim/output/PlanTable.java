package parksim.output;

import java.util.List;
import parksim.model.Decimals;
import parksim.model.factory.Plan;
import parksim.output.format.Content;
import parksim.output.format.Csv;

/** A plan as the CSV file that reads back to the same plan. */
public final class PlanTable {
    private PlanTable() {}

    public static Content of(Plan plan) {
        return Csv.table(List.of("resource", "start_h", "job", "step", "hours", "level", "quantity"), csv -> {
            plan.machineRows()
                    .forEach(machineRow -> csv.row(
                            machineRow.machine(),
                            Csv.hours(machineRow.start()),
                            machineRow.job(),
                            machineRow.step() + 1,
                            "",
                            "",
                            ""));
            // Rounded levels would leave a later cycle a hair short.
            plan.workshopRows()
                    .forEach(workshopRow -> csv.row(
                            workshopRow.workshop(),
                            Csv.hours(workshopRow.start()),
                            "",
                            "",
                            Csv.hours(workshopRow.length()),
                            exact(workshopRow.level()),
                            ""));
            plan.transferRows()
                    .forEach(transferRow -> csv.row(
                            transferRow.transfer(),
                            Csv.hours(transferRow.start()),
                            "",
                            "",
                            "",
                            "",
                            exact(transferRow.quantity())));
        });
    }

    private static String exact(double value) {
        return Decimals.text(value, 12);
    }
}
