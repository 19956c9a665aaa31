package parksim.cosim;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import parksim.chance.Chance;
import parksim.chance.FaultState;
import parksim.dispatch.devices.Flow;
import parksim.dispatch.devices.Setpoints;
import parksim.model.Equipment;
import parksim.model.Fault;
import parksim.model.Ticks;
import parksim.model.energy.Energy;
import parksim.model.scenario.Scenario;

/** The faults of the energy devices, scripted and random, and what the dispatcher knows of them. */
public final class DeviceFaults {
    private final Energy energy;
    private final Map<String, FaultState> fragile = new LinkedHashMap<>();
    private final List<Fault> breakdowns = new ArrayList<>();

    public DeviceFaults(Scenario scenario, @Nullable Chance chance) {
        energy = scenario.park().energy();
        for (Equipment device : energy.devices()) {
            boolean scripted =
                    scenario.faults().stream().anyMatch(fault -> fault.target().equals(device.name()));
            if (scripted || (chance != null && device.failures() != null)) {
                fragile.put(device.name(), new FaultState(device, scenario.faults(), chance));
            }
        }
    }

    /** When what is available may really change next. A device on the working clock might work until then. */
    long nextChange(long now) {
        long next = Ticks.NEVER;
        for (FaultState faultState : fragile.values()) {
            next = Math.min(next, Math.min(faultState.nextChange(now, Ticks.NEVER), faultState.failsAt(true)));
        }
        return next;
    }

    public long nextKnownChange(long time, long now) {
        long next = Ticks.NEVER;
        for (FaultState faultState : fragile.values()) {
            next = Math.min(next, faultState.nextChange(time, now));
        }
        return next;
    }

    public Map<String, Double> knownShares(long time, long now) {
        Map<String, Double> shares = new HashMap<>();
        fragile.forEach((name, faultState) -> {
            double share = faultState.share(time, now);
            if (share < 1) {
                shares.put(name, share);
            }
        });
        return shares;
    }

    boolean surprisesAt(long now) {
        return fragile.values().stream().anyMatch(faultState -> faultState.surprisesAt(now));
    }

    /** Ages the devices through a committed slot, and lets those fail that are worn. */
    void wear(Setpoints set, long horizon) {
        if (fragile.isEmpty() || set.slot().to() == horizon) {
            return;
        }
        Set<String> worked = set.flows().stream()
                .filter(flow -> flow.kw() != 0)
                .map(Flow::element)
                .collect(Collectors.toCollection(HashSet::new));
        energy.sharedCapacities().stream()
                .filter(shared -> shared.converters().stream().anyMatch(worked::contains))
                .forEach(shared -> worked.add(shared.name()));
        fragile.forEach((name, faultState) -> {
            faultState.wear(set.slot().to(), worked.contains(name));
            Fault breakdown = faultState.failIfWorn();
            if (breakdown != null) {
                breakdowns.add(breakdown);
            }
        });
    }

    List<Fault> breakdowns() {
        return breakdowns;
    }
}
