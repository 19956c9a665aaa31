package parksim.dispatch;

import java.util.List;
import parksim.model.Energy;
import parksim.model.Pairs;

/** Certificates are owed for electricity drawn, and earned by renewable electricity. */
final class CertificateRule {
    private CertificateRule() {}

    static void add(Draft draft, List<RenewableRule> renewables, List<LoadRule> loads) {
        Energy energy = draft.energy;
        double price = energy.certificates().pricePerKwh();
        double owedPerKwh = price * energy.certificates().quota();
        if (price == 0) {
            return;
        }
        Pairs.each(energy.renewables(), renewables, (source, rule) -> {
            if (energy.bus(source.bus()).electric()) {
                draft.pay(rule.used, slot -> -price);
            }
        });
        Pairs.each(energy.loads(), loads, (load, rule) -> {
            if (energy.bus(load.bus()).electric() && rule.shed[0] >= 0) {
                draft.pay(rule.shed, slot -> -owedPerKwh);
            }
        });
        for (int bus = 0; bus < energy.buses().size(); bus++) {
            for (int t = 0; t < draft.size() && energy.buses().get(bus).electric(); t++) {
                Slot slot = draft.slots.get(t);
                draft.fixedCost += owedPerKwh * (draft.demandKw[bus][t] + slot.drawKw()[bus]) * slot.hours();
            }
        }
    }
}
