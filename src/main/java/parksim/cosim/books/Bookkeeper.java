package parksim.cosim.books;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import parksim.cosim.books.Books.Part;
import parksim.dispatch.devices.Setpoints;
import parksim.dispatch.devices.Slot;
import parksim.model.Named;
import parksim.model.Pairs;
import parksim.model.Series;
import parksim.model.energy.Carbon;
import parksim.model.energy.Converter;
import parksim.model.energy.Energy;
import parksim.model.energy.Market;
import parksim.model.energy.Rates;
import parksim.model.factory.Resource;
import parksim.model.factory.Transfer;
import parksim.model.scenario.Park;
import parksim.production.log.ProductionLog;

/** Books each committed slot, at exact prices and emission curves rather than the solver's view of them. */
public final class Bookkeeper {
    private final Park park;
    private final Energy energy;
    private final List<Resource> resources;
    private final List<Series> tariffs;
    private final Map<String, Ledger> ledgers = new LinkedHashMap<>();
    private final Map<Long, Double> netKgByPeriod = new TreeMap<>();
    private final double[] peakKw;
    private final boolean[] on;
    private double unservedKwh;
    private double allowanceKg;
    private double slotNetKg;

    private static final class Ledger {
        final Map<Part, Double> cost = new EnumMap<>(Part.class);
        double co2Kg;
        double bill;
    }

    public Bookkeeper(Park park) {
        this.park = park;
        energy = park.energy();
        resources = park.production().resources();
        tariffs = energy.buses().stream()
                .map(bus -> energy.tariff(bus).orElse(Series.ZERO))
                .toList();
        peakKw = new double[energy.markets().size()];
        on = new boolean[energy.converters().size()];
        for (int i = 0; i < on.length; i++) {
            on[i] = energy.converters().get(i).initialKw() > 0;
        }
    }

    /** Returns the slot's emissions less allowances, in kg. */
    public double book(Interval interval) {
        Setpoints set = interval.setpoints();
        Slot slot = set.slot();
        slotNetKg = 0;
        bookMarkets(set);
        bookConverters(set);
        Pairs.each(energy.storages(), set.storages(), (store, charge) -> {
            bookRates(store, store.rates(), charge.chargeKw() + charge.dischargeKw(), slot);
            pay(store.name(), Part.OM, store.wearPerKwh() * charge.chargeKw() * slot.hours());
        });
        Pairs.each(energy.renewables(), set.renewables(), (source, harvest) -> {
            bookRates(source, source.rates(), harvest.usedKw(), slot);
            oweCertificates(source.bus(), source.isRecovered() ? 0 : -harvest.usedKw() * slot.hours());
        });
        Pairs.each(
                energy.links(),
                set.links(),
                (link, sent) -> pay(
                        link.name(),
                        Part.FEES,
                        link.feePerKwh() * (sent.forwardKw() + sent.backwardKw()) * slot.hours()));
        Pairs.each(energy.loads(), set.loads(), (load, served) -> {
            unservedKwh += served.shedKw() * slot.hours();
            served.draws(load)
                    .forEach((bus, kw) ->
                            oweCertificates(bus, energy.certificates().quota() * kw * slot.hours()));
            Pairs.each(
                    load.levers(),
                    served.leverKw(),
                    (lever, kw) -> pay(load.name(), Part.COMPENSATION, lever.costPerKwh() * kw * slot.hours()));
        });
        set.fleets().forEach(plugged -> unservedKwh += plugged.missingKwh());
        energy.carbon().curves().forEach(curve -> bookCurve(curve, set));
        bookDraws(interval);
        long period = energy.carbon().period();
        for (long begin = slot.from() / period * period; begin < slot.to(); begin += period) {
            netKgByPeriod.merge(begin, slotNetKg * slot.hoursWithin(begin, begin + period) / slot.hours(), Double::sum);
        }
        return slotNetKg;
    }

    private void bookMarkets(Setpoints set) {
        Slot slot = set.slot();
        for (int i = 0; i < peakKw.length; i++) {
            Market market = energy.markets().get(i);
            Setpoints.Trade trade = set.markets().get(i);
            double earned = market.sellPrice() == null ? 0 : trade.sellKw() * slot.mean(market.sellPrice());
            pay(market.name(), Part.ENERGY, (trade.buyKw() * slot.mean(market.buyPrice()) - earned) * slot.hours());
            pay(market.name(), Part.DEMAND, Math.max(0, trade.buyKw() - peakKw[i]) * market.demandChargePerKw());
            peakKw[i] = Math.max(peakKw[i], trade.buyKw());
            bookRates(market, market.rates(), trade.buyKw(), slot);
        }
    }

    private void bookConverters(Setpoints set) {
        for (int i = 0; i < on.length; i++) {
            Converter unit = energy.converters().get(i);
            Setpoints.Output output = set.converters().get(i);
            pay(
                    unit.name(),
                    Part.STARTS,
                    output.on() && !on[i] ? unit.commitment().startCost() : 0);
            on[i] = output.on();
            bookRates(unit, unit.rates(), output.kw(), set.slot());
        }
    }

    /** A curve's emissions fall on its converters in proportion to their output. */
    private void bookCurve(Carbon.Curve curve, Setpoints set) {
        double[] kw = curve.flows().stream()
                .mapToDouble(outlet -> {
                    int i = Named.indexOf(energy.converters(), outlet.converter());
                    return set.converters().get(i).kw()
                            * energy.converters().get(i).outputPerRatedKw(outlet.bus());
                })
                .toArray();
        double total = Arrays.stream(kw).sum();
        for (int i = 0; total > 0 && i < kw.length; i++) {
            emit(
                    curve.flows().get(i).converter(),
                    curve.kgPerH(total) * set.slot().hours() * kw[i] / total);
        }
    }

    private void bookDraws(Interval interval) {
        Slot slot = interval.slot();
        for (int r = 0; r < interval.drawKw().length; r++) {
            Resource resource = resources.get(r);
            for (int bus = 0; bus < tariffs.size(); bus++) {
                double kwh = interval.drawKw()[r][bus] * slot.hours();
                if (kwh != 0) {
                    String name = energy.buses().get(bus).name();
                    ledger(resource.name()).bill += kwh * slot.mean(tariffs.get(bus));
                    emit(resource.name(), kwh * resource.traits().co2KgPerKwh().getOrDefault(name, 0.0));
                    oweCertificates(name, energy.certificates().quota() * kwh);
                }
            }
        }
    }

    private void bookRates(Named device, Rates rates, double kw, Slot slot) {
        double kwh = kw * slot.hours();
        if (kwh != 0) {
            pay(device.name(), Part.OM, kwh * rates.omPerKwh());
            emit(device.name(), kwh * slot.mean(rates.co2KgPerKwh()));
            slotNetKg -= kwh * rates.allowanceKgPerKwh();
            allowanceKg += kwh * rates.allowanceKgPerKwh();
        }
    }

    private void oweCertificates(String bus, double kwh) {
        if (energy.certificates().pricePerKwh() != 0 && energy.bus(bus).electric()) {
            pay(Books.PARK, Part.CERTIFICATES, kwh * energy.certificates().pricePerKwh());
        }
    }

    private void emit(String element, double kg) {
        ledger(element).co2Kg += kg;
        slotNetKg += kg;
    }

    private void pay(String element, Part part, double amount) {
        if (amount != 0) {
            ledger(element).cost.merge(part, amount, Double::sum);
        }
    }

    private Ledger ledger(String element) {
        return ledgers.computeIfAbsent(element, key -> new Ledger());
    }

    public Books close(List<ProductionLog.Departure> departures) {
        netKgByPeriod
                .values()
                .forEach(kg -> pay(Books.PARK, Part.CARBON, energy.carbon().cost(kg)));
        List<Transfer> transfers = park.production().transfers();
        for (ProductionLog.Departure departure : departures) {
            Transfer transfer = transfers.get(Named.indexOf(transfers, departure.transfer()));
            pay(transfer.name(), Part.TRANSFERS, departure.quantity() * transfer.costPerUnit());
        }
        Map<String, Books.Account> accounts = new LinkedHashMap<>();
        ledgers.forEach((element, ledger) -> accounts.put(
                element, new Books.Account(Collections.unmodifiableMap(ledger.cost), ledger.co2Kg, ledger.bill)));
        double bill =
                ledgers.values().stream().mapToDouble(ledger -> ledger.bill).sum();
        return new Books(Collections.unmodifiableMap(accounts), bill, unservedKwh, allowanceKg);
    }
}
