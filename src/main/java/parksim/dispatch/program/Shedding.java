package parksim.dispatch.program;

import parksim.solver.Terms;

/** What the loads of one rank go without, in kWh weighed by any prices, and the same weighed also by how early it comes. */
public record Shedding(Terms kwh, Terms earliness) {
    public Shedding() {
        this(new Terms(), new Terms());
    }
}
