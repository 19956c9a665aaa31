package parksim.dispatch;

import parksim.model.Energy;
import java.util.stream.IntStream;
import parksim.solver.LinearProgram;
import java.util.List;
/** Writes one window into programs of a caller's own, remembering where answers have shown it to need refining. */
public final class Embedding {
    private final String prefix;
    private final Energy energy;
    private final Window window;
    private final ParkState state;
    private final Refinements refinements = new Refinements();

    /** The prefix keeps apart the windows of one program. */
    public Embedding(String prefix, Energy energy, List<Slot> slots, ParkState state) {
        this.prefix = prefix;
        this.energy = energy;
        this.window = new Window(slots, List.of());
        this.state = state;
    }

    /** The caller closes the formulation, and may then set an objective of its own. */
    public Formulation open(LinearProgram program, boolean lenient) {
        Draft.Site site = new Draft.Site(program, prefix, IntStream.range(0, window.slots().size()).toArray());
        return new Formulation(new Draft(site, energy, window, state, refinements, lenient));
    }
}
