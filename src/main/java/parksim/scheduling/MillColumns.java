package parksim.scheduling;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import parksim.model.Buffer;
import parksim.model.Decimals;
import parksim.model.Named;
import parksim.model.Plan;
import parksim.model.Ticks;
import parksim.model.Transfer;
import parksim.production.Snapshot;
import parksim.solver.LinearProgram;
import parksim.solver.Terms;

/** Workshops, transfers and buffers in a joint program. Stock is counted at each instant, after all has moved and begun. */
final class MillColumns {
    private final Joint joint;
    private final LinearProgram program;
    private final Grid grid;
    private final Map<String, Integer> buffers;
    private final List<WorkshopColumns> workshops;
    private final List<Journey> journeys = new ArrayList<>();
    /** By buffer and instant: what cycles deliver, what transfers bring, what cycles take, and what transfers take. */
    private final Terms[][] made;

    private final Terms[][] brought;
    private final Terms[][] taken;
    private final Terms[][] sent;

    private record Journey(Transfer transfer, int instant, int quantity, int on) {}

    /** An integer column that says whether an element acts at an instant. */
    record Switch(String element, int instant, int column) {}

    MillColumns(Joint joint) {
        this.joint = joint;
        program = joint.program;
        grid = joint.grid;
        buffers = Named.indices(joint.production.buffers());
        made = table();
        brought = table();
        taken = table();
        sent = table();
        workshops = IntStream.range(0, joint.production.workshops().size())
                .mapToObj(i -> new WorkshopColumns(joint, i))
                .toList();
        workshops.forEach(this::addFlows);
        joint.production.transfers().forEach(this::addTransfer);
        IntStream.range(0, buffers.size()).forEach(this::addBuffer);
    }

    private Terms[][] table() {
        return Stream.generate(() ->
                        Stream.generate(Terms::new).limit(grid.periods() + 1L).toArray(Terms[]::new))
                .limit(buffers.size())
                .toArray(Terms[][]::new);
    }

    private int buffer(String name) {
        return requireNonNull(buffers.get(name));
    }

    private void addFlows(WorkshopColumns columns) {
        for (WorkshopColumns.Cycle cycle : columns.cycles) {
            double hours = Ticks.hours(cycle.work());
            columns.workshop
                    .takes()
                    .forEach((name, rate) -> taken[buffer(name)][cycle.start()].add(cycle.level(), rate * hours));
            columns.workshop
                    .makes()
                    .forEach((name, rate) -> made[buffer(name)][cycle.end()].add(cycle.level(), rate * hours));
        }
    }

    /** Planned transfers leave on the hour, which keeps their hourly bounds. */
    private void addTransfer(Transfer transfer) {
        double most = transfer.minPerH() > 0 ? Math.min(transfer.maxPerH(), allMaterial()) : transfer.maxPerH();
        for (int t = 0; t <= grid.periods(); t++) {
            long time = grid.time(t);
            if (joint.snapshot.pace(transfer).up(time) > time || (!transfer.automatic() && time % Ticks.HOUR != 0)) {
                continue;
            }
            int quantity = program.column(program.family(transfer.name() + " sent"), t, 0, most);
            int on =
                    transfer.minPerH() > 0 ? program.integer(program.family(transfer.name() + " leaves"), t, 0, 1) : -1;
            if (on >= 0) {
                program.atMost(
                        program.family(transfer.name() + " ceiling"),
                        t,
                        Terms.of(quantity, 1).add(on, -most),
                        0);
                program.atLeast(
                        program.family(transfer.name() + " floor"),
                        t,
                        Terms.of(quantity, 1).add(on, -transfer.minPerH()),
                        0);
            }
            joint.own.add(
                    quantity,
                    joint.goal.perCost() * transfer.costPerUnit()
                            + (transfer.automatic()
                                    ? 0
                                    : WorkshopColumns.THRIFT / Math.max(1, Math.min(most, allMaterial()))));
            sent[buffer(transfer.from())][t].add(quantity, 1);
            int arrival = grid.instant(time + transfer.delay());
            if (arrival <= grid.periods()) {
                brought[buffer(transfer.to())][arrival].add(quantity, 1 - transfer.loss());
            }
            journeys.add(new Journey(transfer, t, quantity, on));
        }
    }

    private double allMaterial() {
        double perHour = joint.production.workshops().stream()
                .flatMap(each -> each.makes().values().stream())
                .mapToDouble(Double::doubleValue)
                .sum();
        return joint.snapshot.stock().stream().mapToDouble(Double::doubleValue).sum()
                + perHour * Ticks.hours(grid.time(grid.periods()))
                + joint.snapshot.deliveries().stream()
                        .mapToDouble(Snapshot.Delivery::amount)
                        .sum();
    }

    private void addBuffer(int b) {
        Buffer buffer = joint.production.buffers().get(b);
        double[] coming = new double[grid.periods() + 1];
        coming[0] = joint.snapshot.stock().get(b);
        joint.snapshot.deliveries().stream()
                .filter(each -> each.buffer() == b && grid.instant(each.at()) < coming.length)
                .forEach(each -> coming[grid.instant(each.at())] += each.amount());
        Optional<Transfer> drain = joint.production.transfers().stream()
                .filter(each -> each.automatic() && each.from().equals(buffer.name()))
                .findFirst();
        boolean tight =
                buffer.capacity() > 0 && buffer.capacity() < largest(made[b]) + largest(taken[b]) + largest(sent[b]);
        boolean queues = queuesAtTheDoor(b);
        int stock = -1;
        double committed = 0;
        for (int t = 0; t < coming.length; t++) {
            // What is already on its way may exceed the capacity; it waits at the door.
            committed += coming[t];
            double room = queues ? LinearProgram.UNLIMITED : Math.max(buffer.capacity(), committed);
            Terms filled = (stock < 0 ? new Terms() : Terms.of(stock, 1)).add(made[b][t], 1);
            if (tight && made[b][t].size() > 0) {
                program.atMost(
                        program.family(buffer.name() + " fits"), t, new Terms().add(filled, 1), room - coming[t]);
            }
            stock = program.column(program.family(buffer.name() + " stock"), t, 0, room);
            program.equal(
                    program.family(buffer.name() + " balance"),
                    t,
                    filled.add(brought[b][t], 1)
                            .add(taken[b][t], -1)
                            .add(sent[b][t], -1)
                            .add(stock, -1),
                    -coming[t]);
            if (drain.isPresent() && joint.snapshot.pace(drain.get()).up(grid.time(t)) == grid.time(t)) {
                program.atMost(
                        program.family(buffer.name() + " drained"),
                        t,
                        Terms.of(stock, 1).add(taken[b][t], 1),
                        0);
            }
        }
        if (buffer.target() > 0) {
            int missing =
                    program.column(program.family(buffer.name() + " missing"), 0, 0, joint.soft ? buffer.target() : 0);
            program.atLeast(
                    program.family(buffer.name() + " target"),
                    0,
                    Terms.of(stock, 1).add(missing, 1),
                    buffer.target());
            joint.shortfall.add(missing, 100 / buffer.target());
        }
    }

    /** What automatic transfers bring waits for room. That holds up nothing if no workshop delivers here, and each take fits. */
    private boolean queuesAtTheDoor(int b) {
        Buffer buffer = joint.production.buffers().get(b);
        return joint.production.transfers().stream()
                        .anyMatch(each -> each.automatic() && each.to().equals(buffer.name()))
                && largest(made[b]) == 0
                && largest(taken[b]) + largest(sent[b]) <= buffer.capacity();
    }

    /**
     * The most that can move at one instant. In a buffer smaller than its batches in and out together, a delivery and a
     * take could wait for each other, so there a delivery must fit before anything is taken.
     */
    private double largest(Terms[] byInstant) {
        return Arrays.stream(byInstant)
                .mapToDouble(terms -> IntStream.range(0, terms.size())
                        .mapToDouble(i -> terms.factor(i) * program.upper(terms.column(i)))
                        .sum())
                .max()
                .orElse(0);
    }

    List<Switch> switches() {
        List<Switch> switches = new ArrayList<>();
        workshops.forEach(columns -> columns.cycles.stream()
                .filter(cycle -> program.isInteger(cycle.on()))
                .forEach(cycle -> switches.add(new Switch(columns.workshop.name(), cycle.start(), cycle.on()))));
        journeys.stream()
                .filter(journey -> journey.on >= 0)
                .forEach(journey -> switches.add(new Switch(journey.transfer.name(), journey.instant, journey.on)));
        return switches;
    }

    Plan plan(double[] values) {
        List<Plan.Shipment> shipments = new ArrayList<>();
        for (Journey journey : journeys) {
            Transfer transfer = journey.transfer;
            if (!transfer.automatic()
                    && values[journey.quantity] > 1e-7
                    && (journey.on < 0 || values[journey.on] > 0.5)) {
                double quantity = Math.max(
                        transfer.minPerH(), Math.min(transfer.maxPerH(), Decimals.round(values[journey.quantity], 12)));
                shipments.add(new Plan.Shipment(transfer.name(), grid.time(journey.instant), quantity));
            }
        }
        return new Plan(
                List.of(),
                workshops.stream()
                        .flatMap(columns -> columns.shifts(values).stream())
                        .toList(),
                shipments);
    }
}
