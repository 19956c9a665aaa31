package parksim.cosim;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import parksim.chance.BackupStarts;
import parksim.chance.Chance;
import parksim.chance.FaultState;
import parksim.dispatch.devices.Flow;
import parksim.dispatch.devices.Setpoints;
import parksim.model.Equipment;
import parksim.model.Fault;
import parksim.model.Ticks;
import parksim.model.energy.Converter;
import parksim.model.energy.Energy;
import parksim.model.scenario.Scenario;

/**
 * The faults of the energy devices, scripted and random, and what the dispatcher knows of them. A backup that may not run
 * has a share of 0, as if it were down.
 */
public final class DeviceFaults {
    private final Energy energy;
    private final Map<String, FaultState> fragile = new LinkedHashMap<>();
    private final Map<String, BackupStarts> backups = new LinkedHashMap<>();
    private final List<Fault> breakdowns = new ArrayList<>();

    public DeviceFaults(Scenario scenario, @Nullable Chance chance) {
        energy = scenario.park().energy();
        for (Equipment device : energy.devices()) {
            boolean scripted =
                    scenario.faults().stream().anyMatch(fault -> fault.target().equals(device.name()));
            if (scripted || (chance != null && device.failures() != null) || energy.takesPartInBackup(device.name())) {
                fragile.put(device.name(), new FaultState(device, scenario.faults(), chance));
            }
        }
        for (Converter unit : energy.converters()) {
            Converter.Backup backup = unit.backup();
            if (backup != null) {
                backups.put(
                        unit.name(),
                        new BackupStarts(unit.name(), backup, requireNonNull(fragile.get(backup.covers())), chance));
            }
        }
        tryStarts(0);
    }

    /** One failed start can call on a further backup at the same instant. */
    private void tryStarts(long now) {
        int before;
        do {
            before = breakdowns.size();
            backups.forEach((name, starts) -> starts.failedStart(now).ifPresent(fault -> {
                requireNonNull(fragile.get(name)).add(fault);
                breakdowns.add(fault);
            }));
        } while (breakdowns.size() > before);
    }

    private long nextStart(long time, long known) {
        long next = Ticks.NEVER;
        for (BackupStarts starts : backups.values()) {
            long ready = starts.readyAt(time, known);
            next = ready > time ? Math.min(next, ready) : next;
        }
        return next;
    }

    /** When what is available may really change next. A device on the working clock might work until then. */
    long nextChange(long now) {
        long next = nextStart(now, Ticks.NEVER);
        for (FaultState faultState : fragile.values()) {
            next = Math.min(next, Math.min(faultState.nextChange(now, Ticks.NEVER), faultState.failsAt(true)));
        }
        return next;
    }

    public long nextKnownChange(long time, long now) {
        long next = nextStart(time, now);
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
        backups.forEach((name, starts) -> {
            if (starts.readyAt(time, now) > time) {
                shares.put(name, 0.0);
            }
        });
        return shares;
    }

    /** The faults that are known and not yet over. */
    List<Fault> knownAt(long now) {
        return fragile.values().stream()
                .flatMap(faultState -> faultState.knownAt(now).stream())
                .toList();
    }

    boolean surprisesAt(String device, long now) {
        FaultState faultState = fragile.get(device);
        return faultState != null && faultState.surprisesAt(now);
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
        wear(set.slot().to(), worked);
    }

    /** The same without a dispatch, for devices that all fail on the calendar clock. */
    void age(long now, long horizon) {
        if (now < horizon) {
            wear(now, Set.of());
        }
    }

    private void wear(long now, Set<String> worked) {
        fragile.forEach((name, faultState) -> {
            faultState.wear(now, worked.contains(name));
            Fault breakdown = faultState.failIfWorn();
            if (breakdown != null) {
                breakdowns.add(breakdown);
            }
        });
        tryStarts(now);
    }

    List<Fault> breakdowns() {
        return breakdowns;
    }
}
