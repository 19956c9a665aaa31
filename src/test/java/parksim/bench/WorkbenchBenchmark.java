package parksim.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.openqa.selenium.chrome.ChromeDriver;
import parksim.Browser;
import parksim.workbench.Client;
import parksim.workbench.WorkbenchInBrowser;

/** Measures how soon a what-if is on screen, and what a thousand requests leave behind. It fails if that grows. */
final class WorkbenchBenchmark {
    private static final String ZONES = "scenarios/semiconductor-120h.yaml";
    private static final int DRAGS = 15;
    private static final int REQUESTS = 1000;
    /** From letting go of the mouse until the window shows the new verdict and charts. */
    private static final String STOPWATCH =
            """
            window.seconds = [];
            let began;
            addEventListener('pointerup', () => began = performance.now(), true);
            const show = bench.onshow;
            bench.onshow = (fresh) => {
              show(fresh);
              const own = began;
              began = null;
              if (own) requestAnimationFrame(() => setTimeout(() => seconds.push((performance.now() - own) / 1000)));
            };
            """;

    private WorkbenchBenchmark() {}

    static void measure() {
        try (Client client = new Client(Path.of("."))) {
            onScreen(client);
            manyRequests(client);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static void onScreen(Client client) {
        ChromeDriver browser = Browser.start();
        try {
            WorkbenchInBrowser user = new WorkbenchInBrowser(browser);
            user.open(client, ZONES);
            browser.executeScript(STOPWATCH);
            for (int i = 0; i < DRAGS; i++) {
                String row = List.of("silicon", "fab", "z1-grid").get(i % 3);
                user.drag(row, 26 + 4 * i, row, 30 + 4 * i);
                user.await("seconds.length > " + i + " && document.body.dataset.drawn === 'true'");
                browser.executeScript("byId('undo').click()");
                user.await("document.body.dataset.drawn === 'true'");
            }
            double[] seconds = ((List<?>) browser.executeScript("return seconds"))
                    .stream().mapToDouble(each -> ((Number) each).doubleValue()).toArray();
            Stopwatch.print("a drawn fault on screen, the first", seconds[0], "s");
            Arrays.sort(seconds);
            Stopwatch.print("the same, median of " + DRAGS, seconds[DRAGS / 2], "s");
            Stopwatch.print("the same, slowest", seconds[DRAGS - 1], "s");
        } finally {
            browser.quit();
        }
    }

    /** Of every ten, one is a mistake, one draws a page, and the rest are runs of six hours of the three zones. */
    private static void manyRequests(Client client) throws IOException {
        double[][] use = new double[3][];
        for (int i = 1; i <= REQUESTS; i++) {
            String fault = "faults=[{target: " + (i % 10 == 0 ? "nothing" : "z1-grid") + ", at: " + (i % 300)
                    + "min, for: 1h}]";
            Client.Reply reply = client.post(
                    i % 10 == 1 ? "view" : "run",
                    "scenario",
                    ZONES,
                    "set",
                    List.of("horizon=6h", fault),
                    "channel",
                    "tab " + i);
            assertThat(reply.status()).as(reply.body()).isEqualTo(i % 10 == 0 ? 400 : 200);
            int mark = List.of(REQUESTS / 10, REQUESTS / 2, REQUESTS).indexOf(i);
            if (mark >= 0) {
                use[mark] = inUse();
                System.out.printf(
                        Locale.ROOT,
                        "after %4d requests: %.0f threads, %.1f MB of heap, %.0f MB resident%n",
                        i,
                        use[mark][0],
                        use[mark][1],
                        use[mark][2]);
            }
        }
        assertThat(use[2][0]).as("threads").isLessThanOrEqualTo(use[1][0]);
        assertThat(use[2][1]).as("heap").isLessThan(use[1][1] + 4);
        assertThat(use[2][2]).as("resident memory").isLessThan(use[1][2] + 64);
    }

    private static double[] inUse() throws IOException {
        ManagementFactory.getMemoryMXBean().gc();
        double residentKb = Double.parseDouble(
                Files.readString(Path.of("/proc/self/status")).replaceFirst("(?s).*VmRSS:\\s*(\\d+).*", "$1"));
        return new double[] {
            ManagementFactory.getThreadMXBean().getThreadCount(),
            ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1e6,
            residentKb / 1e3
        };
    }
}
