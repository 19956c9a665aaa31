package parksim.dispatch.program;

import java.util.List;
import parksim.dispatch.devices.Slot;

/** The slots in sight, the first being the present. Without claims, no resource can be paused. */
public record Window(List<Slot> slots, List<Claim> claims) {}
