package parksim.dispatch.rules;

import java.util.Arrays;
import java.util.List;
import parksim.dispatch.devices.MarketSetpoint;
import parksim.dispatch.devices.Slot;
import parksim.dispatch.program.Concession;
import parksim.dispatch.program.EitherOr;
import parksim.dispatch.program.SetpointReader;
import parksim.dispatch.program.WindowModel;
import parksim.model.Series;
import parksim.model.energy.Market;
import parksim.solver.Family;
import parksim.solver.Solution;
import parksim.solver.Terms;

/** Buying and selling. */
final class MarketRule implements DeviceRule {
    private final Market market;
    final int[] buy;
    final int[] sell;

    MarketRule(WindowModel model, Market market, List<EitherOr> pairs) {
        this.market = market;
        buy = model.columns(
                market.name(),
                "buy",
                t -> limitKw(model.slots.get(t)) + (model.lenient || !buysAhead(model, t) ? extraKw(model, t) : 0));
        for (int t = 0; model.lenient && t < model.size(); t++) {
            concedeBuyingAhead(model, t);
        }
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
        MarketSetpoint.State last = MarketSetpoint.state(market, model.state);
        if (Double.isFinite(market.maxBuyKw().min()) && !model.slots.stream().allMatch(Slot::isWholeStep)) {
            limitMeans(model, last);
        }
        model.sized(market).ifPresent(sized -> {
            sized.limit(model, market.name(), "buy", buy, t -> limitKw(model.slots.get(t)));
            sized.limit(model, market.name(), "sell", sell, t -> limitKw(model.slots.get(t)));
        });
        ChargeRule.add(model, market, buy);
    }

    private double limitKw(Slot slot) {
        return slot.limit(market, market.maxBuyKw());
    }

    /** Where only the step's mean is limited, production may pass the limit in a part of the step. */
    private double extraKw(WindowModel model, int t) {
        Slot slot = model.slots.get(t);
        return slot.isWholeStep() || slot.share(market) < 1 || slot.instant().contains(market.bus())
                ? 0
                : slot.drawKw()[model.bus(market.bus())];
    }

    /** Whether passing the limit would leave less for the rest of the step, although production needs as much then. */
    private boolean buysAhead(WindowModel model, int t) {
        Slot slot = model.slots.get(t);
        if (slot.to() == slot.step().to()) {
            return false;
        }
        int bus = model.bus(market.bus());
        return model.slots.stream()
                .skip(t + 1L)
                .takeWhile(later -> later.to() <= slot.step().to())
                .allMatch(later -> later.drawKw()[bus] >= slot.drawKw()[bus] * (1 - 1e-9));
    }

    private void concedeBuyingAhead(WindowModel model, int t) {
        double limitKw = limitKw(model.slots.get(t));
        if (Double.isFinite(limitKw) && extraKw(model, t) > 0 && buysAhead(model, t)) {
            int over = model.program.column(model.family(market.name(), "ahead"), model.place(t), 0, extraKw(model, t));
            model.program.atMost(
                    model.family(market.name(), "ahead"),
                    model.place(t),
                    Terms.of(buy[t], 1).add(over, -1),
                    limitKw);
            model.concede(Concession.BUYING_AHEAD, over, model.slots.get(t).hours());
        }
    }

    private void limitMeans(WindowModel model, MarketSetpoint.State last) {
        for (int[] step : model.steps()) {
            if (!model.slots.get(step[0]).isWholeStep()) {
                double hours = model.slots.get(step[0]).step().hours();
                double leftKwh = Arrays.stream(step)
                                .mapToObj(model.slots::get)
                                .mapToDouble(slot -> limitKw(slot) * slot.hours())
                                .sum()
                        - (step[0] == 0 ? last.overLimitKwh() : 0);
                model.program.atMost(
                        model.family(market.name(), "mean-limit"),
                        model.place(step[step.length - 1]),
                        meanKw(model, step),
                        Math.max(0, leftKwh) / hours);
            }
        }
    }

    /** Holds sales to what the named elements put into the bus. */
    void limitSales(WindowModel model, List<MarketRule> markets) {
        if (market.sellsOnly().isEmpty()) {
            return;
        }
        Family family = model.family(market.name(), "sells-only");
        for (int t = 0; t < model.size(); t++) {
            Terms excessKw = new Terms().add(model.feedOf(market.sellsOnly(), market.bus(), t), -1);
            for (MarketRule other : markets) {
                if (market.limitsSalesOf(other.market)) {
                    excessKw.add(other.sell[t], 1);
                }
            }
            model.program.atMost(family, model.place(t), excessKw, 0);
        }
    }

    /** What these slots add to their step's mean purchase. */
    private Terms meanKw(WindowModel model, int[] step) {
        Terms kw = new Terms();
        for (int t : step) {
            kw.add(
                    buy[t],
                    model.slots.get(t).hours() / model.slots.get(t).step().hours());
        }
        return kw;
    }

    @Override
    public MarketSetpoint read(Solution solution, int slot) {
        return new MarketSetpoint(
                market, SetpointReader.value(solution, buy[slot]), SetpointReader.value(solution, sell[slot]));
    }
}
