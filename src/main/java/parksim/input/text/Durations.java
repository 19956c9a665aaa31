package parksim.input.text;

import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import parksim.model.Ticks;

/** Durations as users write them. */
public final class Durations {
    public static final String FORMS = "write it like 45s, 30min, 1.5h or 5d";
    private static final Pattern FORM = Pattern.compile("([-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:e[-+]?\\d+)?) ?(s|min|h|d)?");

    private Durations() {}

    /** A bare number is hours. */
    public static OptionalLong parse(String text) {
        return exactTicks(text).stream()
                .mapToLong(ticks -> Math.min(Ticks.NEVER, Math.round(ticks)))
                .findFirst();
    }

    /** Unrounded, for a time that is yet to be multiplied. */
    public static OptionalDouble exactTicks(String text) {
        Matcher form = FORM.matcher(Spelling.fold(text));
        if (!form.matches()) {
            return OptionalDouble.empty();
        }
        long unit =
                switch (form.group(2) == null ? "h" : form.group(2)) {
                    case "s" -> Ticks.SECOND;
                    case "min" -> Ticks.MINUTE;
                    case "d" -> Ticks.DAY;
                    default -> Ticks.HOUR;
                };
        return OptionalDouble.of(Double.parseDouble(form.group(1)) * unit);
    }
}
