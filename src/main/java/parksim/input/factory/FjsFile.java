package parksim.input.factory;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import parksim.input.text.BadInputException;
import parksim.input.text.Limits;
import parksim.input.text.Spelling;
import parksim.model.Decimals;
import parksim.model.Ticks;

/** The standard text form of flexible job shop instances, with times in hours and machines counted from 1. */
final class FjsFile {
    private final Path file;
    private final ArrayDeque<Token> tokens = new ArrayDeque<>();
    private final int machines;
    private final List<Route> routes = new ArrayList<>();
    private int line = 1;

    private record Token(int line, String text) {}

    FjsFile(Path file, String text) {
        this.file = file;
        List<String> lines = text.lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            int number = i + 1;
            Pattern.compile("[^\\s\\u00a0]+")
                    .matcher(lines.get(i).replaceFirst("#.*", ""))
                    .results()
                    .forEach(word -> tokens.add(new Token(number, word.group())));
        }
        int count = whole("the number of jobs", Limits.ELEMENTS);
        machines = whole("the number of machines", Limits.ELEMENTS);
        // The header's third number is only a hint.
        if (tokens.stream().takeWhile(token -> token.line == line).count() == 1) {
            tokens.removeFirst();
        }
        for (int job = 1; job <= count; job++) {
            routes.add(new Route(IntStream.rangeClosed(1, whole("the number of steps of job " + job, Limits.ELEMENTS))
                    .mapToObj(this::step)
                    .toList()));
        }
        if (!tokens.isEmpty()) {
            throw BadInputException.at(
                    file,
                    tokens.getFirst().line,
                    "numbers go on after the " + count
                            + " jobs that the header announces; correct the header or the counts");
        }
    }

    int machines() {
        return machines;
    }

    List<Route> routes() {
        return List.copyOf(routes);
    }

    private Route.Step step(int number) {
        List<Route.Option> modes = repeat(
                whole("a step's number of machines", machines),
                () -> new Route.Option(
                        "M" + whole("a machine's number", machines),
                        Ticks.ofHours(number("a time", 0, 1e7)),
                        0,
                        Map.of()));
        if (modes.stream().map(Route.Option::machine).distinct().count() < modes.size()) {
            throw BadInputException.at(file, line, "a step names the same machine twice; keep one");
        }
        return new Route.Step(number, modes, 0, 0, null, BigDecimal.ONE, Ticks.NEVER, false);
    }

    private static <T> List<T> repeat(int count, Supplier<T> reader) {
        return IntStream.range(0, count).mapToObj(i -> reader.get()).toList();
    }

    private int whole(String what, int most) {
        double value = number(what, 1, most);
        if (value != Math.rint(value)) {
            throw BadInputException.at(
                    file, line, "expected " + what + ", a whole number, but found " + Decimals.brief(value));
        }
        return (int) value;
    }

    private double number(String what, double least, double most) {
        Token token = tokens.pollFirst();
        if (token == null) {
            throw BadInputException.at(file, line, "the file ends where " + what + " should follow; is it cut short?");
        }
        line = token.line;
        double value = token.text.matches("\\d+(\\.\\d*)?") ? Double.parseDouble(token.text) : Double.NaN;
        if (!(value >= least && value <= most)) {
            throw BadInputException.at(
                    file,
                    line,
                    "expected " + what + " from " + Decimals.brief(least) + " to " + Decimals.brief(most)
                            + ", but found " + Spelling.quote(token.text));
        }
        return value;
    }
}
