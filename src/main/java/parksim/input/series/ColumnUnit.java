package parksim.input.series;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import parksim.input.shape.TableShape;
import parksim.input.table.Numbers;
import parksim.input.text.BadInputException;
import parksim.input.text.Finding;
import parksim.input.text.Spelling;
import parksim.input.text.Words;
import parksim.input.unit.Unit;
import parksim.input.yaml.Value;
import parksim.model.Decimals;

/** The last stage of reading a series: settles the unit of its values, or stops. */
final class ColumnUnit {
    private static final Pattern CURRENCY =
            Pattern.compile("(?<![A-Z])(EUR|USD|GBP|CNY|CHF|JPY|DKK|NOK|SEK|PLN|AUD|CAD)(?![A-Z])");
    private static final String ENERGY =
            "energy|energie|énergie|usage|consumption|consommation|consumo|[a-z]*verbrauch|verbruik|[a-z]*arbeit|电量|用量";

    /** A meter's code for the active energy of each interval. */
    private static final Pattern OBIS_ENERGY = Pattern.compile("1-\\d+:[12]\\.2?9\\.\\d");

    private static final String MULTIPLIER = "(?:meter )?multiplier|wandlerfaktor|(?:综合)?倍率";

    /** Above this, a price per kWh is not credible in a currency of about the euro's worth. */
    static final double DEAREST_PER_KWH = 5;

    static final String DEFAULT = "the default, as the file names none";

    private final SeriesColumn column;
    private final ColumnKeys keys;
    private final Quantity quantity;
    private final String currency;
    private final Value owner;

    ColumnUnit(SeriesColumn column, ColumnKeys keys, Quantity quantity, String currency, Value owner) {
        this.column = column;
        this.keys = keys;
        this.quantity = quantity;
        this.currency = currency.toUpperCase(Locale.ROOT).replace("€", "EUR").replace("£", "GBP");
        this.owner = owner;
    }

    Finding<Unit> settle() {
        remarkOnCurrency();
        if (quantity == Quantity.POWER && !keys.isScaled()) {
            remarkOnMultiplier();
        }
        Finding<Unit> found = keys.unit()
                .map(unit -> Finding.byKey(unit, "unit"))
                .orElseGet(() -> new StatedUnit(column.table().shape(), quantity)
                        .of(column.index())
                        .flatMap(this::usable)
                        .orElseGet(this::unstated));
        Unit unit = found.value();
        if (unit.ofAmount() && Double.isNaN(keys.kwhPerUnit())) {
            throw mistake(named() + " is in " + unit.text()
                    + ", whose energy is not known; add 'kwh_per_unit', the kWh in each");
        }
        if (!unit.ofAmount() && !Double.isNaN(keys.kwhPerUnit())) {
            throw mistake("'kwh_per_unit' converts a volume or a mass, but " + named() + " is in " + unit.text()
                    + "; remove it, or give 'unit'");
        }
        if (keys.isRegister() && unit.kind() != Unit.Kind.ENERGY) {
            throw mistake("a register counts energy, but " + named() + " is in " + unit.text()
                    + "; remove 'cumulative', or give 'unit'");
        }
        return unit.ofAmount() ? found.map(amount -> amount.holding(keys.kwhPerUnit())) : found;
    }

    /** Empty for a currency alone, which says nothing of the unit. */
    private Optional<Finding<Unit>> usable(Finding<Unit> found) {
        Unit unit = found.value();
        if (unit.kind() == Unit.Kind.MONEY && (quantity == Quantity.PRICE || unit.factor() != 1)) {
            return quantity == Quantity.PRICE && unit.factor() != 1 && Double.isNaN(keys.kwhPerUnit())
                    ? usable(found.map(cents -> Unit.of("cents per kWh", Unit.Kind.PRICE, cents.factor())))
                    : Optional.empty();
        }
        boolean converts = quantity.takes(unit) && (!unit.ofAmount() || !Double.isNaN(keys.kwhPerUnit()));
        boolean byScale = keys.isScaled()
                && !keys.isRegister()
                && Double.isNaN(keys.kwhPerUnit())
                && (!unit.plain() || unit.ofAmount() || unit.kind() == Unit.Kind.OTHER);
        if (byScale && (!converts || repeatsConversion(unit))) {
            return Optional.of(scaleAlone("is in " + unit.text(), unit.ofAmount() ? "kwh_per_unit" : "unit"));
        }
        if (!quantity.takes(unit)) {
            throw mistake(named() + " is in " + unit.text()
                    + (found.source().equals("the header") ? "" : ", by " + found.source()) + ", but this series is "
                    + (!quantity.hasUnit() ? "a share or a ratio" : "in " + quantity.baseUnit)
                    + "; pick another column, or give 'unit'");
        }
        if (byScale && conversion(unit) != 1) {
            owner.warn(named() + " is converted from " + unit.text() + ", by " + found.source()
                    + ", and 'scale' applies on top of that; give 'unit' to confirm it");
        }
        return Optional.of(found);
    }

    private double conversion(Unit unit) {
        return unit.factor() / (unit.kind() == Unit.Kind.ENERGY ? column.usualHours() : 1);
    }

    /** Whether the scale does what the unit would. Beside a large factor, it may hold an exchange rate too. */
    private boolean repeatsConversion(Unit unit) {
        double conversion = StrictMath.log10(conversion(unit));
        double off = Math.abs(StrictMath.log10(Math.abs(keys.scale())) - conversion);
        return conversion != 0 && off < (Math.abs(conversion) >= 2 ? Math.abs(conversion) / 2 : 0.01);
    }

    private Finding<Unit> scaleAlone(String doubt, String key) {
        owner.warn(named() + " " + doubt + ", and was converted by 'scale' alone; to be sure, give '" + key
                + "', and leave in 'scale' only what is not conversion");
        return Finding.byKey(quantity.base(), "scale");
    }

    private Finding<Unit> unstated() {
        if (!Double.isNaN(keys.kwhPerUnit())) {
            boolean rate = Words.has(column.name(), "flow|rate|durchfluss|流量") && !keys.isRegister();
            Unit.Kind kind = quantity == Quantity.POWER && !rate
                    ? Unit.Kind.ENERGY
                    : quantity.base().kind();
            return Finding.byKey(
                    new Unit(
                            kind == Unit.Kind.POWER ? "units an hour" : kind == Unit.Kind.ENERGY ? "units" : "per unit",
                            kind,
                            1,
                            quantity.hasUnit(),
                            true),
                    "kwh_per_unit");
        }
        if (keys.isRegister()) {
            return new Finding<>(Unit.of("kWh", Unit.Kind.ENERGY, 1), "the default for a register");
        }
        Optional<String> doubt =
                quantity == Quantity.POWER && column.usualHours() != 1 ? signOfEnergy() : Optional.empty();
        if (doubt.isPresent()) {
            if (keys.isScaled()) {
                return scaleAlone("has no unit, and " + doubt.get(), "unit");
            }
            throw mistake(named() + " has no unit, and " + doubt.get()
                    + "; add 'unit: kWh' if it is for each row, or 'unit: kW'");
        }
        if (quantity == Quantity.PRICE) {
            requireCredible();
        }
        if (quantity == Quantity.POWER && column.usualHours() < 1 && !keys.isScaled() && !isNamedLikePower()) {
            owner.warn(
                    named()
                            + " has no unit, and is read as kW; add 'unit: kW' to confirm that, or 'unit: kWh' if it is for each row");
        }
        return new Finding<>(quantity.base(), DEFAULT);
    }

    /** What speaks against kW. Powers are not added up over a day. */
    private Optional<String> signOfEnergy() {
        TableShape shape = column.table().shape();
        if (shape.header().names().stream()
                .limit(shape.firstValue())
                .anyMatch(name -> Words.has(name, "total|sum|summe|kwh|mwh|合计"))) {
            return Optional.of("its days have a total, like an energy's");
        }
        if (Stream.concat(shape.notes().lines().stream(), shape.rows().get(0).cells().stream())
                .anyMatch(text -> OBIS_ENERGY.matcher(text).find())) {
            return Optional.of("the file has the OBIS code of an energy");
        }
        return Optional.of("is named like an energy")
                .filter(sign -> Words.has(column.name(), ENERGY) && !isNamedLikePower());
    }

    private boolean isNamedLikePower() {
        return Words.has(column.name(), "^p|power|leistung|demand|load|功率");
    }

    /** A meter behind a current transformer shows a fraction of the energy. */
    private void remarkOnMultiplier() {
        TableShape shape = column.table().shape();
        int own = shape.header().find(MULTIPLIER);
        Stream.concat(
                        shape.cells(own),
                        shape.notes().labelled(MULTIPLIER).stream()
                                .map(entry -> entry.values().get(0)))
                .filter(factor -> Numbers.isNumber(factor) && !factor.matches("1([.,]0*)?"))
                .findFirst()
                .ifPresent(factor -> owner.warn("the file gives the meter a multiplier of " + factor
                        + ", which is not applied; unless the readings include it, give it as 'scale'"));
    }

    private void requireCredible() {
        double[] prices = column.soundValues()
                .map(value -> Math.abs(value * keys.scale()))
                .sorted()
                .toArray();
        double median = prices.length == 0 ? 0 : (prices[(prices.length - 1) / 2] + prices[prices.length / 2]) / 2;
        String doubt = named() + " has no unit, and its median of " + Decimals.brief(median) + " " + currency
                + " is too much for a kWh; add 'unit', such as " + currency + "/MWh or ct/kWh";
        if (median > DEAREST_PER_KWH && currency.matches("EUR|USD|GBP")) {
            throw mistake(doubt);
        }
        if ((median > DEAREST_PER_KWH && currency.matches("CHF|AUD|CAD|NZD|SGD|\\$"))
                || (median > 10 * DEAREST_PER_KWH && currency.matches("CNY|RMB|DKK|NOK|SEK|PLN|BRL"))) {
            owner.warn(doubt);
        }
    }

    private void remarkOnCurrency() {
        Matcher named = CURRENCY.matcher(Words.of(column.name())
                .toUpperCase(Locale.ROOT)
                .replace("€", " EUR ")
                .replace("£", " GBP "));
        if (keys.scale() == 1
                && CURRENCY.matcher(currency).matches()
                && named.find()
                && !named.group().equals(currency)) {
            owner.warn("the column is in " + named.group() + " and the model in " + currency
                    + ", and it was not converted; give the exchange rate as 'scale'");
        }
    }

    private String named() {
        return "the column " + Spelling.quote(column.name()) + " of "
                + column.table().table().file().getFileName();
    }

    private BadInputException mistake(String message) {
        return owner.mistake(message);
    }
}
