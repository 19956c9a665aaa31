package parksim.audit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import parksim.cosim.RunResult;
import parksim.model.Named;
import parksim.model.Pairs;
import parksim.model.Ticks;
import parksim.model.factory.Buffer;
import parksim.model.factory.Production;
import parksim.model.factory.Transfer;
import parksim.model.factory.Workshop;
import parksim.production.log.ProductionLog;
import parksim.production.log.ProductionLog.Movement;
import parksim.production.log.ProductionLog.Operation;

/** Material is conserved: buffers change only by what cycles and transfers move, and stay within their capacity. */
final class MaterialAudit {
    private final RunResult run;
    private final AuditLog log;
    private final long horizon;
    private final Map<Key, Double> moved = new LinkedHashMap<>();

    private record Key(String by, String buffer, boolean in) {}

    private MaterialAudit(RunResult run, AuditLog log) {
        this.run = run;
        this.log = log;
        horizon = run.scenario().timing().horizon();
    }

    static void check(RunResult run, AuditLog log) {
        MaterialAudit audit = new MaterialAudit(run, log);
        Production production = run.park().production();
        Map<String, List<Movement>> movements =
                run.production().movements().stream().collect(Collectors.groupingBy(Movement::buffer));
        Pairs.each(
                production.buffers(),
                run.production().finalLevels(),
                (buffer, level) -> audit.checkBuffer(buffer, movements.getOrDefault(buffer.name(), List.of()), level));
        production.workshops().forEach(audit::checkWorkshop);
        production.transfers().forEach(audit::checkTransfer);
        Set<String> jobs = Set.copyOf(Named.names(production.jobs()));
        audit.moved
                .keySet()
                .forEach(key -> log.require(jobs.contains(key.by), key.buffer, 0, key.by + " has no business with it"));
    }

    private void checkBuffer(Buffer buffer, List<Movement> movements, double finalLevel) {
        double total = buffer.initial();
        double level = total;
        for (Movement movement : movements) {
            total += movement.amount();
            level = movement.level();
            log.equal(level + movement.waiting(), total, buffer.name(), movement.time(), "the stock");
            log.within(
                    level,
                    movement.waiting() > 0 ? buffer.capacity() : 0,
                    buffer.capacity(),
                    buffer.name(),
                    movement.time(),
                    "the level");
            moved.merge(
                    new Key(movement.by(), buffer.name(), movement.amount() > 0),
                    Math.abs(movement.amount()),
                    Double::sum);
        }
        log.equal(finalLevel, level, buffer.name(), horizon, "the final level");
    }

    private void checkWorkshop(Workshop workshop) {
        double begun = 0;
        double ended = 0;
        double last = 0;
        for (Operation cycle : run.production().operations()) {
            if (cycle.resource().equals(workshop.name())) {
                log.within(
                        cycle.level(),
                        workshop.minLevel(),
                        cycle.plannedLevel(),
                        workshop.name(),
                        cycle.start(),
                        "the level");
                last = Ticks.hours(cycle.nominal()) * cycle.level();
                begun += last;
                ended += cycle.finished() ? last : 0;
            }
        }
        double delivered = ended - (run.production().undelivered().contains(workshop.name()) ? last : 0);
        for (Map.Entry<String, Double> input : workshop.takes().entrySet()) {
            expect(workshop.name(), input.getKey(), false, begun * input.getValue());
        }
        workshop.makes().forEach((buffer, rate) -> expect(workshop.name(), buffer, true, delivered * rate));
    }

    private void checkTransfer(Transfer transfer) {
        double sent = 0;
        double arrived = 0;
        for (ProductionLog.Departure departure : run.production().departures()) {
            if (departure.transfer().equals(transfer.name())) {
                log.require(
                        log.share(transfer, departure.sent(), departure.sent() + 1) > 0,
                        transfer.name(),
                        departure.sent(),
                        "it sends while down");
                sent += departure.quantity();
                arrived += departure.sent() + transfer.delay() <= horizon
                        ? departure.quantity() * (1 - transfer.loss())
                        : 0;
            }
        }
        expect(transfer.name(), transfer.from(), false, sent);
        expect(transfer.name(), transfer.to(), true, arrived);
    }

    private void expect(String by, String buffer, boolean in, double amount) {
        Double actual = moved.remove(new Key(by, buffer, in));
        log.equal(
                actual == null ? 0 : actual,
                amount,
                by,
                horizon,
                (in ? "what it put into " : "what it took from ") + buffer);
    }
}
