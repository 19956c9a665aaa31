package parksim.input.factory;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import parksim.input.text.Spelling;
import parksim.model.Decimals;
import parksim.model.Ticks;
import parksim.model.factory.Job;
import parksim.model.factory.Machine;

/** Refuses jobs that could never be done as they are stated. */
record JobChecks(MachineList machines, BiConsumer<Job, String> mistake) {
    static void check(List<Job> jobs, MachineList machines, BiConsumer<Job, String> mistake) {
        JobChecks checks = new JobChecks(machines, mistake);
        checks.circles(jobs);
        checks.workUnderWay(jobs);
        // A step is shared only by jobs that bring it the same quantity.
        Set<Job.Step> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        for (Job job : jobs) {
            double quantity = job.quantity();
            for (int i = 0; i < job.steps().size(); i++) {
                Job.Step step = job.steps().get(i);
                if ((i > 0 || job.underWay() == null) && seen.add(step)) {
                    checks.fits(job, step, quantity);
                }
                quantity *= 1 - step.loss();
            }
        }
    }

    private void fits(Job job, Job.Step step, double quantity) {
        List<Job.Mode> roomy = step.options().stream()
                .filter(option -> machine(option)
                        .filter(machine -> !machine.holds(quantity))
                        .isEmpty())
                .toList();
        if (roomy.isEmpty() && !step.options().isEmpty()) {
            mistake.accept(
                    job,
                    "the " + Decimals.brief(quantity) + " units of " + job.name()
                            + " are more than the batch capacity of every machine for step " + step.number()
                            + "; split the job");
        } else if (!roomy.isEmpty() && roomy.stream().allMatch(this::neverFits)) {
            mistake.accept(
                    job,
                    "step " + step.number() + " of " + job.name() + " takes "
                            + Decimals.brief(Ticks.hours(roomy.get(0).time())) + " h on "
                            + roomy.get(0).machine()
                            + ", which has 'breaks: fit' and is never open that long; split the job, or let it pause");
        }
    }

    private Optional<Machine> machine(Job.Mode option) {
        return option.members().stream().findFirst().flatMap(machines::machine);
    }

    private boolean neverFits(Job.Mode option) {
        return machine(option)
                .filter(machine -> !machine.traits().availability().everAdmits(option.time()))
                .isPresent();
    }

    private void workUnderWay(List<Job> jobs) {
        Map<String, List<Job>> byMachine = new HashMap<>();
        for (Job job : jobs) {
            Job.UnderWay underWay = job.underWay();
            if (underWay == null || job.steps().isEmpty()) {
                continue;
            }
            Machine machine = machines.machine(underWay.machine()).orElse(null);
            List<Job> together = byMachine.computeIfAbsent(underWay.machine(), key -> new ArrayList<>());
            together.add(job);
            if (machine == null || job.steps().get(0).on(machine.name()).isEmpty()) {
                mistake.accept(
                        job,
                        "on: " + Spelling.quote(underWay.machine()) + " is not a machine that can do step "
                                + job.steps().get(0).number() + " of " + job.name() + "; "
                                + Spelling.list(job.steps().get(0).modes().stream()
                                        .map(Job.Mode::machine)
                                        .toList()));
            } else if (job.release() > 0 || !job.after().isEmpty()) {
                mistake.accept(
                        job,
                        "on: " + job.name()
                                + " is under way at the start, so it cannot have a later release or come after other jobs; leave those out");
            } else if (together.size() > 1 && machine.batch() == null) {
                mistake.accept(
                        job,
                        "on: " + together.get(0).name() + " and " + job.name() + " are both on " + machine.name()
                                + ", which takes one lot; move one of them");
            } else if (!machine.holds(
                            together.stream().mapToDouble(Job::quantity).sum())
                    || !job.steps()
                            .get(0)
                            .family()
                            .equals(together.get(0).steps().get(0).family())) {
                mistake.accept(
                        job,
                        "on: " + job.name() + " does not fit the batch on " + machine.name()
                                + "; its lots must be of one family, and within its capacity");
            }
        }
    }

    /** Takes away the jobs that wait for nothing, until only circles and what follows them are left. */
    private void circles(List<Job> jobs) {
        Map<String, Job> left = new LinkedHashMap<>();
        Map<String, List<Job>> followers = new HashMap<>();
        jobs.forEach(job -> left.put(job.name(), job));
        jobs.forEach(job -> job.after().forEach(part -> followers
                .computeIfAbsent(part, key -> new ArrayList<>())
                .add(job)));
        for (ArrayDeque<Job> open = new ArrayDeque<>(jobs); !open.isEmpty(); ) {
            Job job = open.removeFirst();
            if (job.after().stream().noneMatch(left::containsKey) && left.remove(job.name()) != null) {
                open.addAll(followers.getOrDefault(job.name(), List.of()));
            }
        }
        left.values().stream().findFirst().ifPresent(first -> {
            Set<String> path = new LinkedHashSet<>();
            Job job = first;
            while (path.add(job.name())) {
                job = requireNonNull(left.get(job.after().stream()
                        .filter(left::containsKey)
                        .findFirst()
                        .orElseThrow()));
            }
            String start = job.name();
            mistake.accept(
                    job,
                    "after: "
                            + path.stream()
                                    .dropWhile(name -> !name.equals(start))
                                    .collect(Collectors.joining(" comes after "))
                            + " comes after " + start + ", which is a circle; remove one of them");
        });
    }
}
