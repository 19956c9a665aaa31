package parksim.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Dimension;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import parksim.Cli;
import parksim.Sketch;
import parksim.output.format.Screen;

/** Opens the pages in Chromium. Without one it is skipped, unless PARKSIM_REQUIRE_BROWSER is set. */
class ReportTest {
    private static final String TRAP = "</script><img src=x onerror=alert(1)>{b}炉";
    private static final String CHARTS =
            "[...document.querySelectorAll(arguments[0])].map(node => echarts.getInstanceByDom(node))";

    private static ChromeDriver browser;

    @TempDir
    Path out;

    private static Optional<File> onPath(String... names) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                .flatMap(folder -> Stream.of(names).map(name -> new File(folder, name)))
                .filter(File::canExecute)
                .findFirst();
    }

    @BeforeAll
    static void startBrowser() {
        Optional<File> chromium = onPath("chromium", "chromium-browser", "google-chrome");
        Optional<File> driver = onPath("chromedriver");
        if (chromium.isEmpty() || driver.isEmpty()) {
            assertThat(System.getenv("PARKSIM_REQUIRE_BROWSER"))
                    .as("Chromium and chromedriver are required here")
                    .isNull();
            System.err.println("ReportTest is skipped: Chromium and chromedriver are not on the PATH.");
            Assumptions.abort("no browser");
        }
        ChromeOptions options = new ChromeOptions()
                .setBinary(chromium.get())
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--disable-dev-shm-usage");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        options.setCapability("goog:loggingPrefs", Map.of("browser", "ALL", "performance", "ALL"));
        browser = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(driver.get())
                        .build(),
                options);
        browser.manage().window().setSize(new Dimension(1280, 900));
    }

    @AfterAll
    static void stopBrowser() {
        if (browser != null) {
            browser.quit();
        }
    }

    @AfterEach
    void usingThePageLogsNothing() {
        assertThat(browser.manage().logs().get("browser").getAll()).isEmpty();
    }

    private void open(Object... command) {
        assertThat(Cli.call(Stream.concat(Stream.of(command), Stream.of("--out", out))
                                .toArray())
                        .status())
                .isZero();
        browser.manage().logs().get("performance");
        browser.get(out.resolve("report.html").toUri().toString());
        assertThat(browser.manage().logs().get("browser").getAll()).isEmpty();
        assertThat(browser.executeScript("return document.body.dataset.drawn")).isEqualTo("true");
        assertThat(browser.manage().logs().get("performance").getAll())
                .extracting(entry -> entry.getMessage())
                .filteredOn(message -> message.contains("Network.requestWillBeSent\"")
                        && message.matches(".*\"documentURL\":\"file:.*"))
                .hasSize(1);
        String painted =
                ".map(node => node.querySelector('canvas')).map(c => c.getContext('2d').getImageData(0, 0, c.width, c.height).data.some(byte => byte > 0))";
        assertThat((List<?>) browser.executeScript("return [...document.querySelectorAll('.chart')]" + painted))
                .isNotEmpty()
                .allMatch(Boolean.TRUE::equals);
        browser.findElements(By.cssSelector("[data-path]:not([data-path=''])")).forEach(card -> {
            double figure = Cli.figure(out, card.getDomAttribute("data-path"));
            assertThat(card.getText()).isEqualTo(Double.isNaN(figure) ? "–" : Screen.number(figure));
        });
    }

    private static Set<?> zooms() {
        return Set.copyOf((List<?>) browser.executeScript(
                "return " + CHARTS
                        + ".map(chart => chart.getOption().dataZoom[0]).map(zoom => zoom.startValue + '-' + zoom.endValue)",
                ".timed"));
    }

    @Test
    void chartsAreDrawnToThePapersWidthBeforePrinting() {
        open("run", "scenarios/cascade-day.yaml");
        String look = "return " + CHARTS
                + ".map(chart => chart.getWidth() + ' ' + chart.getDom().querySelector('canvas').toDataURL())";
        Object printed = browser.executeScript("dispatchEvent(new Event('beforeprint')); " + look, ".timed");
        browser.executeAsyncScript("requestAnimationFrame(() => requestAnimationFrame(arguments[0]))");
        assertThat((List<?>) printed).isNotEmpty().allMatch(chart -> chart.toString()
                .startsWith("700 "));
        assertThat(printed.equals(browser.executeScript(look, ".timed")))
                .as("nothing is left to paint")
                .isTrue();
    }

    @Test
    void aRunsChartsZoomTogether() throws IOException {
        open("run", "scenarios/semiconductor-120h-blackout.yaml");
        assertThat(Files.size(out.resolve("report.html"))).isLessThan(2_500_000);
        assertThat(browser.findElements(By.className("timed"))).hasSizeGreaterThan(8);
        browser.executeScript(
                CHARTS + "[3].dispatchAction({type: 'dataZoom', startValue: 30, endValue: 60})", ".timed");
        assertThat(zooms()).isEqualTo(Set.of("30-60"));
        // The first violation is 11:00-14:00, and is shown with six hours on either side.
        browser.findElement(By.cssSelector(".violations button")).click();
        browser.executeScript("document.querySelectorAll('.zones button')[2].click()");
        assertThat(zooms()).isEqualTo(Set.of("5-20"));
        assertThat(browser.findElement(By.tagName("main")).getText())
                .contains("z3-power: supply")
                .doesNotContain("z1-power: supply");
    }

    @Test
    void aLargeFloorShowsAWorkCentresMachinesOnDemand() {
        open(
                "run",
                Sketch.of(
                                "horizon: 4h",
                                """
machines: {a-very-long-name-for-a-lathe: {count: 45}, saw: {count: 2}}
jobs: {A: {steps: [{machines: {saw: {time: 1h}}}, {machines: {a-very-long-name-for-a-lathe: {time: 1h}}}]}}
""")
                        .file());
        String rows = "return " + CHARTS + ".flatMap(chart => chart.getOption().yAxis[0].data)";
        assertThat(browser.executeScript(rows, ".machines .chart")).isEqualTo(List.of());
        browser.findElements(By.cssSelector("select option")).get(2).click();
        assertThat(browser.executeScript(rows, ".machines .chart")).isEqualTo(List.of("saw-1", "saw-2"));
        assertThat((String) browser.executeScript("return fitted('a-very-long-name-for-a-lathe-17', 90)"))
                .matches("a-v.*….*-17");
    }

    @Test
    void namesStayTextInThePageItsTooltipsAndItsTables() {
        Sketch sketch = Sketch.of(
                "horizon: 4h",
                Sketch.GRID
                        + "name: 'T'\nmachines: {'T': {}, '=1+1': {}}\njobs: {'@A': {steps: [{machines: {'T': {time: 2h, kw: {power: 5}}}}, {machines: {'=1+1': {time: 1h}}}]}}"
                                .replace("'T'", "'" + TRAP + "'"));
        open("schedule", sketch.file());
        browser.executeScript(
                CHARTS + ".forEach(chart => chart.dispatchAction({type: 'showTip', x: 200, y: 30}))", ".chart");
        assertThat(browser.getTitle()).startsWith(TRAP);
        assertThat(browser.findElements(By.className("tip")))
                .anyMatch(tip -> tip.getDomProperty("textContent").contains(TRAP));
        assertThat(browser.findElements(By.tagName("img"))).isEmpty();
        assertThat(out.resolve("plan.csv")).content(UTF_8).contains("\n'=1+1,", ",'@A,");
        Cli.succeed("check", sketch.file(), "--plan", out.resolve("plan.csv"), "--out", out.resolve("again"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "schedule scenarios/engine-day.yaml --set search= --minimise bill --evaluations 50000 --front",
                "study scenarios/semiconductor-study.yaml --replications 4",
                "study scenarios/semiconductor-study.yaml --sweep --targets fab --starts 30h --durations 8h --set lookahead=2h",
                "compare scenarios/semiconductor-120h.yaml scenarios/semiconductor-120h-fault.yaml"
            })
    void everyKindOfPageDraws(String command) {
        open((Object[]) command.split(" ", -1));
    }

    @Test
    void sizingAndPricingDrawTheirFronts() {
        open("size", "scenarios/semiconductor-sizing.yaml", "--points", 3);
        assertThat(browser.findElement(By.tagName("body")).getText()).contains("Annual cost against emissions");
        open("price", "scenarios/multi-party-day.yaml", "--population", 4, "--generations", 2);
        assertThat(browser.findElement(By.tagName("body")).getText()).contains("Profit against flexibility");
    }
}
