package parksim.scheduling.evolution;

import parksim.model.Ticks;

/** A weighted sum of makespan in hours, the factories' bill and the park's cost, with all work done by a deadline. */
public record Goal(double perHour, double perBill, double perCost, long deadline) {
    public static Goal makespan(long deadline) {
        return new Goal(1, 0, 0, deadline);
    }

    public double value(long makespan, double bill, double cost) {
        return perHour * Ticks.hours(makespan) + perBill * bill + perCost * cost;
    }

    public boolean priced() {
        return perBill != 0 || perCost != 0;
    }

    /** Losses count as the factories' money, or else as the park's. */
    public double perLoss() {
        return perBill != 0 ? perBill : perCost;
    }

    public Goal by(long otherDeadline) {
        return new Goal(perHour, perBill, perCost, otherDeadline);
    }
}
