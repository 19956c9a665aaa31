package parksim.input;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import parksim.input.text.Problems;
import parksim.input.yaml.FlowText;
import parksim.input.yaml.Node;
import parksim.input.yaml.YamlFile;
import parksim.model.Decimals;
import parksim.model.scenario.Sizing;

/** Writes a scenario or its model out again as one file, with changes. Files that it names get absolute paths. */
public record Rewrite(Node scenario) {
    private static final Set<String> SCALED =
            Set.of("initial_kw", "min_kwh", "reserve_kwh", "initial_kwh", "rated_kw", "curve", "dc_kw", "available_kw");
    private static final Set<String> RATES =
            Set.of("ramp_up_kw_per_h", "ramp_down_kw_per_h", "ramp_kw_per_h", "max_charge_kw", "max_discharge_kw");

    /** The value is YAML; an empty one removes the key if it is there. */
    public Rewrite set(List<String> path, String value) {
        return new Rewrite(edit(
                scenario,
                path,
                old -> value.isEmpty() ? null : YamlFile.parse(scenario.file(), value, new Problems())));
    }

    public Rewrite resize(Sizing.Item item, double size) {
        Node resized = scenario;
        String store = item.name().replaceFirst(Pattern.quote(Sizing.POWER) + "$", "");
        if (!store.equals(item.name())) {
            resized = editElement(resized, "storages", store, own -> own.with("max_charge_kw", number(own, size))
                    .with("max_discharge_kw", number(own, size)));
        }
        resized = editElement(resized, "markets", item.name(), own -> own.with("max_buy_kw", number(own, size))
                .with("max_sell_kw", sellLimit(own, size)));
        for (String section : List.of("converters", "storages", "links", "renewables")) {
            String key = section.equals("storages") ? "capacity_kwh" : "capacity_kw";
            resized = editElement(resized, section, item.name(), own -> scaleKeys(
                            own, Double.isFinite(item.modelled()) ? size / item.modelled() : 1, item.scalesRates())
                    .with(key, section.equals("renewables") ? null : number(own, size)));
        }
        return new Rewrite(resized);
    }

    private static Node sellLimit(Node.Entries market, double size) {
        return market.entries().get("max_sell_kw") instanceof Node.Scalar own
                        && String.valueOf(own.text()).matches("[+\\d].*")
                        && Double.parseDouble(String.valueOf(own.text())) < size
                ? own
                : number(market, size);
    }

    private static Node editElement(Node tree, String section, String name, UnaryOperator<Node.Entries> change) {
        return edit(
                tree,
                List.of("model", section),
                all -> all instanceof Node.Entries map && map.entries().get(name) instanceof Node.Entries own
                        ? map.with(name, change.apply(own))
                        : all);
    }

    /** A file of the keys in which its model differs from another's, to be laid over any model with the same equipment. */
    public String changesTo(Rewrite before) {
        return document(changes(model(), before.model()));
    }

    private Node.Entries model() {
        return (Node.Entries) requireNonNull(((Node.Entries) scenario).entries().get("model"));
    }

    /** A value that was written anew counts, even if it is the same, since another scenario may have another. */
    private static Node.Entries changes(Node.Entries after, Node.Entries before) {
        Map<String, Node> changed = new LinkedHashMap<>();
        after.entries().forEach((key, value) -> {
            Node old = before.entries().get(key);
            Node change = value instanceof Node.Entries map && old instanceof Node.Entries oldMap
                    ? changes(map, oldMap)
                    : value;
            if (!(change instanceof Node.Entries rest ? rest.entries().isEmpty() && old != null : value.equals(old))) {
                changed.put(key, change);
            }
        });
        return new Node.Entries(after.file(), after.line(), changed);
    }

    private static Node.Entries scaleKeys(Node.Entries element, double factor, boolean rates) {
        Map<String, Node> scaled = new LinkedHashMap<>(element.entries());
        scaled.replaceAll((key, value) -> SCALED.contains(key) || (rates && RATES.contains(key))
                ? (value instanceof Node.Entries series && !key.equals("curve")
                        ? scaleSeries(series, factor)
                        : scale(value, factor))
                : (key.equals("pv") || key.equals("wind")) && value instanceof Node.Entries inner
                        ? scaleKeys(inner, factor, rates)
                        : value);
        return new Node.Entries(element.file(), element.line(), scaled);
    }

    /** A floor applies after the scale, and so grows with it. */
    private static Node scaleSeries(Node.Entries series, double factor) {
        Node floor = series.entries().get("at_least");
        Node.Entries scaled =
                series.with("scale", scale(series.entries().getOrDefault("scale", number(series, 1)), factor));
        return floor == null || floor.isEmpty() ? scaled : scaled.with("at_least", scale(floor, factor));
    }

    /** Scales a number, or those of a list or a map. */
    private static Node scale(Node node, double factor) {
        if (node instanceof Node.Items list) {
            return new Node.Items(
                    node.file(),
                    node.line(),
                    list.items().stream().map(item -> scale(item, factor)).toList());
        }
        if (node instanceof Node.Entries map) {
            Map<String, Node> scaled = new LinkedHashMap<>(map.entries());
            scaled.replaceAll((key, value) -> scale(value, factor));
            return new Node.Entries(node.file(), node.line(), scaled);
        }
        String text = String.valueOf(((Node.Scalar) node).text());
        return text.equalsIgnoreCase(".inf") ? node : number(node, Double.parseDouble(text) * factor);
    }

    private static Node number(Node where, double value) {
        return new Node.Scalar(where.file(), 0, Decimals.text(value, 9));
    }

    private static Node edit(Node tree, List<String> path, Function<@Nullable Node, @Nullable Node> change) {
        Node.Entries map = tree instanceof Node.Entries entries ? entries : new Node.Entries(tree.file(), 0, Map.of());
        Node old = map.entries().get(path.get(0));
        return map.with(
                path.get(0),
                path.size() == 1
                        ? change.apply(old)
                        : edit(
                                old == null ? new Node.Scalar(tree.file(), 0, null) : old,
                                path.subList(1, path.size()),
                                change));
    }

    public String scenarioText() {
        return document(scenario);
    }

    public String modelText() {
        return document(model());
    }

    private static String document(Node root) {
        StringBuilder text = new StringBuilder("format: " + ScenarioTree.FORMAT + "\n");
        block(((Node.Entries) root).with("format", null), "", text);
        return text.toString();
    }

    private static void block(Node.Entries map, String indent, StringBuilder text) {
        map.entries().forEach((key, value) -> {
            String line = indent + FlowText.of(key) + ": " + flow(key, value);
            if (value instanceof Node.Entries inner && line.length() > 120) {
                text.append(indent).append(FlowText.of(key)).append(":\n");
                block(inner, indent + "  ", text);
            } else {
                text.append(line).append('\n');
            }
        });
    }

    private static String flow(String key, Node node) {
        if (node instanceof Node.Items list) {
            return list.items().stream().map(item -> flow("", item)).collect(Collectors.joining(", ", "[", "]"));
        }
        if (node instanceof Node.Entries map) {
            return map.entries().entrySet().stream()
                    .map(entry -> FlowText.of(entry.getKey()) + ": " + flow(entry.getKey(), entry.getValue()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        String text = ((Node.Scalar) node).text();
        if (text == null) {
            return "null";
        }
        boolean path = key.equals("file") || key.equals("urdb") || (key.equals("plan") && !text.matches("optimi[sz]e"));
        return FlowText.of(
                path
                        ? node.file()
                                .toAbsolutePath()
                                .resolveSibling(text.replace('\\', '/'))
                                .normalize()
                                .toString()
                        : text);
    }
}
