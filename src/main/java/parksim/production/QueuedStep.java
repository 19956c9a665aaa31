package parksim.production;

import parksim.model.factory.Job;

/** A step that a machine is to do. {@code start} and {@code batch} are the plan's, and {@code expected} orders lots when there is no plan. */
record QueuedStep(int job, int step, Job.Mode mode, long start, long expected, String batch) {}
