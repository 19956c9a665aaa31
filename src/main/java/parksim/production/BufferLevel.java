package parksim.production;

import parksim.model.factory.Buffer;
import parksim.production.log.ProductionLog;

/**
 * A buffer's contents. Deliveries that find no room wait at its door and move in as room is made. A buffer of capacity 0
 * is a hand-over point, where takers help themselves from the door.
 */
final class BufferLevel {
    /** Less than this is rounding error. */
    static final double TOLERANCE = 1e-9;

    final Buffer model;
    private final Floor floor;
    private double level;
    private double waiting;

    BufferLevel(Floor floor, Buffer buffer) {
        this.floor = floor;
        this.model = buffer;
        level = buffer.initial();
    }

    BufferLevel(Floor floor, BufferLevel other) {
        this(floor, other.model);
        level = other.level;
        waiting = other.waiting;
    }

    double level() {
        return level;
    }

    double waiting() {
        return waiting;
    }

    boolean isHandOver() {
        return model.capacity() == 0;
    }

    double available() {
        return isHandOver() ? waiting : level;
    }

    boolean hasRoomFor(double amount) {
        return level + amount <= model.capacity() + TOLERANCE * Math.max(1, amount);
    }

    void addLots(int count, String job) {
        level += count;
        log(job, count);
    }

    void put(double amount, String by) {
        waiting += amount;
        moveIn();
        log(by, amount);
    }

    void take(double amount, String by) {
        if (isHandOver()) {
            waiting = less(waiting, amount);
        } else {
            level = less(level, amount);
            moveIn();
        }
        log(by, -amount);
    }

    private void moveIn() {
        double fitting = Math.min(waiting, model.capacity() - level);
        level += fitting;
        waiting = less(waiting, fitting);
    }

    private static double less(double stock, double amount) {
        return stock - amount <= TOLERANCE * Math.max(1, amount) ? 0 : stock - amount;
    }

    private void log(String by, double amount) {
        if (floor.log != null && amount != 0) {
            floor.log.movements.add(new ProductionLog.Movement(floor.now(), model.name(), by, amount, level, waiting));
        }
    }
}
