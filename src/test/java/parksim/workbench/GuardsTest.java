package parksim.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import parksim.Cli;

/** Each guard, on a server of the test's own. The "outside" is a folder of the test's too. */
class GuardsTest {
    private static final String MODEL =
            "model: {buses: {power: {}}, markets: {grid: {bus: power, buy_price: 1}}, loads: {lamp: {bus: power, kw: 1}}}\n";

    @TempDir
    Path top;

    private Path served;
    private Client client;

    @BeforeEach
    void start() throws IOException {
        served = Files.createDirectory(top.resolve("served"));
        // The name begins as the served folder's does, which a comparison of texts would miss.
        Path outside = Files.createDirectory(top.resolve("served-not"));
        Files.writeString(outside.resolve("day.yaml"), "horizon: 2h\n" + MODEL);
        Files.writeString(outside.resolve("model.yaml"), "name: secret");
        Files.writeString(outside.resolve("prices.csv"), "time,secret\n2026-01-05 00:00,1\n2026-01-05 01:00,2\n");
        Files.writeString(served.resolve("day.yaml"), "horizon: 2h\n" + MODEL);
        Files.writeString(served.resolve("child.yaml"), "extend: ../served-not/day.yaml");
        Files.createSymbolicLink(served.resolve("door"), outside);
        Files.createSymbolicLink(served.resolve("linked.yaml"), outside.resolve("day.yaml"));
        Files.createSymbolicLink(served.resolve("dangling.yaml"), outside.resolve("new.yaml"));
        Files.createSymbolicLink(served.resolve("alias.yaml"), served.resolve("day.yaml"));
        Files.createSymbolicLink(
                Files.createDirectory(served.resolve("park")).resolve("model.yaml"), outside.resolve("model.yaml"));
        client = new Client(served);
    }

    @AfterEach
    void stop() {
        client.close();
    }

    @Test
    void itListensOnLoopbackWithATokenOfItsOwn() throws IOException {
        assertThat(client.server.address().getAddress().isLoopbackAddress()).isTrue();
        assertThat(client.server.url()).matches("http://127\\.0\\.0\\.1:\\d+/\\?token=[0-9a-f]{48}");
        try (Client other = new Client(served)) {
            assertThat(other.token()).isNotEqualTo(client.token());
        }
    }

    @Test
    void everyRouteNeedsTheToken() throws IOException {
        String host = "Host: " + client.host();
        for (String request : List.of(
                "GET /",
                "GET /api/scenarios",
                "POST /api/run",
                "POST /api/view",
                "POST /api/inputs",
                "POST /api/read",
                "POST /api/save",
                "POST /api/tasks",
                "GET /api/tasks/1",
                "POST /api/tasks/1/stop")) {
            assertThat(client.status(request, host)).as(request).isEqualTo(401);
            assertThat(client.status(request, host, "Authorization: Bearer " + "0".repeat(48)))
                    .as(request)
                    .isEqualTo(401);
        }
        assertThat(client.status("GET /api/scenarios?token=" + client.token(), host))
                .isEqualTo(401);
        assertThat(client.status("GET /?token=" + client.token(), host)).isEqualTo(200);
    }

    @Test
    void aForeignHostOrOriginIsRefused() throws IOException {
        String token = "Authorization: Bearer " + client.token();
        String host = "Host: " + client.host();
        String request = "GET /api/scenarios";
        assertThat(client.status(request, token, host, "Origin: http://" + client.host()))
                .isEqualTo(200);
        assertThat(client.status(request, token, host.replace("127.0.0.1", "localhost")))
                .isEqualTo(200);
        assertThat(client.status(request, token)).isEqualTo(403);
        assertThat(client.status(request, token, host.replace("127.0.0.1", "127.0.0.1.example")))
                .isEqualTo(403);
        for (String origin :
                List.of("http://other.example", "null", "http://127.0.0.1:1", "http://" + client.host() + ".example")) {
            assertThat(client.status(request, token, host, "Origin: " + origin))
                    .as(origin)
                    .isEqualTo(403);
        }
    }

    private void isRefused(Client.Reply reply) {
        assertThat(reply.status()).as(reply.body()).isEqualTo(400);
        assertThat(reply.body())
                .contains("not inside the folder that is served")
                .doesNotContain("secret", "did you mean");
    }

    @Test
    void nothingOutsideTheFolderIsRead() {
        String outside = top.resolve("served-not").toString();
        for (String scenario : List.of(
                "../served-not/day.yaml",
                "..\\served-not\\day.yaml",
                outside + "/day.yaml",
                outside + "/dax.yaml",
                "child.yaml",
                "linked.yaml",
                "dangling.yaml",
                "door/day.yaml")) {
            isRefused(client.post("run", "scenario", scenario));
        }
        for (String folder : List.of("../served-not", outside, "door")) {
            for (String setting : List.of(
                    "model=@",
                    "model.extend=@/model.yaml",
                    "plan=@/prices.csv",
                    "weather={file: @/prices.csv}",
                    "jobs={file: @/prices.csv}",
                    "markets.grid={bus: power, urdb: @/prices.csv}",
                    "markets.grid.buy_price={file: @/prices.csv}",
                    "markets.grid.buy_price={file: @/price.csv}")) {
                isRefused(client.post("run", "scenario", "day.yaml", "set", List.of(setting.replace("@", folder))));
            }
        }
        isRefused(client.post("run", "scenario", "day.yaml", "set", List.of("model=park")));
        isRefused(client.post("read", "file", "door/prices.csv"));
        isRefused(client.post(
                "read",
                "file",
                "a.csv",
                "files",
                Map.of("a.csv", "dGltZSxrdwoyMDI2LTAxLTA1IDAwOjAwLDEK"),
                "set",
                List.of("file=door/prices.csv")));
        assertThat(client.post("run", "scenario", "child.yaml").text("error")).startsWith("child.yaml:1: ");
        isRefused(client.post("tasks", "scenario", "child.yaml", "kind", "study"));
        assertThat(client.get("scenarios").body()).contains("[\"child.yaml\",\"day.yaml\"]");
        assertThat(client.post("run", "scenario", "alias.yaml").status()).isEqualTo(200);
        assertThat(client.post("run", "scenario", served.resolve("day.yaml").toString())
                        .status())
                .isEqualTo(200);
    }

    @Test
    void nothingOutsideTheFolderIsWrittenAndNothingIsOverwritten() throws IOException {
        Map<String, String> before = Cli.files(top.resolve("served-not"));
        for (String name :
                List.of("../served-not/new.yaml", top + "/served-not/new.yaml", "door/new.yaml", "dangling.yaml")) {
            isRefused(client.post("save", "scenario", "day.yaml", "as", name));
        }
        isRefused(client.post(
                "save", "scenario", "day.yaml", "as", "new.yaml", "files", Map.of("../served-not/new.csv", "")));
        assertThat(Cli.files(top.resolve("served-not"))).isEqualTo(before);
        for (String name : List.of("day.yaml", "alias.yaml")) {
            assertThat(client.post("save", "scenario", "day.yaml", "set", List.of("horizon=3h"), "as", name)
                            .status())
                    .isEqualTo(409);
        }
        assertThat(served.resolve("day.yaml")).content().startsWith("horizon: 2h");
        assertThat(client.post("save", "scenario", "day.yaml", "as", "script.sh")
                        .status())
                .isEqualTo(400);
    }

    @Test
    void aRequestsSizeIsBounded() throws IOException {
        assertThat(client.send("run", new byte[Guard.MOST_BYTES + 1]).status()).isEqualTo(413);
        assertThat(client.status(
                        "POST /api/run",
                        "Host: " + client.host(),
                        "Authorization: Bearer " + client.token(),
                        "Content-Length: 9000000000"))
                .isEqualTo(413);
        assertThat(client.send("run", ("{\"set\":" + "[".repeat(900)).getBytes(UTF_8))
                        .body())
                .contains("levels of nesting");
    }

    private CompletableFuture<Integer> send(String channel, String... settings) {
        return CompletableFuture.supplyAsync(
                () -> client.post("run", "scenario", "day.yaml", "set", List.of(settings), "channel", channel)
                        .status(),
                work -> new Thread(work).start());
    }

    /** Ten years in steps of ten minutes would take far longer than the test. */
    @Test
    void workInHandIsBoundedAndARequestThatIsOvertakenIsCancelled() throws Exception {
        List<CompletableFuture<Integer>> runs = IntStream.rangeClosed(0, Admission.MOST_IN_HAND)
                .mapToObj(i -> send("tab " + i, "horizon=3650d", "step=10min"))
                .toList();
        assertThat(CompletableFuture.anyOf(runs.toArray(CompletableFuture<?>[]::new))
                        .get(30, TimeUnit.SECONDS))
                .isEqualTo(429);
        List<CompletableFuture<Integer>> later =
                IntStream.range(0, runs.size()).mapToObj(i -> send("tab " + i)).toList();
        CompletableFuture.allOf(Stream.concat(runs.stream(), later.stream()).toArray(CompletableFuture<?>[]::new))
                .get(30, TimeUnit.SECONDS);
        assertThat(later.stream().map(CompletableFuture::join)).contains(200).doesNotContain(409);
        assertThat(runs.stream().map(CompletableFuture::join).filter(status -> status == 409))
                .hasSize(Admission.MOST_IN_HAND);
    }
}
