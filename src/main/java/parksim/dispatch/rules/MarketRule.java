package parksim.dispatch.rules;

import java.util.List;
import parksim.dispatch.devices.MarketSetpoint;
import parksim.dispatch.program.EitherOr;
import parksim.dispatch.program.SetpointReader;
import parksim.dispatch.program.WindowModel;
import parksim.model.Series;
import parksim.model.energy.Market;
import parksim.solver.Family;
import parksim.solver.LinearProgram;
import parksim.solver.Solution;
import parksim.solver.Terms;

/** Buying, selling and the demand charge. */
final class MarketRule implements DeviceRule {
    private final Market market;
    final int[] buy;
    final int[] sell;

    MarketRule(WindowModel model, Market market, List<EitherOr> pairs) {
        this.market = market;
        buy = model.columns(market.name(), "buy", t -> model.slots.get(t).limit(market, market.maxBuyKw()));
        model.flow(buy, market.bus(), 1);
        model.pay(buy, slot -> slot.mean(market.buyPrice()));
        model.applyRates(buy, market.rates());
        Series sellPrice = market.sellPrice();
        if (sellPrice == null) {
            sell = model.absent();
        } else {
            sell = model.columns(market.name(), "sell", t -> model.slots.get(t).limit(market, market.maxSellKw()));
            model.flow(sell, market.bus(), -1);
            model.pay(sell, slot -> -slot.mean(sellPrice));
            model.discourage(sell);
            pairs.add(EitherOr.add(model, market.name(), buy, sell));
        }
        if (market.demandChargePerKw() > 0) {
            chargeDemand(model, MarketSetpoint.state(market, model.state).peakKw());
        }
    }

    private void chargeDemand(WindowModel model, double paidPeakKw) {
        int rise = model.program.column(model.family(market.name(), "peak-rise"), 0, 0, LinearProgram.UNLIMITED);
        model.cost.add(rise, market.demandChargePerKw());
        Family underPeak = model.family(market.name(), "under-peak");
        for (int t = 0; t < buy.length; t++) {
            model.program.atMost(underPeak, model.place(t), Terms.of(buy[t], 1).add(rise, -1), paidPeakKw);
        }
    }

    @Override
    public MarketSetpoint read(Solution solution, int slot) {
        return new MarketSetpoint(
                market, SetpointReader.value(solution, buy[slot]), SetpointReader.value(solution, sell[slot]));
    }
}
