package parksim.dispatch.rules;

import java.util.List;
import parksim.dispatch.devices.LinkSetpoint;
import parksim.dispatch.program.EitherOr;
import parksim.dispatch.program.SetpointReader;
import parksim.dispatch.program.WindowModel;
import parksim.model.energy.Link;
import parksim.solver.Solution;

/** A link carries power one way at a time. */
final class LinkRule implements DeviceRule {
    private final Link link;
    final int[] forward;
    final int[] backward;

    LinkRule(WindowModel model, Link link, List<EitherOr> pairs) {
        this.link = link;
        forward = way(model, link, "forward", link.from(), link.to());
        backward = link.bothWays() ? way(model, link, "backward", link.to(), link.from()) : model.absent();
        if (link.bothWays()) {
            pairs.add(EitherOr.add(model, link.name(), forward, backward));
        }
    }

    private static int[] way(WindowModel model, Link link, String role, String from, String to) {
        int[] sent = model.columns(link.name(), role, t -> model.slots.get(t).limit(link, link.capacityKw()));
        model.flow(sent, from, -1);
        model.flow(sent, to, link.efficiency());
        model.pay(sent, slot -> link.feePerKwh());
        model.discourage(sent);
        model.sized(link).ifPresent(sized -> sized.limit(model, link.name(), role, sent));
        return sent;
    }

    @Override
    public LinkSetpoint read(Solution solution, int slot) {
        return new LinkSetpoint(
                link, SetpointReader.value(solution, forward[slot]), SetpointReader.value(solution, backward[slot]));
    }
}
