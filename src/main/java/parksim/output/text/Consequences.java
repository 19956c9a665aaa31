package parksim.output.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import parksim.cosim.RunResult;
import parksim.cosim.books.LoadService;
import parksim.cosim.verdict.Violation;
import parksim.cosim.verdict.Violation.Kind;
import parksim.model.Decimals;
import parksim.model.Named;
import parksim.model.Words;
import parksim.model.factory.Buffer;
import parksim.model.factory.Job;
import parksim.output.format.Screen;

/** What a run's violations come to, as a planner would first say it: "201 chips short, 2 orders late; 9,000 EUR lost". */
final class Consequences {
    private static final int MOST_NAMED = 3;

    private final RunResult run;

    Consequences(RunResult run) {
        this.run = run;
    }

    String phrase() {
        List<String> parts = Stream.of(deadlock(), targets(), scrap(), lateness(), unserved())
                .flatMap(List::stream)
                .collect(Collectors.toCollection(ArrayList::new));
        List<String> unfinished = subjects(Kind.UNFINISHED);
        long unfinishedJobs = jobsAmong(unfinished);
        if (unfinishedJobs > 0) {
            parts.add(orders(unfinishedJobs) + " unfinished");
        } else if (!unfinished.isEmpty() && subjects(Kind.TARGET).isEmpty()) {
            parts.add("work left on " + Words.list(unfinished, MOST_NAMED));
        }
        double lost = run.losses().total();
        return String.join(", ", parts.isEmpty() ? lesser() : parts)
                + (parts.isEmpty() && hasDueDates() ? ", but no order is late" : "")
                + (lost > 0 ? "; " + (Screen.rounded(lost) + " " + run.park().currency()).strip() + " lost" : "");
    }

    private boolean hasDueDates() {
        return run.park().production().jobs().stream()
                .anyMatch(job -> job.due() <= run.scenario().timing().horizon());
    }

    private List<Violation> of(Kind kind) {
        return run.violations().stream().filter(each -> each.kind() == kind).toList();
    }

    private List<String> subjects(Kind kind) {
        return of(kind).stream().map(Violation::subject).distinct().toList();
    }

    private long jobsAmong(List<String> names) {
        Set<String> jobs = Set.copyOf(Named.names(run.park().production().jobs()));
        return names.stream().filter(jobs::contains).count();
    }

    static String orders(long count) {
        return Screen.rounded((double) count) + (count == 1 ? " order" : " orders");
    }

    /** "by 2 h", or "by up to 5 h". */
    static String by(List<Violation> violations) {
        return (violations.size() == 1 ? "by " : "by up to ")
                + Screen.duration(violations.stream()
                        .mapToLong(each -> each.until() - each.at())
                        .max()
                        .orElse(0));
    }

    private List<String> deadlock() {
        return of(Kind.DEADLOCK).isEmpty() ? List.of() : List.of("work is deadlocked");
    }

    private List<String> targets() {
        List<String> missed = subjects(Kind.TARGET);
        if (missed.size() > MOST_NAMED) {
            return List.of(missed.size() + " targets missed");
        }
        List<Buffer> buffers = run.park().production().buffers();
        return missed.stream()
                .map(name -> {
                    int place = Named.indexOf(buffers, name);
                    String lack = Screen.rounded(buffers.get(place).target()
                            - run.production().finalLevels().get(place));
                    // Only a plural reads as what is counted.
                    return name.endsWith("s")
                            ? lack + " " + name + " short"
                            : name + " " + lack + " short of its target";
                })
                .toList();
    }

    private List<String> scrap() {
        long lots = jobsAmong(subjects(Kind.SCRAPPED));
        long cycles = of(Kind.SCRAPPED).size() - lots;
        return Stream.of(
                        lots == 0 ? "" : orders(lots) + " scrapped",
                        cycles == 0 ? "" : Decimals.counted((double) cycles, "cycle") + " scrapped")
                .filter(part -> !part.isEmpty())
                .toList();
    }

    /** An order that never finished is told as unfinished. */
    private List<String> lateness() {
        Set<String> unfinished = Set.copyOf(subjects(Kind.UNFINISHED));
        Set<String> late = of(Kind.LATE).stream()
                .map(Violation::subject)
                .filter(job -> !unfinished.contains(job))
                .collect(Collectors.toSet());
        long[] by = run.lateness().toArray();
        List<Job> jobs = run.park().production().jobs();
        long most = IntStream.range(0, by.length)
                .filter(i -> late.contains(jobs.get(i).name()))
                .mapToLong(i -> by[i])
                .max()
                .orElse(0);
        return late.isEmpty()
                ? List.of()
                : List.of(
                        orders(late.size()) + " late by " + (late.size() == 1 ? "" : "up to ") + Screen.duration(most));
    }

    private List<String> unserved() {
        List<String> names = subjects(Kind.UNSERVED);
        double kwh = LoadService.of(run.park().energy(), run.intervals()).stream()
                .filter(service -> names.contains(service.load().name()))
                .mapToDouble(LoadService::unservedKwh)
                .sum();
        boolean loadsAlone = Named.names(run.park().energy().loads()).containsAll(names);
        return names.isEmpty()
                ? List.of()
                : List.of(Words.list(names, MOST_NAMED)
                        + (loadsAlone ? " without " + Screen.rounded(kwh) + " kWh" : " short of energy"));
    }

    /** Where nothing is lost, late or left over. */
    private List<String> lesser() {
        return run.violations().stream()
                .map(Violation::kind)
                .distinct()
                .sorted()
                .map(kind -> {
                    String names = Words.list(subjects(kind), MOST_NAMED);
                    return switch (kind) {
                        case DELAYED -> Decimals.counted(of(kind).size(), "planned start") + " slipped " + by(of(kind));
                        case UNPOWERED -> names + " without power";
                        case TRIPPED -> names + " tripped";
                        case WAITED -> orders(subjects(kind).size()) + " waited too long";
                        case SHORT -> names + " under the planned level";
                        case MIN_RUN -> "too short a run of " + names;
                        default -> "too long a run of " + names;
                    };
                })
                .toList();
    }
}
