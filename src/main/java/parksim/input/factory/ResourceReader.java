package parksim.input.factory;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import parksim.input.sections.ChanceReader;
import parksim.input.sections.Names;
import parksim.input.text.Range;
import parksim.input.text.Spelling;
import parksim.input.yaml.Fields;
import parksim.input.yaml.Value;
import parksim.model.Decimals;
import parksim.model.Spread;
import parksim.model.Ticks;
import parksim.model.factory.Availability;
import parksim.model.factory.Batch;
import parksim.model.factory.Calendar;
import parksim.model.factory.Machine;
import parksim.model.factory.Resource;
import parksim.model.factory.Setups;

/** Reads machines, and what they have in common with workshops. */
record ResourceReader(Set<String> buses, Map<String, Calendar> calendars) {
    Resource.Traits traits(Fields f) {
        return new Resource.Traits(
                f.get("factory", "Groups it in reports").text(""),
                kw(f.get("standby_kw", "The idle draw, by bus")),
                kw(f.get("co2_kg_per_kwh", "Process CO2, by bus")),
                f.get("priority", "The lowest pauses first").whole(-1_000_000, 1_000_000, 0),
                ChanceReader.spread(f.get("time_variation", "How its times vary"), Spread.FIXED),
                ChanceReader.failures(f, true),
                availability(f));
    }

    Map<String, Double> kw(Value byBus) {
        return Names.amounts(byBus, "bus", buses, Range.NON_NEGATIVE);
    }

    private Availability availability(Fields f) {
        String calendar =
                f.get("calendar", "When it is open; always by default").reference("calendar", calendars.keySet());
        Value breaks = f.get("breaks", "What closing does to work in hand");
        f.check(
                !breaks.isGiven() || !calendar.isEmpty(),
                "breaks",
                "without a calendar it never closes; name one with 'calendar'");
        return new Availability(
                calendars.getOrDefault(calendar, Calendar.ALWAYS),
                breaks.choice(Availability.Breaks.PAUSE),
                f.get("switch_off", "Lets it go off when idle").readIfGiven(this::switchOff),
                f.get("after_power_cut", "What a power cut does").readIfGiven(ResourceReader::afterStop),
                f.get("after_breakdown", "What a breakdown does").readIfGiven(ResourceReader::afterStop));
    }

    private Availability.SwitchOff switchOff(Fields f) {
        long after = f.get("after", "How long it idles first").duration(0);
        Map<String, Double> offKw = kw(f.get("kw", "The draw when off, by bus"));
        boolean off = f.get("initial", "How it starts")
                .word(List.of("on", "off"), "on")
                .equals("off");
        return f.get("warm_up", "What it takes to come on again")
                .read(warm -> new Availability.SwitchOff(
                        after,
                        offKw,
                        warm.need("time", "How long it takes").duration(0),
                        kw(warm.get("kw", "The draw, by bus; standby by default")),
                        off));
    }

    private static Availability.AfterStop afterStop(Fields f) {
        return new Availability.AfterStop(
                f.get("longer_than", "The longest stop that does nothing").duration(0),
                f.get("work", "What becomes of work in hand").choice(Availability.Work.RESUME),
                f.get("restart", "The time until it can work again").duration(0));
    }

    Machine machine(String name, String buffer, Fields f) {
        return new Machine(
                name,
                name,
                buffer.isEmpty() ? null : buffer,
                f.get("setups", "What changing the family takes").readOr(Setups.NONE, this::setups),
                f.get("batch", "Lets it take several lots at once").readIfGiven(ResourceReader::batch),
                traits(f));
    }

    private Setups setups(Fields f) {
        Map<String, Map<String, Long>> between = new LinkedHashMap<>();
        f.get("between", "Times from one family to another").entries().forEach((from, targets) -> targets.entries()
                .forEach((to, time) -> {
                    between.computeIfAbsent(from, key -> new LinkedHashMap<>()).put(to, time.duration(0));
                    f.check(
                            !from.equals(to) || !time.isGiven(),
                            "between",
                            "there is no setup from " + Spelling.quote(from)
                                    + " to itself; put that time into the step");
                }));
        String initial = f.get("initial", "The family at the start").text("");
        return new Setups(
                initial.equalsIgnoreCase("none") ? "" : initial,
                f.get("time", "The time between any others").duration(0),
                Collections.unmodifiableMap(between),
                kw(f.get("kw", "The draw, by bus; standby by default")),
                f.get("avoid", "Whether a rule prefers the shortest setup").flag());
    }

    private static Batch batch(Fields f) {
        Batch batch = new Batch(
                f.need("capacity", "The most units at once").number(Range.POSITIVE, 1),
                f.get("min", "The units for which a rule waits").number(Range.NON_NEGATIVE, 0),
                f.get("wait", "How long it waits for them; for ever by default").duration(Ticks.NEVER));
        f.check(
                batch.min() <= batch.capacity(),
                "min",
                Decimals.brief(batch.min()) + " is above the capacity; lower it");
        return batch;
    }
}
