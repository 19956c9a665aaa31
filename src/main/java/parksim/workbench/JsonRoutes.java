package parksim.workbench;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import parksim.app.DescribeFile;
import parksim.app.embedded.ScenarioSource;
import parksim.app.embedded.Uses;
import parksim.input.ScenarioFiles;
import parksim.input.text.Spelling;
import parksim.input.yaml.Fields;
import parksim.output.FileDescription;
import parksim.output.files.Results;
import parksim.output.format.Json;
import parksim.output.pages.Page;
import parksim.search.ProgressMonitor;

/** What each JSON route does. docs/workbench.md lists them. */
final class JsonRoutes {
    private static final Pattern TASK = Pattern.compile("/api/tasks/([^/]+)(/stop)?");

    private final Path folder;
    private final Admission admission = new Admission();
    private final Tasks tasks = new Tasks();

    /** A route's method, and its answer to a body: a tree, or JSON that is already written. */
    record Route(String method, Function<byte[], Object> answer) {}

    /** A request's what-if, with the keys that are its route's own. */
    private record Request<T>(WhatIf whatIf, String channel, T own) {
        static <T> Request<T> read(byte[] body, Function<Fields, T> own) {
            return RequestBody.read(
                    body,
                    f -> new Request<>(
                            WhatIf.read(f),
                            f.get("channel", "Requests that take each other's place")
                                    .text(""),
                            own.apply(f)));
        }
    }

    JsonRoutes(Path folder) {
        this.folder = folder;
    }

    Route find(String path) {
        Matcher task = TASK.matcher(path);
        if (task.matches()) {
            return task.group(2) == null
                    ? new Route("GET", body -> tasks.find(task.group(1)).json())
                    : new Route("POST", body -> stop(tasks.find(task.group(1))));
        }
        return switch (path) {
            case "/api/scenarios" -> new Route("GET", body -> admission.admit("", stop -> scenarios()));
            case "/api/run" -> new Route("POST", body -> run(body, (source, results) -> results.summary()));
            case "/api/view" -> new Route("POST", body -> run(body, JsonRoutes::view));
            case "/api/inputs" -> new Route("POST", this::inputs);
            case "/api/read" -> new Route("POST", this::read);
            case "/api/save" -> new Route("POST", this::save);
            case "/api/tasks" -> new Route("POST", this::start);
            default -> throw new Refusal(Refusal.NOT_FOUND, "there is no route " + Spelling.quote(path));
        };
    }

    private Object scenarios() {
        try {
            return Json.object(
                    "folder",
                    String.valueOf(folder.getFileName()),
                    "scenarios",
                    ScenarioFiles.in(folder),
                    "running",
                    tasks.running());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private Object run(byte[] body, BiFunction<ScenarioSource, Results, Object> answer) {
        Request<String> request = Request.read(body, f -> "");
        return admission.admit(request.channel, stop -> {
            ScenarioSource source = request.whatIf.load(folder);
            Uses uses = new Uses(source, request.whatIf.seed(), 0, new ProgressMonitor(stop, (done, note) -> {}));
            return answer.apply(source, uses.run().toShow());
        });
    }

    private static Object view(ScenarioSource source, Results results) {
        Page page = results.page().get();
        return Json.object(
                "page",
                page.data(),
                "editable",
                Editables.of(source.loaded(), requireNonNull(page.run())),
                "inputs",
                digests(source));
    }

    private Object inputs(byte[] body) {
        WhatIf whatIf = RequestBody.read(body, WhatIf::read);
        return admission.admit("", stop -> digests(whatIf.load(folder)));
    }

    /** By these the page tells that a file has changed on disk. */
    private static Map<String, Object> digests(ScenarioSource source) {
        Map<String, Object> byName = new LinkedHashMap<>();
        source.inputs().digests().forEach((file, digest) -> byName.put(file.toString(), digest));
        return byName;
    }

    private Object read(byte[] body) {
        Supplier<FileDescription> reading = RequestBody.read(body, f -> {
            Path file = WhatIf.path(f.need("file", "A table"));
            Map<Path, byte[]> files = WhatIf.files(f);
            List<String> keys =
                    f.get("set", "Keys to read it with, such as unit=MW").list(each -> each.text(""));
            return () -> DescribeFile.of(WhatIf.view(folder, files).path(file), keys);
        });
        return admission.admit("", stop -> reading.get().json());
    }

    private Object save(byte[] body) {
        Request<Path> request = Request.read(body, f -> WhatIf.path(f.need("as", "The new scenario's path")));
        List<String> files = admission.admit("", stop -> new Saving(folder, request.whatIf, request.own).save());
        return Json.object("scenario", files.get(files.size() - 1), "files", files);
    }

    private Object start(byte[] body) {
        Request<Function<Uses, Uses.Done>> request = Request.read(body, Task::use);
        return admission
                .admit("", stop -> tasks.start(request.whatIf.load(folder), request.whatIf.seed(), request.own))
                .json();
    }

    private static Object stop(Task task) {
        task.stop();
        return task.json();
    }

    void close() {
        admission.close();
        tasks.close();
    }
}
