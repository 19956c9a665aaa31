package parksim.production;

import parksim.model.Buffer;

/**
 * A buffer's contents. Deliveries that find no room wait at its door and move in as room is made. A buffer of capacity 0
 * is a hand-over point, where takers help themselves from the door.
 */
final class Stock {
    /** Less than this is rounding error. */
    static final double DUST = 1e-9;

    final Buffer buffer;
    private final Floor floor;
    private double level;
    private double waiting;

    Stock(Floor floor, Buffer buffer) {
        this.floor = floor;
        this.buffer = buffer;
        level = buffer.initial();
    }

    Stock(Floor floor, Stock other) {
        this(floor, other.buffer);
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
        return buffer.capacity() == 0;
    }

    double available() {
        return isHandOver() ? waiting : level;
    }

    boolean hasRoomFor(double amount) {
        return level + amount <= buffer.capacity() + DUST * Math.max(1, amount);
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
        double fitting = Math.min(waiting, buffer.capacity() - level);
        level += fitting;
        waiting = less(waiting, fitting);
    }

    private static double less(double stock, double amount) {
        return stock - amount <= DUST * Math.max(1, amount) ? 0 : stock - amount;
    }

    private void log(String by, double amount) {
        if (floor.journal != null && amount != 0) {
            floor.journal.movements.add(
                    new ProductionLog.Movement(floor.now(), buffer.name(), by, amount, level, waiting));
        }
    }
}
