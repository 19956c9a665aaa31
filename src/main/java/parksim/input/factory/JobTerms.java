package parksim.input.factory;

import java.util.List;
import parksim.input.table.Sheet;
import parksim.input.text.Range;
import parksim.input.text.Spelling;
import parksim.input.yaml.Fields;
import parksim.input.yaml.Value;
import parksim.model.factory.Job;

/** A priority and the prices of what goes wrong, as a product or a job states them. NaN stands for what is not stated. */
record JobTerms(double priority, double valuePerUnit, double lateCost, double lateCostPerH) {
    static final JobTerms NONE = new JobTerms(Double.NaN, Double.NaN, Double.NaN, Double.NaN);
    static final List<String> COLUMNS = List.of("priority", "value_per_unit", "late_cost", "late_cost_per_h");
    private static final int MOST_PRIORITY = 1_000_000;

    static JobTerms read(Fields f) {
        Value priority = f.get("priority", "The higher goes first under a rule; the product's, or 0, by default");
        int stated = priority.whole(-MOST_PRIORITY, MOST_PRIORITY, 0);
        return new JobTerms(
                priority.isGiven() ? stated : Double.NaN,
                f.get("value_per_unit", "What a scrapped unit costs").number(Range.NON_NEGATIVE, Double.NaN),
                f.get("late_cost", "What being late costs, once").number(Range.NON_NEGATIVE, Double.NaN),
                f.get("late_cost_per_h", "What each hour late costs").number(Range.NON_NEGATIVE, Double.NaN));
    }

    static JobTerms read(Sheet.Line line) {
        double priority = line.number("priority", Range.between(-MOST_PRIORITY, MOST_PRIORITY), Double.NaN);
        if (priority % 1 > 0 || priority % 1 < 0) {
            throw line.mistake("priority: " + Spelling.quote(line.text("priority")) + " must be a whole number");
        }
        return new JobTerms(
                priority,
                line.number("value_per_unit", Range.NON_NEGATIVE, Double.NaN),
                line.number("late_cost", Range.NON_NEGATIVE, Double.NaN),
                line.number("late_cost_per_h", Range.NON_NEGATIVE, Double.NaN));
    }

    /** These, and the others' where these state nothing. */
    JobTerms or(JobTerms other) {
        return new JobTerms(
                or(priority, other.priority),
                or(valuePerUnit, other.valuePerUnit),
                or(lateCost, other.lateCost),
                or(lateCostPerH, other.lateCostPerH));
    }

    private static double or(double value, double fallback) {
        return Double.isNaN(value) ? fallback : value;
    }

    int wholePriority() {
        return (int) or(priority, 0);
    }

    Job.Values values() {
        return new Job.Values(or(valuePerUnit, 0), or(lateCost, 0), or(lateCostPerH, 0));
    }
}
