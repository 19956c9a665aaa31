package parksim.audit;

import parksim.cosim.Interval;
import parksim.cosim.RunResult;
import parksim.dispatch.Setpoints;
import parksim.dispatch.Slot;
import parksim.model.Energy;
import parksim.model.Pairs;
import parksim.model.Renewable;

/** Markets, renewables, links and loads keep their limits, and go one way at a time. */
final class DeviceAudit {
    private DeviceAudit() {}

    static void check(RunResult run, Findings findings) {
        Energy energy = run.park().energy();
        for (Interval interval : run.intervals()) {
            Setpoints set = interval.setpoints();
            Slot slot = set.slot();
            long time = slot.from();
            Pairs.each(energy.markets(), set.markets(), (market, trade) -> {
                findings.within(
                        trade.buyKw(),
                        0,
                        findings.limit(market, market.maxBuyKw(), slot),
                        market.name(),
                        time,
                        "the purchase");
                findings.within(
                        trade.sellKw(),
                        0,
                        market.sellPrice() == null ? 0 : findings.limit(market, market.maxSellKw(), slot),
                        market.name(),
                        time,
                        "the sale");
                findings.require(
                        trade.buyKw() == 0 || trade.sellKw() == 0, market.name(), time, "it buys and sells at once");
            });
            for (int i = 0; i < energy.renewables().size(); i++) {
                Renewable source = energy.renewables().get(i);
                double availableKw = source.source() instanceof Renewable.Given given
                        ? given.availableKw().mean(time, slot.to())
                        : slot.availableKw()[i];
                findings.within(
                        set.renewables().get(i).usedKw(),
                        0,
                        findings.limit(source, availableKw, slot),
                        source.name(),
                        time,
                        "the output");
            }
            Pairs.each(energy.links(), set.links(), (link, sent) -> {
                double limit = findings.limit(link, link.capacityKw(), slot);
                findings.within(sent.forwardKw(), 0, limit, link.name(), time, "the power sent");
                findings.within(
                        sent.backwardKw(), 0, link.bothWays() ? limit : 0, link.name(), time, "the power sent back");
                findings.require(
                        sent.forwardKw() == 0 || sent.backwardKw() == 0,
                        link.name(),
                        time,
                        "it sends both ways at once");
            });
            Pairs.each(energy.loads(), set.loads(), (load, served) -> {
                findings.equal(served.demandKw(), load.kw().mean(time, slot.to()), load.name(), time, "the demand");
                findings.within(served.shedKw(), 0, served.demandKw(), load.name(), time, "the unserved power");
            });
        }
    }
}
