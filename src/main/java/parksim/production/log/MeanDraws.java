package parksim.production.log;

import java.util.Arrays;

/** What each machine and workshop drew from each bus over a slot. Both go by the model's order, machines first. */
public record MeanDraws(double[][] kwByResource) {
    public int resources() {
        return kwByResource.length;
    }

    public double kw(int resource, int bus) {
        return kwByResource[resource][bus];
    }

    public double totalKw(int resource) {
        return Arrays.stream(kwByResource[resource]).sum();
    }
}
