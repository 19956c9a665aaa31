package parksim.api;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import parksim.output.files.ResultFolder;
import parksim.output.files.Results;
import parksim.output.format.Json;

/** What a run, a search or a study came to. Figures have the names that summary.json gives them. */
public final class Result {
    private final Results results;
    private final List<Path> inputs;

    Result(Results results, List<Path> inputs) {
        this.results = results;
        this.inputs = inputs;
    }

    /** Whether a run, or the replay of a plan that was found, had no violation. A study has {@code figures.on_time} instead. */
    public boolean feasible() {
        return figure("feasible") == 1;
    }

    /**
     * A number by its dotted path, such as {@code cost.total}. True is 1, false is 0, and null is NaN.
     *
     * @throws IllegalArgumentException if the summary has no such number
     */
    public double figure(String path) {
        return find(results.summary(), path)
                .orElseThrow(() -> new IllegalArgumentException("the summary has no figure " + path));
    }

    /** Names may hold dots themselves, so every key that fits is tried. */
    private static OptionalDouble find(@Nullable Object tree, String path) {
        if (path.isEmpty()) {
            return tree instanceof Number number
                    ? OptionalDouble.of(number.doubleValue())
                    : tree instanceof Boolean flag ? OptionalDouble.of(flag ? 1 : 0) : OptionalDouble.empty();
        }
        return !(tree instanceof Map<?, ?> map)
                ? OptionalDouble.empty()
                : map.entrySet().stream()
                        .filter(entry -> (path + ".").startsWith(entry.getKey() + "."))
                        .flatMapToDouble(entry -> find(
                                entry.getValue(),
                                path.substring(Math.min(
                                        path.length(),
                                        String.valueOf(entry.getKey()).length() + 1)))
                                .stream())
                        .findFirst();
    }

    /** The warnings of the inputs and of the work, as the summary has them. */
    public List<String> warnings() {
        return results.summary().get("warnings") instanceof List<?> all
                ? all.stream().map(String::valueOf).toList()
                : List.of();
    }

    /** The content of summary.json. */
    public String json() {
        return Json.pretty(results.summary());
    }

    /** What the command line prints. */
    public String text() {
        return results.text();
    }

    /**
     * Writes the files that the command line writes. Inputs and other people's files are never replaced, and results of other
     * inputs or options are set aside under {@code .parksim-earlier}.
     */
    public void writeTo(Path folder) throws IOException {
        writeTo(folder, remark -> {});
    }

    /** The same, with a sentence for each thing that was set aside, which says where. */
    public void writeTo(Path folder, Consumer<String> remarks) throws IOException {
        new ResultFolder(folder, inputs, remarks)
                .publish(results)
                .map(ResultFolder::setAsideIn)
                .ifPresent(remarks);
    }
}
