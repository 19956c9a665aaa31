package parksim.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import parksim.input.text.Spelling;
import parksim.output.files.Digest;
import parksim.output.files.Provenance;
import parksim.study.Case;

/** Everything that decides a study's rows, each part under a name by which a user can be told that it changed. */
record Fingerprint(Map<String, String> parts) {
    private static final String FILE = "the file ";
    private static final String PLAN = "the plan that was searched for";

    /** More replications, or another precision, only add rows, so those options are no part. */
    static Fingerprint of(Provenance origin, List<Case> cases, Map<String, String> design) {
        Map<String, String> parts = new TreeMap<>(design);
        parts.put("--seed", Long.toString(origin.seed()));
        parts.put("--solver", origin.solver());
        parts.put("--set", String.join(" ", origin.settings()));
        for (String option : List.of("--vary", "--plan", "--given")) {
            parts.put(option, String.join(" ", origin.options().getOrDefault(option, List.of())));
        }
        parts.put("what is studied", String.join(" ", origin.arguments()));
        origin.inputs().forEach(input -> parts.merge(FILE + input.file(), input.sha256(), String::concat));
        parts.put(
                PLAN,
                Digest.of(cases.stream()
                        .map(each -> String.valueOf(each.scenario().plan()))
                        .collect(Collectors.joining())));
        parts.values().removeIf(String::isEmpty);
        return new Fingerprint(parts);
    }

    static Fingerprint parse(String text) {
        Map<String, String> parts = new TreeMap<>();
        Pattern.compile("((?:[\\w.*+-]|%\\p{XDigit}{2})++)=((?:[\\w.*+-]|%\\p{XDigit}{2})++)")
                .matcher(text)
                .results()
                .forEach(part ->
                        parts.put(URLDecoder.decode(part.group(1), UTF_8), URLDecoder.decode(part.group(2), UTF_8)));
        return new Fingerprint(parts);
    }

    /** One line of ASCII. */
    String text() {
        return parts.entrySet().stream()
                .map(part -> URLEncoder.encode(part.getKey(), UTF_8) + "=" + URLEncoder.encode(part.getValue(), UTF_8))
                .collect(Collectors.joining("&"));
    }

    /** The plan follows from the rest unless its search has a time limit, so it is named only if nothing else differs. */
    List<String> changesSince(Fingerprint saved) {
        List<String> changes = Stream.concat(parts.keySet().stream(), saved.parts.keySet().stream())
                .distinct()
                .sorted()
                .filter(name -> !name.equals(PLAN) && !Objects.equals(parts.get(name), saved.parts.get(name)))
                .map(name -> change(name, saved.parts.get(name), parts.get(name)))
                .toList();
        return changes.isEmpty() ? List.of(PLAN + " came out differently") : changes;
    }

    private static String change(String name, @Nullable String before, @Nullable String after) {
        if (name.startsWith(FILE)) {
            return name
                    + (before == null ? " was not read before" : after == null ? " is no longer read" : " was edited");
        }
        return name + " was " + shown(before) + " and is " + shown(after);
    }

    private static String shown(@Nullable String value) {
        return value == null ? "not given" : Spelling.quote(value);
    }
}
