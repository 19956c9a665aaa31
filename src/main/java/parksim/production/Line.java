package parksim.production;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import parksim.chance.Chance;
import parksim.model.Fault;
import parksim.model.Plan;
import parksim.model.Ticks;
import parksim.model.Workshop;

/** A workshop at work: it turns its rows into cycles, each of which takes at its start and delivers at its end. */
final class Line extends Worker {
    final Workshop workshop;
    final Layout.Amounts takes;
    final Layout.Amounts makes;

    private List<Plan.Shift> rows;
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

    Line(Floor floor, Workshop workshop, List<Fault> faults, @Nullable Chance chance) {
        super(floor, workshop, faults, chance);
        this.workshop = workshop;
        takes = Layout.Amounts.of(workshop.takes(), floor.layout.buffers);
        makes = Layout.Amounts.of(workshop.makes(), floor.layout.buffers);
        rows = List.of(new Plan.Shift(workshop.name(), Plan.UNTIMED, Ticks.NEVER, 1));
    }

    Line(Floor floor, Line other) {
        super(floor, other);
        workshop = other.workshop;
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
    List<Plan.Shift> follow(List<Plan.Shift> shifts) {
        List<Plan.Shift> all = new ArrayList<>(rows.subList(0, row));
        if (rowBegun > 0) {
            all.add(new Plan.Shift(
                    name(), rows.get(row).start(), rowBegun, rows.get(row).level()));
        }
        shifts.stream().filter(shift -> shift.workshop().equals(name())).forEach(all::add);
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
        List<ProductionLog.Span> spans = floor.journal == null ? List.of() : floor.journal.spans;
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
        if (delivery == Delivery.NONE || fullStock() != null) {
            return false;
        }
        if (delivery == Delivery.OFFERED) {
            delivery = Delivery.NONE;
            return true;
        }
        for (int i = 0; i < makes.at().length; i++) {
            floor.stocks.get(makes.at()[i]).put(makes.values()[i] * hours * level, name());
        }
        delivery = Delivery.OFFERED;
        return true;
    }

    private @Nullable Stock fullStock() {
        for (int i = 0; i < makes.at().length; i++) {
            Stock stock = floor.stocks.get(makes.at()[i]);
            boolean full = stock.isHandOver()
                    ? stock.waiting() > 0
                    : delivery == Delivery.PENDING && !stock.hasRoomFor(makes.values()[i] * hours * level);
            if (full) {
                return stock;
            }
        }
        return null;
    }

    /** Returns whether a cycle began; one below its planned level only if {@code mayRunShort}. */
    boolean start(boolean mayRunShort) {
        Plan.Shift shift = dueShift();
        if (shift == null || !able()) {
            return false;
        }
        double possible = possibleLevel(shift);
        if (possible == 0 || (possible < shift.level() && !mayRunShort)) {
            return false;
        }
        long nominal = cycleLength(shift);
        level = possible;
        hours = Ticks.hours(nominal);
        for (int i = 0; i < takes.at().length; i++) {
            floor.stocks.get(takes.at()[i]).take(takes.values()[i] * hours * level, name());
        }
        long planned = rowBegun == 0 ? shift.start() : Plan.UNTIMED;
        long work = vary(nominal, "", cycles++);
        begin(
                work,
                () -> new ProductionLog.Operation(
                        name(), row, "", 0, planned, floor.now(), Ticks.NEVER, nominal, work, shift.level(), level));
        rowBegun += nominal;
        return true;
    }

    /** The row to take a cycle from now, if the workshop is free and one is due. A row at level 0 is a rest. */
    private Plan.@Nullable Shift dueShift() {
        while (!busy() && delivery == Delivery.NONE && row < rows.size()) {
            Plan.Shift shift = rows.get(row);
            if (rowBegun >= shift.length()) {
                row++;
                rowBegun = 0;
            } else if (!reached(Math.max(restUntil, shift.start()))) {
                return null;
            } else if (shift.level() > 0) {
                return shift;
            } else {
                restUntil = (shift.start() == Plan.UNTIMED ? floor.now() : shift.start()) + shift.length();
                rowBegun = shift.length();
            }
        }
        return null;
    }

    private long cycleLength(Plan.Shift shift) {
        return Math.min(workshop.cycle(), shift.length() - rowBegun);
    }

    /** The level that stock allows, up to the planned one; 0 if that is too low to run. */
    private double possibleLevel(Plan.Shift shift) {
        int scarcest = scarcest();
        double stocked = scarcest < 0 ? 1 : hoursOfStock(scarcest) / Ticks.hours(cycleLength(shift));
        if (stocked >= shift.level() - Stock.DUST) {
            return shift.level();
        }
        return stocked > Stock.DUST && stocked >= workshop.minLevel() - Stock.DUST ? stocked : 0;
    }

    private int scarcest() {
        int scarcest = -1;
        for (int i = 0; i < takes.at().length; i++) {
            scarcest = scarcest < 0 || hoursOfStock(i) < hoursOfStock(scarcest) ? i : scarcest;
        }
        return scarcest;
    }

    private double hoursOfStock(int input) {
        return floor.stocks.get(takes.at()[input]).available() / takes.values()[input];
    }

    @Override
    void finished() {
        delivery = Delivery.PENDING;
    }

    @Override
    Status wish() {
        if (busy()) {
            return new Status(Activity.WORKING, "", 0, level, 1);
        }
        if (delivery != Delivery.NONE) {
            return new Status(
                    Activity.BLOCKED, requireNonNull(fullStock()).buffer.name(), 0, 0, 1);
        }
        Plan.Shift shift = dueShift();
        if (shift == null) {
            return Status.IDLE;
        }
        double possible = possibleLevel(shift);
        return possible > 0
                ? new Status(Activity.WORKING, "", 0, possible, 1)
                : new Status(
                        Activity.STARVED,
                        floor.stocks.get(takes.at()[scarcest()]).buffer.name(),
                        0,
                        0,
                        1);
    }

    @Override
    Map<String, Double> workingKw() {
        return workshop.kw();
    }

    @Override
    List<Worker> awaited() {
        return floor.mill.partners(status().subject(), status().activity() == Activity.STARVED);
    }

    @Override
    void stir() {
        floor.mill.stir();
    }

    @Override
    boolean hasWorkLeft() {
        return busy() || delivery != Delivery.NONE || row < rows.size();
    }

    boolean holdsOutput() {
        return delivery == Delivery.PENDING;
    }
}
