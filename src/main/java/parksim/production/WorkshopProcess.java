package parksim.production;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import parksim.chance.Chance;
import parksim.model.Fault;
import parksim.model.Ticks;
import parksim.model.factory.Plan;
import parksim.model.factory.Workshop;
import parksim.production.log.Activity;
import parksim.production.log.ProductionLog;
import parksim.production.log.Snapshot;

/** A workshop at work: it turns its rows into cycles, each of which takes at its start and delivers at its end. */
final class WorkshopProcess extends ResourceProcess {
    final Workshop model;
    final FactoryIndex.Amounts takes;
    final FactoryIndex.Amounts makes;

    private List<Plan.WorkshopRow> rows;
    private int row;
    /** Nominal time of the present row that has been begun. */
    private long rowBegun;

    private long restUntil;
    private long cycles;
    /** The level and nominal hours of the cycle in hand. */
    private double level;

    private double hours;
    private Delivery delivery = Delivery.NONE;

    private enum Delivery {
        NONE,
        /** Waiting until all fits. */
        PENDING,
        /** Waiting at a hand-over point until all is taken. */
        OFFERED
    }

    WorkshopProcess(Floor floor, Workshop workshop, List<Fault> faults, @Nullable Chance chance) {
        super(floor, workshop, faults, chance);
        this.model = workshop;
        takes = FactoryIndex.Amounts.of(workshop.takes(), floor.index.buffers);
        makes = FactoryIndex.Amounts.of(workshop.makes(), floor.index.buffers);
        rows = List.of(new Plan.WorkshopRow(workshop.name(), Plan.UNTIMED, Ticks.NEVER, 1));
    }

    WorkshopProcess(Floor floor, WorkshopProcess other) {
        super(floor, other);
        model = other.model;
        takes = other.takes;
        makes = other.makes;
        rows = other.rows;
        row = other.row;
        rowBegun = other.rowBegun;
        restUntil = other.restUntil;
        cycles = other.cycles;
        level = other.level;
        hours = other.hours;
        delivery = other.delivery;
    }

    /** Keeps what has been begun of its rows, puts its share of the new ones after that, and returns them all. */
    List<Plan.WorkshopRow> follow(List<Plan.WorkshopRow> workshopRows) {
        List<Plan.WorkshopRow> all = new ArrayList<>(rows.subList(0, row));
        if (rowBegun > 0) {
            all.add(new Plan.WorkshopRow(
                    name(), rows.get(row).start(), rowBegun, rows.get(row).level()));
        }
        workshopRows.stream()
                .filter(workshopRow -> workshopRow.workshop().equals(name()))
                .forEach(all::add);
        rows = all;
        restUntil = 0;
        return all;
    }

    /** What the cycle in hand is still to deliver. */
    List<Snapshot.Delivery> deliveries() {
        return !busy() && !holdsOutput()
                ? List.of()
                : IntStream.range(0, makes.at().length)
                        .mapToObj(i ->
                                new Snapshot.Delivery(makes.at()[i], knownEnd(), makes.values()[i] * hours * level))
                        .toList();
    }

    /** When its present run began; never if it is not in one. */
    long runningSince() {
        long since = status().activity() == Activity.WORKING ? statusSince() : Ticks.NEVER;
        List<ProductionLog.Span> spans = floor.log == null ? List.of() : floor.log.spans;
        for (int i = spans.size() - 1; i >= 0; i--) {
            ProductionLog.Span span = spans.get(i);
            since = span.resource().equals(name()) && span.to() == since && span.activity() == Activity.WORKING
                    ? span.from()
                    : since;
        }
        return since;
    }

    /** Returns whether anything moved. */
    boolean deliver() {
        if (delivery == Delivery.NONE || fullBuffer() != null) {
            return false;
        }
        if (delivery == Delivery.OFFERED) {
            delivery = Delivery.NONE;
            return true;
        }
        for (int i = 0; i < makes.at().length; i++) {
            floor.buffers.get(makes.at()[i]).put(makes.values()[i] * hours * level, name());
        }
        delivery = Delivery.OFFERED;
        return true;
    }

    private @Nullable BufferLevel fullBuffer() {
        for (int i = 0; i < makes.at().length; i++) {
            BufferLevel buffer = floor.buffers.get(makes.at()[i]);
            boolean full = buffer.isHandOver()
                    ? buffer.waiting() > 0
                    : delivery == Delivery.PENDING && !buffer.hasRoomFor(makes.values()[i] * hours * level);
            if (full) {
                return buffer;
            }
        }
        return null;
    }

    /** Returns whether a cycle began; one below its planned level only if {@code mayRunShort}. */
    boolean start(boolean mayRunShort) {
        Plan.WorkshopRow workshopRow = dueRow();
        if (workshopRow == null || !able() || !fits(workshopRow)) {
            return false;
        }
        double possible = possibleLevel(workshopRow);
        if (possible == 0 || (possible < workshopRow.level() && !mayRunShort)) {
            return false;
        }
        long nominal = cycleLength(workshopRow);
        level = possible;
        hours = Ticks.hours(nominal);
        for (int i = 0; i < takes.at().length; i++) {
            floor.buffers.get(takes.at()[i]).take(takes.values()[i] * hours * level, name());
        }
        long planned = rowBegun == 0 ? workshopRow.start() : Plan.UNTIMED;
        long work = vary(nominal, "", cycles++);
        begin(
                0,
                work,
                () -> List.of(new ProductionLog.Operation(
                        name(),
                        row,
                        "",
                        0,
                        planned,
                        floor.now(),
                        Ticks.NEVER,
                        nominal,
                        work,
                        workshopRow.level(),
                        level,
                        0,
                        Ticks.NEVER,
                        0,
                        false)));
        rowBegun += nominal;
        return true;
    }

    /** The row to take a cycle from now, if the workshop is free and one is due. A row at level 0 is a rest. */
    private Plan.@Nullable WorkshopRow dueRow() {
        while (!busy() && delivery == Delivery.NONE && row < rows.size()) {
            Plan.WorkshopRow workshopRow = rows.get(row);
            if (rowBegun >= workshopRow.length()) {
                row++;
                rowBegun = 0;
            } else if (!reached(Math.max(restUntil, workshopRow.start()))) {
                return null;
            } else if (workshopRow.level() > 0) {
                return workshopRow;
            } else {
                restUntil = (workshopRow.start() == Plan.UNTIMED ? floor.now() : workshopRow.start())
                        + workshopRow.length();
                rowBegun = workshopRow.length();
            }
        }
        return null;
    }

    private boolean fits(Plan.WorkshopRow workshopRow) {
        return model.traits().availability().admits(floor.now(), cycleLength(workshopRow));
    }

    private long cycleLength(Plan.WorkshopRow workshopRow) {
        return Math.min(model.cycle(), workshopRow.length() - rowBegun);
    }

    /** The level that stock allows, up to the planned one; 0 if that is too low to run. */
    private double possibleLevel(Plan.WorkshopRow workshopRow) {
        int scarcest = scarcest();
        double stocked = scarcest < 0 ? 1 : hoursOfStock(scarcest) / Ticks.hours(cycleLength(workshopRow));
        if (stocked >= workshopRow.level() - BufferLevel.TOLERANCE) {
            return workshopRow.level();
        }
        return stocked > BufferLevel.TOLERANCE && stocked >= model.minLevel() - BufferLevel.TOLERANCE ? stocked : 0;
    }

    private int scarcest() {
        int scarcest = -1;
        for (int i = 0; i < takes.at().length; i++) {
            scarcest = scarcest < 0 || hoursOfStock(i) < hoursOfStock(scarcest) ? i : scarcest;
        }
        return scarcest;
    }

    private double hoursOfStock(int input) {
        return floor.buffers.get(takes.at()[input]).available() / takes.values()[input];
    }

    @Override
    void finished() {
        delivery = Delivery.PENDING;
    }

    @Override
    void scrapped() {
        logScrap("");
        if (floor.log != null) {
            double value = IntStream.range(0, takes.at().length)
                    .mapToDouble(i -> takes.values()[i]
                            * floor.buffers.get(takes.at()[i]).model.valuePerUnit())
                    .sum();
            floor.log.scraps.add(new ProductionLog.Scrap(
                    floor.now(),
                    name(),
                    "",
                    0,
                    Arrays.stream(takes.values()).sum() * hours * level,
                    value * hours * level));
        }
    }

    @Override
    long nextStart() {
        for (int i = row; i < rows.size(); i++) {
            boolean begun = i == row && rowBegun > 0;
            if (rows.get(i).level() > 0 && !(begun && rowBegun >= rows.get(i).length())) {
                return begun ? Plan.UNTIMED : rows.get(i).start();
            }
        }
        return Ticks.NEVER;
    }

    @Override
    Status wish() {
        if (busy()) {
            return new Status(Activity.WORKING, "", 0, level, 1);
        }
        if (delivery != Delivery.NONE) {
            return new Status(
                    Activity.BLOCKED, requireNonNull(fullBuffer()).model.name(), 0, 0, 1);
        }
        Plan.WorkshopRow workshopRow = dueRow();
        if (workshopRow == null || !fits(workshopRow)) {
            return Status.IDLE;
        }
        double possible = possibleLevel(workshopRow);
        return possible > 0
                ? new Status(Activity.WORKING, "", 0, possible, 1)
                : new Status(
                        Activity.STARVED,
                        floor.buffers.get(takes.at()[scarcest()]).model.name(),
                        0,
                        0,
                        1);
    }

    @Override
    Map<String, Double> workingKw() {
        return model.kw();
    }

    @Override
    List<ResourceProcess> awaited() {
        return floor.material.partners(status().subject(), status().waiting() == Activity.STARVED);
    }

    @Override
    void stir() {
        floor.material.stir();
    }

    @Override
    boolean hasWorkLeft() {
        return busy() || delivery != Delivery.NONE || row < rows.size();
    }

    boolean holdsOutput() {
        return delivery == Delivery.PENDING;
    }
}
