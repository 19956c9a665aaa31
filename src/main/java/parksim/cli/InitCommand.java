package parksim.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import parksim.input.text.BadInputException;
import parksim.input.text.Spelling;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The init command. */
@Command(
        name = "init",
        description = "Writes a small commented park, scenario and plan to start from, or a bundled example.",
        footer = {"", "Examples:", "  parksim init my-park", "  parksim init zones --example semiconductor-120h"})
final class InitCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Parameters(
            arity = "0..1",
            paramLabel = "DIR",
            description = "The folder to write to. Nothing in it is overwritten.")
    @Nullable
    Path folder;

    @Option(
            names = "--example",
            arity = "0..1",
            fallbackValue = "",
            paramLabel = "NAME",
            description = "A bundled scenario; without a name, lists them.")
    @Nullable
    String example;

    @Mixin
    UnusedOptions unused = new UnusedOptions();

    @Override
    public Integer call() throws IOException {
        unused.remark(spec.commandLine().getErr());
        if ("".equals(example)) {
            try (Examples examples = new Examples()) {
                examples.names().forEach(spec.commandLine().getOut()::println);
            }
            return 0;
        }
        Map<String, byte[]> files = example == null ? Examples.starter() : bundled(example);
        if (folder == null) {
            throw new BadInputException("name a folder to write to, as in 'parksim init my-park'");
        }
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            refuseToReplace(folder.resolve(file.getKey()), file.getValue());
        }
        PrintWriter out = spec.commandLine().getOut();
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            Path target = folder.resolve(file.getKey());
            Files.createDirectories(requireNonNull(target.toAbsolutePath().getParent()));
            Files.write(target, file.getValue());
            out.println("  " + target);
        }
        out.println("\nNext: parksim run " + folder.resolve("scenario.yaml"));
        return 0;
    }

    private static Map<String, byte[]> bundled(String wanted) throws IOException {
        try (Examples examples = new Examples()) {
            String name = wanted.replaceFirst("^scenarios/", "").replaceFirst("\\.yaml$", "");
            if (!examples.names().contains(name)) {
                throw new BadInputException("--example: there is no " + Spelling.quote(name) + "; name one of these\n  "
                        + String.join("\n  ", examples.names()));
            }
            return examples.example(name);
        }
    }

    private static void refuseToReplace(Path target, byte[] content) throws IOException {
        if (Files.exists(target)
                && !(Files.isRegularFile(target) && Arrays.equals(Files.readAllBytes(target), content))) {
            throw BadInputException.at(target, 0, "this exists, so nothing was written; choose another folder");
        }
        for (Path above = target.getParent(); above != null; above = above.getParent()) {
            if (Files.exists(above) && !Files.isDirectory(above)) {
                throw BadInputException.at(above, 0, "this is a file, so nothing was written; choose another folder");
            }
        }
    }
}
