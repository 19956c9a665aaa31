package parksim.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.LIST;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.chrome.ChromeDriver;
import parksim.Browser;
import parksim.Cli;
import parksim.Sketch;
import parksim.output.format.Screen;

/** Opens the pages in Chromium. */
class ReportTest {
    private static final String TRAP = Browser.TRAP;
    private static final String CHARTS =
            "[...document.querySelectorAll(arguments[0])].map(node => echarts.getInstanceByDom(node))";

    private static ChromeDriver browser;

    @TempDir
    Path out;

    @BeforeAll
    static void startBrowser() {
        browser = Browser.start();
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
            boolean inTonnes = card.getDomAttribute("data-path").equals("co2_kg") && figure >= 10_000;
            assertThat(card.getText())
                    .isEqualTo(Double.isNaN(figure) ? "–" : Screen.rounded(inTonnes ? figure / 1000 : figure));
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
        browser.findElement(By.cssSelector(".causes summary")).click();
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
        browser.findElements(By.cssSelector(".floor select option")).get(2).click();
        assertThat(browser.executeScript(rows, ".machines .chart")).isEqualTo(List.of("saw-1", "saw-2"));
        assertThat((String) browser.executeScript("return fitted('a-very-long-name-for-a-lathe-17', 90)"))
                .matches("a-v.*….*-17");
    }

    private static String text(String selector) {
        return browser.findElement(By.cssSelector(selector)).getDomProperty("textContent");
    }

    private static List<?> textsOnTheGanttChart() {
        return (List<?>) browser.executeScript(
                "return " + CHARTS
                        + "[0].getZr().storage.getDisplayList(true).map(shape => shape.style.text).filter(Boolean)",
                ".gantt");
    }

    /** The clocks go forward on Sunday at 02:00, so Monday 06:00 is hour 31. */
    @Test
    void timesAreTheSitesAndAnOrderCanBeFollowed() {
        open(
                "run",
                Sketch.of(
                                "start: 2026-03-28T22:00\nhorizon: 48h\nrule: fifo",
                                """
                site: {timezone: Europe/Berlin}
                calendars: {days: {open: [{days: mon-fri, hours: "06:00-18:00"}]}}
                machines: {saw: {calendar: days}, oven: {}}
                jobs:
                  A: {due: 2026-03-30T10:00, steps: [{machines: {saw: {time: 2h}}, transfer: 1h}, {machines: {oven: {time: 3h}}}]}
                  B: {steps: [{machines: {saw: {time: 4h}}}]}
                """)
                        .file());
        assertThat(textsOnTheGanttChart()).asInstanceOf(LIST).contains("Sun 29 Mar", "Mon 30 Mar", "06:00");
        assertThat(browser.executeScript("return dayMarks(0, 48, 200).map(([hour]) => hour).join()"))
                .isEqualTo("-22,2,25");
        assertThat(browser.executeScript("return page.run.closed.join(' ')")).isEqualTo("0,31 43,48");
        String fills = "return new Set(" + CHARTS
                + "[0].getZr().storage.getDisplayList(true).map(shape => shape.style.fill).filter(fill => fill?.startsWith('hsl'))).size";
        assertThat(browser.executeScript(fills, ".gantt")).isEqualTo(0L);
        browser.findElement(By.xpath("//button[.='Colour by order']")).click();
        assertThat(browser.executeScript(fills, ".gantt")).isEqualTo(2L);
        browser.findElement(By.cssSelector(".follow option[value=A]")).click();
        assertThat(text(".story"))
                .contains(
                        "A is due Mon 10:00, and is done Mon 12:00, 2 h late.",
                        "Step 2 on oven, Mon 09:00–12:00, 1 h after the last");
        assertThat(textsOnTheGanttChart()).asInstanceOf(LIST).contains("due");
    }

    /** The battery alone carries the 40 kW from 02:00 to 04:00, and so has 60 of its 100 kWh left at 03:00. */
    @Test
    void theDiagramShowsTheMomentThatTheSliderPicks() {
        open(
                "run",
                Sketch.of(
                                "horizon: 6h\nfaults: [{target: grid, at: 2h, for: 2h}]",
                                Sketch.GRID
                                        + """
                storages: {battery: {bus: power, capacity_kwh: 100, initial_kwh: 100, om_per_kwh: 0.1}}
                buffers: {boards: {}}
                workshops: {planer: {makes: {boards: 10}, kw: {power: 40}}}
                """)
                        .file());
        String slide =
                "const slider = document.querySelector('.player input'); slider.value = arguments[0]; slider.dispatchEvent(new Event('input'))";
        Supplier<Stream<String>> states = () ->
                Stream.of("grid", "battery", "planer", "boards").map(name -> text("[data-name=" + name + "] .state"));
        browser.executeScript(slide, 90);
        assertThat(states.get()).containsExactly("buying 40 kW", "100 kWh", "working: full rate", "holds 10");
        browser.executeScript(slide, 180);
        assertThat(text(".player output")).isEqualTo("Mon 03:00");
        assertThat(states.get()).containsExactly("fault: down", "60 kWh, giving", "working: full rate", "holds 30");
        browser.findElement(By.cssSelector(".player button")).click();
        browser.executeAsyncScript("setTimeout(() => requestAnimationFrame(arguments[0]), 200)");
        assertThat(text(".player output")).isGreaterThan("Mon 03:00");
    }

    @Test
    void describeDrawsTheModelWithoutRunningIt() {
        open(
                "describe",
                Sketch.of(
                                "horizon: 2h",
                                """
                buses: {power: {}, gas: {}, heat: {}}
                markets: {grid: {bus: power, buy_price: [1, 2], max_buy_kw: 300}}
                converters: {boiler: {input: gas, also_takes: {power: 0.01}, outputs: {heat: 0.9}, capacity_kw: 200}}
                machines: {saw: {count: 2, kw: {power: 5}}, oven: {kw: {heat: 9}}}
                jobs: {A: {steps: [{machines: {saw: {time: 1h}}}, {machines: {oven: {time: 1h}}}]}}
                """)
                        .file());
        assertThat(browser.findElements(By.cssSelector(".arrow title")))
                .extracting(title -> title.getDomProperty("textContent"))
                .containsExactlyInAnyOrder(
                        "grid → power",
                        "gas → boiler",
                        "power → boiler",
                        "boiler → heat",
                        "power → saw",
                        "heat → oven",
                        "saw → oven: 1 lot");
        assertThat(Stream.of("grid", "saw").map(name -> text("[data-name=" + name + "] .state")))
                .containsExactly("300 kW", "2 machines");
        assertThat(text("main")).contains("Markets › grid › buy price");
    }

    @Test
    void noBoxOfALargeParkCoversAnother() {
        open("run", "scenarios/semiconductor-120h.yaml", "--set", "horizon=2h");
        assertThat(
                        browser.executeScript(
                                """
                const boxes = [...document.querySelectorAll('.box .frame')].map(box => box.getBoundingClientRect());
                const meet = (a, b) => a !== b && a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
                return boxes.length + ' ' + boxes.some(a => boxes.some(b => meet(a, b)));
                """))
                .as("16 buses, 33 devices, 9 loads and 3 workshops")
                .isEqualTo("61 false");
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
                "study scenarios/semiconductor-study.yaml --replications 4",
                "study scenarios/semiconductor-study.yaml --sweep --targets fab --starts 30h --durations 8h --set lookahead=2h",
                "compare scenarios/semiconductor-120h.yaml scenarios/semiconductor-120h-fault.yaml"
            })
    void everyKindOfPageDraws(String command) {
        open((Object[]) command.split(" ", -1));
    }

    @Test
    void aSearchDrawsItsFront() {
        Sketch sketch = Sketch.of(
                "horizon: 4h",
                """
                buses: {power: {}}
                markets: {grid: {bus: power, buy_price: [5, 4, 2, 1]}}
                machines: {M: {}}
                jobs: {J: {steps: [{machines: {M: {time: 2h, kw: {power: 10}}}}]}}
                """);
        open("schedule", sketch.file(), "--minimise", "bill", "--front");
        assertThat(browser.findElement(By.tagName("body")).getText()).contains("Makespan against cost");
    }

    @Test
    void aMonthsAxisHasDatesAndItsBillNoEmptyColumn() {
        Sketch sketch = Sketch.of(
                "start: 2026-02-01T00:00\nhorizon: 28d",
                """
                buses: {power: {}}
                markets: {grid: {bus: power, buy_price: 0.1, fixed_charge: {amount: 90}}}
                loads: {site: {bus: power, kw: 10}}
                """);
        open("run", sketch.file());
        assertThat(browser.executeScript("return dayMarks(24, 14 * 24, 40).map(mark => mark[1])"))
                .isEqualTo(List.of("Mon 2 Feb", "Mon 9 Feb"));
        assertThat(browser.findElement(By.xpath("//figure[h3='Charges']")).getText())
                .contains("1 month ")
                .doesNotContain("peak");
    }

    @Test
    void sizingAndPricingDrawTheirFronts() {
        open("size", "scenarios/semiconductor-sizing.yaml", "--points", 3, "--set", "sizing.weights={cost: 1, co2: 0}");
        assertThat(browser.findElement(By.tagName("body")).getText()).contains("Annual cost against emissions");
        open("price", "scenarios/multi-party-day.yaml", "--population", 4, "--generations", 2, "--nodes", 0);
        assertThat(browser.findElement(By.tagName("body")).getText()).contains("Profit against flexibility");
    }
}
