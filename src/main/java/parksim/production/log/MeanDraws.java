package parksim.production.log;

import java.util.Arrays;

/** A power for each machine and workshop on each bus. Both go by the model's order, machines first. */
public record MeanDraws(int resources, int buses, double[] values) {
    public static MeanDraws zero(int resources, int buses) {
        return new MeanDraws(resources, buses, new double[resources * buses]);
    }

    public double kw(int resource, int bus) {
        return values[resource * buses + bus];
    }

    public double totalKw(int resource) {
        return Arrays.stream(values, resource * buses, (resource + 1) * buses).sum();
    }
}
