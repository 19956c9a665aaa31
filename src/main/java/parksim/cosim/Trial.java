package parksim.cosim;

import java.util.List;
import java.util.function.Supplier;
import parksim.production.Floor;
import parksim.production.Pauses;
import parksim.production.log.Metering;

/** The present slot as played on a copy of the floor, with some resources paused. */
record Trial(Pauses pauses, Supplier<Floor> floor, Metering draws, boolean surprised) {
    static Trial play(Floor real, Pauses pauses, long to, List<Integer> probed) {
        Floor copy = real.copy();
        copy.probe(probed);
        int before = copy.surprises();
        copy.pause(pauses);
        Metering draws = copy.advanceAndMeter(to);
        return new Trial(pauses, () -> copy, draws, copy.surprises() != before);
    }

    /** For draws that are sure to come, so that the slot is played only if its floor is asked for. */
    static Trial foreseen(Floor real, Metering draws) {
        return new Trial(
                Pauses.NONE,
                () -> play(real, Pauses.NONE, draws.to(), List.of()).floor.get(),
                draws,
                false);
    }

    long end() {
        return draws.to();
    }

    double totalKw(int resource) {
        return draws.mean().totalKw(resource);
    }

    /** A copy that goes on from its end with what is known by then. */
    Floor expectation(Pauses stillPaused) {
        Floor expected = floor.get().expectation(end() - 1);
        expected.pause(stillPaused);
        return expected;
    }
}
