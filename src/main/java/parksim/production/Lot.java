package parksim.production;

import parksim.model.factory.Job;

/** A job on its way. */
final class Lot {
    /** Where a lot is. */
    enum Stage {
        UNRELEASED,
        /** Travelling to, or waiting for, the machine of its step. */
        BETWEEN,
        IN_WORK,
        /** Finished with the step before, but still on that machine. */
        STUCK,
        DONE,
        SCRAPPED,
        /** Comes after a lot that was scrapped. */
        CANCELLED
    }

    final Job job;
    final int index;
    Stage stage = Stage.UNRELEASED;
    /** The step in work or ahead. */
    int step;
    /** The machine that is to do the step, and the row it has for it. */
    int machine = -1;

    int row;
    /** The machine it is stuck on. */
    int stuckOn = -1;
    /** The buffer in which it holds a place. */
    int place = -1;
    /** When it finished its latest step; once it is done, when its last transfer ends. */
    long finishedAt;

    long arrivesAt;
    double quantity;

    Lot(Job job, int index) {
        this.job = job;
        this.index = index;
        quantity = job.quantity();
    }

    Lot(Lot other) {
        this(other.job, other.index);
        stage = other.stage;
        step = other.step;
        machine = other.machine;
        row = other.row;
        stuckOn = other.stuckOn;
        place = other.place;
        finishedAt = other.finishedAt;
        arrivesAt = other.arrivesAt;
        quantity = other.quantity;
    }

    boolean isLost() {
        return stage == Stage.SCRAPPED || stage == Stage.CANCELLED;
    }

    long travel() {
        return step == 0 ? 0 : job.steps().get(step - 1).transfer();
    }
}
