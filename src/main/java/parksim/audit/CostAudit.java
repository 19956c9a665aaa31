package parksim.audit;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import parksim.cosim.RunResult;
import parksim.cosim.books.Books.Part;
import parksim.cosim.books.Interval;
import parksim.dispatch.devices.Setpoints;
import parksim.dispatch.devices.Slot;
import parksim.model.Named;
import parksim.model.Series;
import parksim.model.energy.Bus;
import parksim.model.energy.Carbon;
import parksim.model.energy.Converter;
import parksim.model.energy.Energy;
import parksim.model.energy.Load;
import parksim.model.energy.Market;
import parksim.model.energy.Rates;
import parksim.model.energy.Renewable;
import parksim.model.factory.Transfer;
import parksim.production.log.ProductionLog;

/** Works out cost, bill, emissions and unserved energy again, element by element. */
final class CostAudit {
    private final RunResult run;
    private final Energy energy;
    private final List<Interval> intervals;
    private final Map<Part, Double> cost = new EnumMap<>(Part.class);
    private final double[] emittedKg;
    private final double[] allowedKg;
    private double bill;
    private double unservedKwh;

    private CostAudit(RunResult run) {
        this.run = run;
        energy = run.park().energy();
        intervals = run.intervals();
        emittedKg = new double[intervals.size()];
        allowedKg = new double[intervals.size()];
    }

    static void check(RunResult run, AuditLog log) {
        CostAudit audit = new CostAudit(run);
        audit.addAll();
        long end = run.scenario().timing().horizon();
        for (Part part : Part.values()) {
            log.equal(
                    run.books().cost(part),
                    audit.cost.getOrDefault(part, 0.0),
                    "the books",
                    end,
                    "cost." + part.label());
        }
        log.equal(run.books().bill(), audit.bill, "the books", end, "bill");
        log.equal(run.books().co2Kg(), Arrays.stream(audit.emittedKg).sum(), "the books", end, "co2_kg");
        log.equal(run.books().allowanceKg(), Arrays.stream(audit.allowedKg).sum(), "the books", end, "allowance_kg");
        log.equal(run.books().unservedKwh(), audit.unservedKwh, "the books", end, "unserved_kwh");
    }

    private void addAll() {
        IntStream.range(0, energy.markets().size()).forEach(this::addMarket);
        IntStream.range(0, energy.converters().size()).forEach(this::addConverter);
        IntStream.range(0, energy.storages().size())
                .forEach(i -> addRates(
                        energy.storages().get(i).rates(),
                        set -> set.storages().get(i).chargeKw()
                                + set.storages().get(i).dischargeKw()));
        IntStream.range(0, energy.storages().size())
                .forEach(i -> add(
                        Part.OM,
                        energy.storages().get(i).wearPerKwh()
                                * overTime(set -> set.storages().get(i).chargeKw())));
        unservedKwh += intervals.stream()
                .flatMap(interval -> interval.setpoints().fleets().stream())
                .mapToDouble(Setpoints.Plugged::missingKwh)
                .sum();
        IntStream.range(0, energy.renewables().size()).forEach(this::addRenewable);
        IntStream.range(0, energy.links().size())
                .forEach(i -> add(
                        Part.FEES,
                        energy.links().get(i).feePerKwh()
                                * overTime(set -> set.links().get(i).forwardKw()
                                        + set.links().get(i).backwardKw())));
        IntStream.range(0, energy.loads().size()).forEach(this::addLoad);
        IntStream.range(0, energy.buses().size()).forEach(this::addDraws);
        energy.carbon().curves().forEach(this::addCurve);
        addCarbon();
        for (Transfer transfer : run.park().production().transfers()) {
            add(
                    Part.TRANSFERS,
                    transfer.costPerUnit()
                            * run.production().departures().stream()
                                    .filter(departure -> departure.transfer().equals(transfer.name()))
                                    .mapToDouble(ProductionLog.Departure::quantity)
                                    .sum());
        }
    }

    private void addMarket(int i) {
        Market market = energy.markets().get(i);
        Series sellPrice = market.sellPrice() == null ? Series.ZERO : market.sellPrice();
        add(
                Part.ENERGY,
                overTime(set -> set.markets().get(i).buyKw() * set.slot().mean(market.buyPrice())));
        add(
                Part.ENERGY,
                -overTime(set -> set.markets().get(i).sellKw() * set.slot().mean(sellPrice)));
        add(
                Part.DEMAND,
                market.demandChargePerKw()
                        * intervals.stream()
                                .mapToDouble(each ->
                                        each.setpoints().markets().get(i).buyKw())
                                .max()
                                .orElse(0));
        addRates(market.rates(), set -> set.markets().get(i).buyKw());
    }

    private void addConverter(int i) {
        Converter unit = energy.converters().get(i);
        addRates(unit.rates(), set -> set.converters().get(i).kw());
        IntPredicate on = t -> t < 0
                ? unit.initialKw() > 0
                : intervals.get(t).setpoints().converters().get(i).on();
        add(
                Part.STARTS,
                unit.commitment().startCost()
                        * (double) IntStream.range(0, intervals.size())
                                .filter(t -> on.test(t) && !on.test(t - 1))
                                .count());
    }

    private void addRenewable(int i) {
        Renewable source = energy.renewables().get(i);
        addRates(source.rates(), set -> set.renewables().get(i).usedKw());
        add(
                Part.CERTIFICATES,
                (source.isRecovered() ? 0 : -certificatePrice(source.bus()))
                        * overTime(set -> set.renewables().get(i).usedKw()));
    }

    private void addLoad(int i) {
        double shedKwh = overTime(set -> set.loads().get(i).shedKw());
        unservedKwh += shedKwh;
        Load load = energy.loads().get(i);
        IntStream.range(0, load.levers().size()).forEach(l -> {
            Load.Lever lever = load.levers().get(l);
            double kwh = overTime(set -> set.loads().get(i).leverKw().get(l));
            add(Part.COMPENSATION, kwh * lever.costPerKwh());
            add(
                    Part.CERTIFICATES,
                    energy.certificates().quota()
                            * kwh
                            * (lever.sign() * certificatePrice(load.bus())
                                    + lever.ratio() * certificatePrice(lever.bus())));
        });
        add(
                Part.CERTIFICATES,
                certificatePrice(energy.loads().get(i).bus())
                        * energy.certificates().quota()
                        * (overTime(set -> set.loads().get(i).demandKw()) - shedKwh));
    }

    private void addDraws(int index) {
        Bus bus = energy.buses().get(index);
        Series tariff = energy.tariff(bus).orElse(Series.ZERO);
        double[] kgPerKwh = run.park().production().resources().stream()
                .mapToDouble(each -> each.traits().co2KgPerKwh().getOrDefault(bus.name(), 0.0))
                .toArray();
        double drawnKwh = 0;
        for (int t = 0; t < intervals.size(); t++) {
            Slot slot = intervals.get(t).slot();
            for (int r = 0; r < kgPerKwh.length; r++) {
                double kwh = intervals.get(t).drawKw()[r][index] * slot.hours();
                bill += kwh == 0 ? 0 : kwh * slot.mean(tariff);
                emittedKg[t] += kwh * kgPerKwh[r];
                drawnKwh += kwh;
            }
        }
        add(
                Part.CERTIFICATES,
                certificatePrice(bus.name()) * energy.certificates().quota() * drawnKwh);
    }

    private void addCurve(Carbon.Curve curve) {
        for (int t = 0; t < intervals.size(); t++) {
            double kw = 0;
            for (Carbon.Outlet outlet : curve.flows()) {
                int i = Named.indexOf(energy.converters(), outlet.converter());
                kw += intervals.get(t).setpoints().converters().get(i).kw()
                        * energy.converters().get(i).outputPerRatedKw(outlet.bus());
            }
            emittedKg[t] += (curve.linear() + curve.quadratic() * kw)
                    * kw
                    * intervals.get(t).slot().hours();
        }
    }

    /** The ladder as the base price on everything, plus a surcharge on what lies above each tier's start. */
    private void addCarbon() {
        Carbon carbon = energy.carbon();
        Map<Long, Double> tonnes = new TreeMap<>();
        for (int t = 0; t < intervals.size(); t++) {
            Slot slot = intervals.get(t).slot();
            for (long period = slot.from() / carbon.period(); period * carbon.period() < slot.to(); period++) {
                double share =
                        slot.hoursWithin(period * carbon.period(), (period + 1) * carbon.period()) / slot.hours();
                tonnes.merge(period, share * (emittedKg[t] - allowedKg[t]) / 1000, Double::sum);
            }
        }
        for (double net : tonnes.values()) {
            double above = IntStream.range(1, carbon.tiers())
                    .mapToDouble(tier -> Math.max(0, net - tier * carbon.stepT()))
                    .sum();
            add(Part.CARBON, carbon.pricePerT() * (net + carbon.growth() * above));
        }
    }

    private void addRates(Rates rates, ToDoubleFunction<Setpoints> kw) {
        add(Part.OM, rates.omPerKwh() * overTime(kw));
        for (int t = 0; t < intervals.size(); t++) {
            Setpoints set = intervals.get(t).setpoints();
            double kwh = kw.applyAsDouble(set) * set.slot().hours();
            emittedKg[t] += kwh * set.slot().mean(rates.co2KgPerKwh());
            allowedKg[t] += kwh * rates.allowanceKgPerKwh();
        }
    }

    private double certificatePrice(String bus) {
        return energy.bus(bus).electric() ? energy.certificates().pricePerKwh() : 0;
    }

    private double overTime(ToDoubleFunction<Setpoints> perHour) {
        double sum = 0;
        for (Interval interval : intervals) {
            sum += perHour.applyAsDouble(interval.setpoints()) * interval.slot().hours();
        }
        return sum;
    }

    private void add(Part part, double amount) {
        cost.merge(part, amount, Double::sum);
    }
}
