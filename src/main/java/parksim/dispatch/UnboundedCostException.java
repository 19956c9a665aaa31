package parksim.dispatch;

import parksim.model.Ticks;

/** The model lets the park earn without limit, which is a mistake in the input. */
public final class UnboundedCostException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public UnboundedCostException(long time) {
        super("from " + Ticks.clock(time)
                + " the park could earn without limit, by buying or making energy that it then sells"
                + " or vents; give the markets max_buy_kw and max_sell_kw, or the converters capacity_kw");
    }
}
