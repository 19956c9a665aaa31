package parksim.dispatch;

import java.util.List;

/** How the park runs in one slot. Each list follows the order of the model's section. */
public record Setpoints(
        Slot slot,
        List<Trade> markets,
        List<Output> converters,
        List<Charge> storages,
        List<Harvest> renewables,
        List<Sent> links,
        List<Served> loads,
        List<Balance> buses) {

    /** A market's purchase and sale. */
    public record Trade(double buyKw, double sellKw) {}

    /** A converter's rated output. It has tripped if it had to break its down-ramp or minimum up time. */
    public record Output(double kw, boolean on, boolean tripped) {}

    /** A storage's powers, and its level at the slot's end. */
    public record Charge(double chargeKw, double dischargeKw, double levelKwh) {}

    /** What a renewable could give, after faults, and what was taken. */
    public record Harvest(double availableKw, double usedKw) {}

    /** What a link is given at either end. */
    public record Sent(double forwardKw, double backwardKw) {}

    /** A load's demand and the part of it that went unserved. */
    public record Served(double demandKw, double shedKw) {}

    /** A bus's vented surplus, production that it cannot carry, and the cost of one more kWh drawn. */
    public record Balance(double ventKw, double shortKw, double marginalPrice) {}

    public boolean carriesProduction() {
        return buses.stream().allMatch(bus -> bus.shortKw() == 0);
    }
}
