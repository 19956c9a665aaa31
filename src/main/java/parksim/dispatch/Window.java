package parksim.dispatch;

import java.util.List;

/** The slots in sight, the first being the present. Without claims, no resource can be paused. */
public record Window(List<Slot> slots, List<Claim> claims) {}
