package parksim.sizing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import parksim.dispatch.devices.MarketSetpoint;
import parksim.dispatch.devices.Setpoints;
import parksim.model.Decimals;
import parksim.model.Pairs;
import parksim.model.Stretch;
import parksim.model.Ticks;
import parksim.model.billing.BillingPeriods;
import parksim.model.billing.Charges;
import parksim.model.billing.DemandCharge;
import parksim.model.energy.Energy;
import parksim.model.energy.Market;
import parksim.model.scenario.Scenario;
import parksim.model.scenario.Sizing;

/**
 * Turns typical days' charges into a year's. A monthly or yearly demand charge falls on the highest peak of all the days, so
 * they share it: solved together, each bears a part of it, and solved alone, each bears it all above the peak that is planned.
 */
public final class YearlyCharges {
    /** By shared charge, how many days meter it. */
    private final Map<String, Integer> sharers = new TreeMap<>();

    private final Sizing stated;

    public YearlyCharges(Sizing stated) {
        this.stated = stated;
        stated.days().stream()
                .filter(day -> stated.isTypical())
                .flatMap(YearlyCharges::markets)
                .forEach(market -> market.charges().demand().stream()
                        .filter(charge -> charge.periods().length() != BillingPeriods.Length.DAY)
                        .forEach(charge -> sharers.merge(
                                market.nameOf(charge),
                                charge.metering().intervals().isEmpty() ? 0 : 1,
                                Integer::sum)));
    }

    private static Stream<Market> markets(Sizing.Day day) {
        return day.scenario().park().energy().markets().stream();
    }

    private Stream<Market> typicalMarkets() {
        return stated.isTypical() ? stated.days().stream().flatMap(YearlyCharges::markets) : Stream.empty();
    }

    /** What typical days cannot stand for, if anything. */
    public Optional<String> refusal() {
        Map<String, DemandCharge> first = new HashMap<>();
        return typicalMarkets()
                .flatMap(market -> {
                    List<String> keys =
                            new ArrayList<>(market.charges().blocks() == null ? List.of() : List.of("blocks"));
                    for (DemandCharge charge : market.charges().demand()) {
                        DemandCharge other = first.computeIfAbsent(market.nameOf(charge), name -> charge);
                        keys.add(
                                charge.ratchet().months() > 0
                                        ? "a ratchet"
                                        : charge.peakSoFarKw() > 0 ? "peak_so_far_kw" : "");
                        boolean same = other.perKw().sameAs(charge.perKw())
                                && other.minKw() == charge.minKw()
                                && other.periods().length() == charge.periods().length();
                        keys.add(
                                same || !sharers.containsKey(market.nameOf(charge))
                                        ? ""
                                        : "demand charges that differ between the days (give seasons with 'when')");
                    }
                    return keys.stream()
                            .filter(key -> !key.isEmpty())
                            .map(key -> "markets." + market.name() + ": typical days cannot stand for " + key
                                    + "; leave that out, or size on a horizon of 365d");
                })
                .findFirst();
    }

    public List<String> warnings() {
        Set<String> warnings = new LinkedHashSet<>();
        double days = stated.days().stream().mapToDouble(Sizing.Day::weight).sum();
        if (days < 364 || days > 366) {
            warnings.add(
                    "sizing.days: the weights add up to " + Decimals.brief(days)
                            + " days, but investments and charges are a whole year's; each weight is the days of a year that its day stands for");
        }
        typicalMarkets()
                .filter(market -> market.charges().demand().stream()
                        .anyMatch(charge -> charge.periods().length() == BillingPeriods.Length.HORIZON))
                .forEach(
                        market -> warnings.add(
                                "markets." + market.name()
                                        + ".demand_charge_per_kw is taken as a monthly charge; 'demand_charges' can give another period"));
        stated.days()
                .forEach(
                        day -> markets(day)
                                .filter(market ->
                                        market.charges().demand().stream().anyMatch(charge -> isAveraged(day, charge)))
                                .forEach(
                                        market -> warnings.add(
                                                "markets." + market.name()
                                                        + ": the horizon starts within a billing period, so the periods that it touches are scaled alike to a year's; start at 00:00 on a period's first day to avoid that")));
        sharers.forEach((name, count) -> {
            if (count == 0) {
                warnings.add("no typical day lies in the 'when' of the charge '" + name
                        + "', so it is left out; add a day with such a start");
            }
        });
        return List.copyOf(warnings);
    }

    private boolean isAveraged(Sizing.Day day, DemandCharge charge) {
        BillingPeriods periods = charge.periods();
        return periods.all().get(0).from() < 0
                && (periods.length() == BillingPeriods.Length.DAY
                        ? day.scenario().timing().horizon() > Ticks.DAY
                        : periods.length() == BillingPeriods.Length.MONTH && !stated.isTypical());
    }

    /** With charges that add up to a year's, if all the days have the same peaks. */
    Sizing shared() {
        return stated.withDays(day -> withCharges(
                day.scenario(),
                market -> stated.isTypical() ? sharesOf(day, market) : prorated(day, market.charges())));
    }

    private Charges sharesOf(Sizing.Day day, Market market) {
        Charges.Fixed fixed = market.charges().fixed();
        return new Charges(
                market.charges().demand().stream()
                        .map(charge -> shareOf(day, market.nameOf(charge), charge))
                        .toList(),
                fixed == null
                        ? null
                        : new Charges.Fixed(
                                fixed.amount() * fixed.periods().length().timesAYear() / stated.repeats(), whole(day)),
                null);
    }

    private DemandCharge shareOf(Sizing.Day day, String name, DemandCharge charge) {
        long horizon = day.scenario().timing().horizon();
        if (charge.periods().length() == BillingPeriods.Length.DAY) {
            return horizon > Ticks.DAY
                    ? prorated(day, charge)
                    : charge.withTerms(charge.perKw().times(horizon / (double) Ticks.DAY), whole(day), charge.minKw());
        }
        double times = charge.periods().length() == BillingPeriods.Length.YEAR
                ? 1
                : charge.metering().months();
        return charge.withTerms(
                charge.perKw().times(times / day.repeats() / Math.max(1, sharers.getOrDefault(name, 1))),
                whole(day),
                charge.minKw());
    }

    private static Charges prorated(Sizing.Day day, Charges charges) {
        return new Charges(
                charges.demand().stream().map(charge -> prorated(day, charge)).toList(),
                charges.fixed(),
                charges.blocks());
    }

    /** A horizon that starts within a period touches one more of them than it lasts, and a run would bill each in full. */
    private static DemandCharge prorated(Sizing.Day day, DemandCharge charge) {
        long horizon = day.scenario().timing().horizon();
        BillingPeriods periods = charge.periods();
        if (periods.length() == BillingPeriods.Length.YEAR && horizon <= 366 * Ticks.DAY) {
            return charge.withTerms(charge.perKw().times(1 / day.repeats()), whole(day), charge.minKw());
        }
        List<Stretch> billed = IntStream.range(0, periods.all().size())
                .filter(charge::isBilled)
                .mapToObj(periods.all()::get)
                .toList();
        double due =
                switch (periods.length()) {
                    case DAY ->
                        billed.stream()
                                .mapToDouble(period -> period.hoursWithin(0, horizon) / period.hours())
                                .sum();
                    case MONTH -> charge.metering().months() / day.repeats();
                    case YEAR -> 1 / day.repeats();
                    case HORIZON -> billed.size();
                };
        return billed.isEmpty()
                ? charge
                : charge.withTerms(charge.perKw().times(due / billed.size()), periods, charge.minKw());
    }

    private static BillingPeriods whole(Sizing.Day day) {
        return BillingPeriods.of(BillingPeriods.Length.HORIZON, day.scenario().timing());
    }

    private static Scenario withCharges(Scenario scenario, Function<Market, Charges> charges) {
        Energy energy = scenario.park().energy();
        return scenario.withPark(scenario.park()
                .withEnergy(energy.withMarkets(energy.markets().stream()
                        .map(market -> market.withCharges(charges.apply(market)))
                        .toList())));
    }

    /** The charges whose peak several days have in common. */
    List<String> common() {
        return sharers.keySet().stream()
                .filter(name -> sharers.getOrDefault(name, 0) > 1)
                .toList();
    }

    /** One of the {@link #shared} days, to be dispatched alone. */
    Scenario alone(Scenario day, Map<String, Double> plannedKw) {
        return common().isEmpty()
                ? day
                : withCharges(
                        day,
                        market -> new Charges(
                                market.charges().demand().stream()
                                        .map(charge -> charge.withTerms(
                                                charge.perKw().times(sharers.getOrDefault(market.nameOf(charge), 1)),
                                                charge.periods(),
                                                Math.max(
                                                        charge.minKw(),
                                                        plannedKw.getOrDefault(market.nameOf(charge), 0.0))))
                                        .toList(),
                                market.charges().fixed(),
                                market.charges().blocks()));
    }

    /** What the books of days that were dispatched {@link #alone} hold too much for a year: all but the highest of each charge. */
    double countedTwice(List<List<Setpoints>> courses) {
        Map<String, DoubleSummaryStatistics> amounts = new TreeMap<>();
        Pairs.each(stated.days(), courses, (day, course) -> {
            for (MarketSetpoint first : common().isEmpty()
                    ? List.<MarketSetpoint>of()
                    : course.get(0).all(MarketSetpoint.class)) {
                Market market = first.device();
                Pairs.each(
                        market.charges().demand(),
                        MarketSetpoint.State.atStart(market)
                                .after(market, course)
                                .meters(),
                        (charge, meter) -> amounts.computeIfAbsent(
                                        market.nameOf(charge), name -> new DoubleSummaryStatistics())
                                .accept(day.repeats() * charge.total(meter.peaksKw())));
            }
        });
        return common().stream()
                .map(name -> requireNonNull(amounts.get(name)))
                .mapToDouble(each -> each.getSum() - each.getMax())
                .sum();
    }
}
