package parksim.dispatch.rules;

import java.util.List;
import parksim.dispatch.devices.Slot;
import parksim.dispatch.program.WindowModel;
import parksim.model.Pairs;
import parksim.model.energy.Energy;

/** Certificates are owed for electricity drawn, and earned by renewable electricity. */
final class CertificateRule {
    private CertificateRule() {}

    static void add(WindowModel model, List<RenewableRule> renewables) {
        Energy energy = model.energy;
        double price = energy.certificates().pricePerKwh();
        if (price == 0) {
            return;
        }
        Pairs.each(energy.renewables(), renewables, (source, rule) -> {
            if (energy.bus(source.bus()).electric() && !source.isRecovered()) {
                model.pay(rule.used, slot -> -price);
            }
        });
        for (int bus = 0; bus < energy.buses().size(); bus++) {
            for (int t = 0; t < model.size() && energy.buses().get(bus).electric(); t++) {
                Slot slot = model.slots.get(t);
                model.fixedCost += model.owedPerKwh(bus) * (model.demandKw[bus][t] + slot.drawKw()[bus]) * slot.hours();
            }
        }
    }
}
