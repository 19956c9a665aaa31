package parksim.dispatch;

import java.util.List;
import parksim.model.Link;
import parksim.solver.Solution;

/** A link carries power one way at a time. */
final class LinkRule implements Reading<Setpoints.Sent> {
    final int[] forward;
    final int[] backward;

    LinkRule(Draft draft, int index, List<EitherOr> pairs) {
        Link link = draft.energy.links().get(index);
        forward = way(draft, link, "forward", link.from(), link.to());
        backward = link.bothWays() ? way(draft, link, "backward", link.to(), link.from()) : draft.absent();
        if (link.bothWays()) {
            pairs.add(EitherOr.add(draft, link.name(), forward, backward));
        }
    }

    private static int[] way(Draft draft, Link link, String role, String from, String to) {
        int[] sent = draft.columns(link.name(), role, t -> draft.slots.get(t).limit(link, link.capacityKw()));
        draft.flow(sent, from, -1);
        draft.flow(sent, to, link.efficiency());
        draft.pay(sent, slot -> link.feePerKwh());
        draft.discourage(sent);
        draft.sized(link).ifPresent(sized -> sized.limit(draft, link.name(), role, sent));
        return sent;
    }

    @Override
    public Setpoints.Sent read(Solution solution, int slot) {
        return new Setpoints.Sent(Reading.value(solution, forward[slot]), Reading.value(solution, backward[slot]));
    }
}
