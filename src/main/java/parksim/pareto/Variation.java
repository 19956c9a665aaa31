package parksim.pareto;

import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** How a child's genes come from its parents'. */
public enum Variation {
    /** Deb's operators: SBX with index 20 on half the genes of nine children in ten, and polynomial mutation with index 20. */
    NSGA2 {
        @Override
        double[] child(double[][] parents, double progress, double crowding, int generation, RandomGenerator random) {
            boolean crosses = random.nextDouble() < 0.9;
            return genes(parents[0].length, i -> {
                double gene = crosses && random.nextBoolean()
                        ? simulatedBinary(parents[0][i], parents[1][i], 20, random)
                        : parents[0][i];
                return gene + mutation(20, parents[0].length, random);
            });
        }
    },
    /**
     * Liang and others' eq. 16 to 20. Each gene comes from SBX seven times in ten, and otherwise from differential
     * evolution. The emptier the front around its points, the tighter SBX and the shorter the differential step; mutation
     * shrinks to nothing by the last generation.
     */
    HANSGA2 {
        @Override
        double[] child(double[][] parents, double progress, double crowding, int generation, RandomGenerator random) {
            double index = 0.2 + (0.8 - 0.2) * crowding;
            double scale = 0.4 + (0.9 - 0.4) * (1 - crowding);
            return genes(parents[0].length, i -> {
                double gene = random.nextDouble() <= 0.7
                        ? simulatedBinary(parents[0][i], parents[1][i], index, random)
                        : parents[0][i] + scale * (parents[1][i] - parents[2][i]);
                return gene + (1 - progress) * mutation(10 + 0.1 * generation, parents[0].length, random);
            });
        }
    };

    /** {@code crowding} is the population's mean crowding distance, as a share of the greatest so far. */
    abstract double[] child(
            double[][] parents, double progress, double crowding, int generation, RandomGenerator random);

    private static double[] genes(int count, IntToDoubleFunction gene) {
        return IntStream.range(0, count)
                .mapToDouble(i -> Math.max(0, Math.min(1, gene.applyAsDouble(i))))
                .toArray();
    }

    private static double simulatedBinary(double one, double other, double index, RandomGenerator random) {
        double u = random.nextDouble();
        double spread = StrictMath.pow(u <= 0.5 ? 2 * u : 1 / (2 - 2 * u), 1 / (index + 1));
        return (one + other) / 2 + (random.nextBoolean() ? spread : -spread) * (one - other) / 2;
    }

    /** One gene a child, on average. */
    private static double mutation(double index, int genes, RandomGenerator random) {
        if (random.nextInt(genes) != 0) {
            return 0;
        }
        double u = 2 * random.nextDouble() - 1;
        return Math.signum(u) * (1 - StrictMath.pow(Math.abs(u), 1 / (index + 1)));
    }
}
