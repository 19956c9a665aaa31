package parksim.dispatch;

import java.util.List;
import parksim.model.Market;
import parksim.model.Series;
import parksim.solver.Family;
import parksim.solver.LinearProgram;
import parksim.solver.Solution;
import parksim.solver.Terms;

/** Buying, selling and the demand charge. */
final class MarketRule implements Reading<Setpoints.Trade> {
    final int[] buy;
    final int[] sell;

    MarketRule(Draft draft, int index, List<EitherOr> pairs) {
        Market market = draft.energy.markets().get(index);
        buy = draft.columns(market.name(), "buy", t -> draft.slots.get(t).limit(market, market.maxBuyKw()));
        draft.flow(buy, market.bus(), 1);
        draft.pay(buy, slot -> slot.mean(market.buyPrice()));
        draft.applyRates(buy, market.rates());
        Series sellPrice = market.sellPrice();
        if (sellPrice == null) {
            sell = draft.absent();
        } else {
            sell = draft.columns(market.name(), "sell", t -> draft.slots.get(t).limit(market, market.maxSellKw()));
            draft.flow(sell, market.bus(), -1);
            draft.pay(sell, slot -> -slot.mean(sellPrice));
            draft.discourage(sell);
            pairs.add(EitherOr.add(draft, market.name(), buy, sell));
        }
        if (market.demandChargePerKw() > 0) {
            chargeDemand(draft, market, draft.state.peakKw[index]);
        }
    }

    private void chargeDemand(Draft draft, Market market, double paidPeakKw) {
        int rise = draft.program.column(draft.family(market.name(), "peak-rise"), 0, 0, LinearProgram.UNLIMITED);
        draft.cost.add(rise, market.demandChargePerKw());
        Family underPeak = draft.family(market.name(), "under-peak");
        for (int t = 0; t < buy.length; t++) {
            draft.program.atMost(underPeak, draft.place(t), Terms.of(buy[t], 1).add(rise, -1), paidPeakKw);
        }
    }

    @Override
    public Setpoints.Trade read(Solution solution, int slot) {
        return new Setpoints.Trade(Reading.value(solution, buy[slot]), Reading.value(solution, sell[slot]));
    }
}
