package parksim.input.series;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import parksim.input.text.Range;
import parksim.input.text.Spelling;

/** What a series measures, and the units that a file may give it in. */
public enum Quantity {
    POWER(Range.NON_NEGATIVE, "kW"),
    PRICE(Range.ANY, "per kWh"),
    INTENSITY(Range.ANY, "kg/kWh"),
    SHARE(Range.SHARE, "");

    /** A unit stands apart from the letters around it, as in Usage_kWh, [MW] or EUR/MWh. */
    private static final Pattern UNIT = Pattern.compile("(?<![a-z])([kmg]?)w(h?)(?![a-z]|/m)");

    private static final Pattern PER =
            Pattern.compile(".*(/|per|eur|usd|gbp|cny|rmb|chf|[€$£¥元]|(?<![a-z])(ct|g|kg|t))[ _]?");
    private static final Pattern CENTS =
            Pattern.compile(".*(?<![a-z])(ct|c|cents?|¢|p|pence|öre|øre|ore|rp)[ _]?(/|per)?[ _]?");
    private static final Pattern MASS = Pattern.compile(".*(?<![a-z])(g|kg|t)[ _]?(co2(-?eq?)?)?[ _]?(/|per)?[ _]?");

    @SuppressWarnings("ImmutableEnumChecker") // a record of numbers and text
    final Range range;

    final String baseUnit;

    /** A factor to the base unit. An energy is per row, and so is divided by the row's hours too. */
    record Unit(String text, double factor, boolean energy, Quantity quantity) {}

    Quantity(Range range, String baseUnit) {
        this.range = range;
        this.baseUnit = baseUnit;
    }

    /** The unit that a header or the key {@code unit} names. */
    static Optional<Unit> unitIn(String text) {
        String folded = Spelling.fold(text)
                .replace("兆瓦时", "mwh")
                .replace("千瓦时", "kwh")
                .replace("兆瓦", "mw")
                .replace("千瓦", "kw")
                .replace("/度", "/kwh")
                .replaceAll("(?<=[a-z]{3})(?=[km]wh?\\b)", " ");
        return UNIT.matcher(folded)
                .results()
                .reduce((first, last) -> last)
                .map(found -> {
                    double size =
                            switch (found.group(1)) {
                                case "" -> 1e-3;
                                case "m" -> 1e3;
                                case "g" -> 1e6;
                                default -> 1;
                            };
                    String before = folded.substring(0, found.start());
                    String name = found.group(1).replace('m', 'M').replace('g', 'G') + "W" + found.group(2);
                    boolean energy = !found.group(2).isEmpty();
                    if (!energy || !PER.matcher(before).matches()) {
                        return new Unit(name, size * (before.endsWith("万") ? 1e4 : 1), energy, POWER);
                    }
                    Matcher mass = MASS.matcher(before);
                    if (mass.matches()) {
                        return new Unit(
                                mass.group(1) + "/" + name,
                                (mass.group(1).equals("g")
                                                ? 1e-3
                                                : mass.group(1).equals("t") ? 1e3 : 1)
                                        / size,
                                false,
                                INTENSITY);
                    }
                    boolean cents = CENTS.matcher(before).matches();
                    return new Unit((cents ? "cents per " : "per ") + name, (cents ? 0.01 : 1) / size, false, PRICE);
                })
                .map(unit -> unit.energy && folded.matches(".*(price|preis|prix|tariff|价).*")
                        ? new Unit("per " + unit.text, 1 / unit.factor, false, PRICE)
                        : unit);
    }
}
