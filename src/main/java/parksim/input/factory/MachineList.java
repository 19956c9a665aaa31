package parksim.input.factory;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import parksim.input.sections.Names;
import parksim.input.text.Limits;
import parksim.input.yaml.Value;
import parksim.model.Named;
import parksim.model.factory.Machine;

/** A model's machines, with the names and draws by which steps know them. A table may add machines to a model that has none. */
final class MachineList {
    private final Names names;
    private final Map<String, Machine> machines = new LinkedHashMap<>();
    /** By machine or work centre. */
    private final Map<String, Set<String>> members = new LinkedHashMap<>();

    private final Map<String, Map<String, Double>> kwByCentre = new HashMap<>();
    private boolean declared;

    MachineList(Names names) {
        this.names = names;
    }

    /** With a count of 0 it stands alone. */
    void declare(Machine machine, int count, Map<String, Double> kw, Value where) {
        declared = true;
        List<Machine> all = count == 0
                ? List.of(machine)
                : IntStream.rangeClosed(1, count).mapToObj(machine::numbered).toList();
        if (machines.size() + all.size() > Limits.ELEMENTS) {
            where.error("the model passes the limit of " + Limits.ELEMENTS + " elements");
            return;
        }
        members.put(machine.name(), Collections.unmodifiableSet(new LinkedHashSet<>(Named.names(all))));
        kwByCentre.put(machine.name(), kw);
        for (Machine each : all) {
            machines.put(each.name(), each);
            if (count > 0) {
                names.claim(each.name(), "machines, by the count of '" + machine.name() + "'", where);
                members.put(each.name(), Set.of(each.name()));
            }
        }
    }

    /** Takes a machine that a file names, unless it is known. */
    void add(String name, Value where) {
        if (!members.containsKey(name)) {
            names.claim(name, "machines", where);
            machines.put(name, Machine.plain(name));
            members.put(name, Set.of(name));
        }
    }

    boolean isDeclared() {
        return declared;
    }

    /** Of machines and work centres. */
    Set<String> names() {
        return members.keySet();
    }

    Set<String> members(String name) {
        return members.getOrDefault(name, Set.of());
    }

    Optional<Machine> machine(String name) {
        return Optional.ofNullable(machines.get(name));
    }

    /** The draw of steps that give none. */
    Map<String, Double> kw(String name) {
        return kwByCentre.getOrDefault(machine(name).map(Machine::centre).orElse(name), Map.of());
    }

    List<Machine> all() {
        return List.copyOf(machines.values());
    }
}
