package parksim.cosim;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import parksim.dispatch.devices.Slot;
import parksim.dispatch.instant.SupplyLimit;
import parksim.dispatch.program.Claim;
import parksim.dispatch.program.Rank;
import parksim.model.energy.Energy;
import parksim.model.factory.Resource;
import parksim.production.log.Metering;

/** Sorts production's draws by the rank at which they give way. */
record RankedDraws(List<Resource> resources, Energy energy) {
    /** Less than this is what subtracting leaves of equal numbers. */
    private static final double NOISE_KW = 1e-9;

    List<Claim> claims(Metering present, IntPredicate underWay) {
        List<Claim> claims = new ArrayList<>();
        for (int r = 0; r < resources.size(); r++) {
            for (boolean idle : List.of(false, true)) {
                Resource resource = resources.get(r);
                Claim claim = new Claim(
                        r,
                        resource.name(),
                        idle,
                        Rank.of(resource.traits(), idle),
                        !idle && underWay.test(r),
                        kw(present, r, idle));
                if (claim.totalKw() > NOISE_KW) {
                    claims.add(claim);
                }
            }
        }
        return claims;
    }

    /** By slot and bus, from the second slot on. No energy is kept for work that the limits of power would not let run. */
    NavigableMap<Rank, double[][]> later(List<Slot> slots, List<Metering> draws) {
        NavigableMap<Rank, double[][]> byRank = new TreeMap<>();
        int buses = energy.buses().size();
        double[][] limitKw = slots.stream().map(this::limitKw).toArray(double[][]::new);
        for (int r = 0; r < resources.size(); r++) {
            double[][] work = byRank.computeIfAbsent(
                    Rank.of(resources.get(r).traits(), false), key -> new double[slots.size()][buses]);
            double[][] standby = byRank.computeIfAbsent(
                    Rank.of(resources.get(r).traits(), true), key -> new double[slots.size()][buses]);
            for (int t = 1; t < slots.size(); t++) {
                boolean fits = slots.get(t).instant().isEmpty() || fits(draws.get(t), r, limitKw[t]);
                for (int bus = 0; bus < buses; bus++) {
                    double idleKw = draws.get(t).idle().kw(r, bus);
                    work[t][bus] += fits ? Math.max(0, draws.get(t).mean().kw(r, bus) - idleKw) : 0;
                    standby[t][bus] += idleKw;
                }
            }
        }
        return byRank;
    }

    private double[] limitKw(Slot slot) {
        double[] kw = slot.instant().isEmpty() ? new double[energy.buses().size()] : SupplyLimit.kw(energy, slot);
        Arrays.setAll(
                kw,
                bus -> slot.instant().contains(energy.buses().get(bus).name()) ? kw[bus] : Double.POSITIVE_INFINITY);
        return kw;
    }

    private static boolean fits(Metering draws, int resource, double[] limitKw) {
        return IntStream.range(0, limitKw.length)
                .noneMatch(bus -> draws.highest().kw(resource, bus) > limitKw[bus] + 1e-6);
    }

    private static double[] kw(Metering draws, int resource, boolean idle) {
        double[] kw = new double[draws.mean().buses()];
        Arrays.setAll(
                kw,
                bus -> idle
                        ? draws.idle().kw(resource, bus)
                        : Math.max(
                                0, draws.mean().kw(resource, bus) - draws.idle().kw(resource, bus)));
        return kw;
    }
}
