package parksim.dispatch.devices;

import parksim.model.Named;
import parksim.model.energy.CostPart;
import parksim.model.energy.Rates;

/** Where a device enters what it cost and emitted in a slot. */
public interface Ledger {
    void pay(Named device, CostPart part, double amount);

    /** Books upkeep, emissions and allowances for a power. */
    void applyRates(Named device, Rates rates, double kw, Slot slot);

    /** Certificates are owed on a share of what is drawn. */
    void drawn(String bus, double kw, Slot slot);

    void renewable(String bus, double kwh);

    void unserved(double kwh);
}
