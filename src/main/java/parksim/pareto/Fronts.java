package parksim.pareto;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Non-dominated sorting, crowding and hypervolume, for two objectives. */
public final class Fronts {
    private static final Comparator<Candidate> ORDER = Comparator.comparingDouble(Candidate::violation)
            .thenComparingDouble(Candidate::first)
            .thenComparingDouble(Candidate::second);

    private Fronts() {}

    /** The fronts, best first, each in order of the first objective. A copy of a point falls to the next front. */
    public static List<List<Candidate>> sort(Collection<Candidate> all) {
        List<List<Candidate>> fronts = new ArrayList<>();
        for (Candidate candidate : all.stream().sorted(ORDER).toList()) {
            int rank = 0;
            while (rank < fronts.size()
                    && covers(fronts.get(rank).get(fronts.get(rank).size() - 1), candidate)) {
                rank++;
            }
            if (rank == fronts.size()) {
                fronts.add(new ArrayList<>());
            }
            fronts.get(rank).add(candidate);
        }
        return fronts;
    }

    private static boolean covers(Candidate earlier, Candidate later) {
        return !later.feasible() || earlier.second() <= later.second();
    }

    /** The best front, thinned to a size. */
    public static List<Candidate> best(Collection<Candidate> all, int most) {
        return all.isEmpty() ? List.of() : thin(sort(all).get(0), most);
    }

    /** Without the points that repeat an earlier one. */
    public static List<Candidate> distinct(List<Candidate> all) {
        return IntStream.range(0, all.size())
                .filter(i -> all.subList(0, i).stream().noneMatch(earlier -> earlier.isNear(all.get(i), all.get(0))))
                .mapToObj(all::get)
                .toList();
    }

    /** Drops the most crowded point, again and again. */
    static List<Candidate> thin(List<Candidate> front, int most) {
        List<Candidate> kept = new ArrayList<>(front);
        while (kept.size() > most) {
            double[] room = crowding(kept);
            kept.remove((int) IntStream.range(0, room.length)
                    .boxed()
                    .min(Comparator.comparingDouble(i -> room[i]))
                    .orElseThrow());
        }
        return kept;
    }

    /** The distance between each point's neighbours, in shares of the front's extent; infinite at its ends. */
    static double[] crowding(List<Candidate> front) {
        int last = front.size() - 1;
        double width = front.get(last).first() - front.get(0).first();
        double height = front.get(0).second() - front.get(last).second();
        return IntStream.rangeClosed(0, last)
                .mapToDouble(i -> i == 0 || i == last
                        ? Double.POSITIVE_INFINITY
                        : (front.get(i + 1).first() - front.get(i - 1).first()) / width
                                + (front.get(i - 1).second() - front.get(i + 1).second()) / height)
                .toArray();
    }

    /** The area that the feasible points dominate up to a reference point. */
    public static double hypervolume(Collection<Candidate> points, double firstLimit, double secondLimit) {
        double area = 0;
        double ceiling = secondLimit;
        for (Candidate point :
                points.stream().filter(Candidate::feasible).sorted(ORDER).toList()) {
            if (point.first() < firstLimit && point.second() < ceiling) {
                area += (firstLimit - point.first()) * (ceiling - point.second());
                ceiling = point.second();
            }
        }
        return area;
    }
}
