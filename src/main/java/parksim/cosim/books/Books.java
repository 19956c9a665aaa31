package parksim.cosim.books;

import java.util.Arrays;
import java.util.Map;
import parksim.model.energy.CostPart;

/**
 * A run's money and emissions.
 *
 * @param accounts by element; park-wide items stand under {@link #PARK}
 * @param bill the factories' draws at the tariff, which is no part of the park's cost
 */
public record Books(Map<String, Account> accounts, double bill, double unservedKwh, double allowanceKg) {
    public static final String PARK = "(park)";

    /** What one element cost, emitted and was billed. */
    public record Account(Map<CostPart, Double> cost, double co2Kg, double bill) {
        public double total() {
            return cost.values().stream().mapToDouble(Double::doubleValue).sum();
        }
    }

    public double cost(CostPart part) {
        return accounts.values().stream()
                .mapToDouble(account -> account.cost().getOrDefault(part, 0.0))
                .sum();
    }

    public double totalCost() {
        return Arrays.stream(CostPart.values()).mapToDouble(this::cost).sum();
    }

    public double co2Kg() {
        return accounts.values().stream().mapToDouble(Account::co2Kg).sum();
    }
}
