package parksim.output;

import java.util.List;
import parksim.model.Decimals;
import parksim.model.Plan;

/** A plan as the CSV file that reads back to the same plan. */
public final class PlanTable {
    private PlanTable() {}

    public static Content of(Plan plan) {
        return Csv.table(List.of("resource", "start_h", "job", "step", "hours", "level", "quantity"), csv -> {
            plan.tasks()
                    .forEach(task ->
                            csv.row(task.machine(), Csv.hours(task.start()), task.job(), task.step() + 1, "", "", ""));
            // Rounded levels would leave a later cycle a hair short.
            plan.shifts()
                    .forEach(shift -> csv.row(
                            shift.workshop(),
                            Csv.hours(shift.start()),
                            "",
                            "",
                            Csv.hours(shift.length()),
                            exact(shift.level()),
                            ""));
            plan.shipments()
                    .forEach(shipment -> csv.row(
                            shipment.transfer(),
                            Csv.hours(shipment.start()),
                            "",
                            "",
                            "",
                            "",
                            exact(shipment.quantity())));
        });
    }

    private static String exact(double value) {
        return Decimals.text(value, 12);
    }
}
