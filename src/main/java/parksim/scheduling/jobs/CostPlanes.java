package parksim.scheduling.jobs;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;

/**
 * What dispatches have shown of the park's cost as a function of the jobs' energy, by bus and step. Each gives a plane
 * through its cost with its marginal prices as slopes. Cost is nearly convex, so the highest plane is the best estimate,
 * and it bends where a demand charge sets in or the park's own power runs out.
 */
final class CostPlanes {
    /** Planes times buses times steps that one estimate may take. */
    private static final int MOST_TERMS = 3000;

    private static final int LEAST_PLANES = 8;
    private static final int MOST_POINTS = 300;

    private final Deque<Point> points = new ArrayDeque<>();

    /** A dispatch. */
    record Point(double[][] kwh, double cost, double[][] perKwh) {}

    /** A cost that is linear in the energy. */
    record Plane(double constant, double[][] perKwh) {
        double at(double[][] kwh) {
            double sum = constant;
            for (int bus = 0; bus < kwh.length; bus++) {
                for (int t = 0; t < kwh[bus].length; t++) {
                    sum += perKwh[bus][t] * kwh[bus][t];
                }
            }
            return sum;
        }
    }

    void add(Point point) {
        points.addFirst(point);
        if (points.size() > MOST_POINTS) {
            points.removeLast();
        }
    }

    /** The planes that come nearest to the cost at a point. */
    List<Plane> around(double[][] kwh) {
        List<Plane> planes = new ArrayList<>();
        for (Point point : points) {
            if (planes.stream().noneMatch(known -> Arrays.deepEquals(known.perKwh, point.perKwh))) {
                planes.add(belowAll(point.perKwh));
            }
        }
        int terms = Arrays.stream(kwh).mapToInt(row -> row.length).sum();
        return planes.stream()
                .sorted(Comparator.comparingDouble(plane -> -plane.at(kwh)))
                .limit(Math.max(LEAST_PLANES, MOST_TERMS / Math.max(1, terms)))
                .toList();
    }

    /** On/off decisions can put a plane above costs that are known, where it would hide good plans. */
    private Plane belowAll(double[][] perKwh) {
        Plane slope = new Plane(0, perKwh);
        return new Plane(
                points.stream()
                        .mapToDouble(point -> point.cost - slope.at(point.kwh))
                        .min()
                        .orElseThrow(),
                perKwh);
    }
}
