package parksim.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.logging.LogEntry;
import parksim.Browser;
import parksim.Cli;

/** The workbench in Chromium. Each test ends without a console error or a request to anywhere else. */
class WorkbenchPageTest {
    private static final String PRESS = Browser.TRAP.replace("=", " ");
    /** A is pressed 00:00-02:00 and baked until 03:00, and B is pressed 02:00-03:00. A kWh costs 5 until 04:00, then 1. */
    private static final String DAY =
            """
            horizon: 8h
            weather: {days: [sunny]}
            rule: fifo
            model:
              name: 'PRESS'
              site: {latitude: 48, longitude: 0}
              buses: {power: {}}
              markets: {grid: {bus: power, buy_price: {daily: {"00:00": 5, "04:00": 1}}}}
              machines: {'PRESS': {}, spare: {}, oven: {}}
              jobs:
                A: {due: 4h, late_cost: 70, steps: [{machines: {'PRESS': {time: 2h, kw: {power: 10}}}}, {machines: {oven: {time: 1h}}}]}
                B: {release: 2h, steps: [{machines: {'PRESS': {time: 1h, kw: {power: 10}}, spare: {time: 1h, kw: {power: 30}}}}]}
            """
                    .replace("PRESS", PRESS);

    private static final String PRICE = "markets › grid › buy price › daily › 00:00";

    private static ChromeDriver browser;
    private static WorkbenchInBrowser user;

    @TempDir
    Path folder;

    private Client client;
    /** Chromium logs every answer of 400. */
    private boolean expectsRefusal;

    @BeforeAll
    static void startBrowser() {
        browser = Browser.start();
        user = new WorkbenchInBrowser(browser);
    }

    @AfterAll
    static void stopBrowser() {
        if (browser != null) {
            browser.quit();
        }
    }

    @BeforeEach
    void open() throws IOException {
        Files.writeString(folder.resolve("day.yaml"), DAY);
        client = new Client(folder);
        browser.manage().logs().get("performance");
        user.open(client, "day.yaml");
    }

    @AfterEach
    void nothingIsLoggedOrAskedElsewhereAndNamesStayText() {
        // The page asks for its files' digests after each run, which must not find the server gone.
        List<LogEntry> logged = browser.manage().logs().get("browser").getAll();
        assertThat(browser.findElements(By.tagName("img"))).isEmpty();
        browser.executeScript("stepsByScenario.clear()");
        browser.get("data:,");
        client.close();
        assertThat(logged)
                .filteredOn(entry -> !(expectsRefusal && entry.getMessage().contains("status of 400")))
                .isEmpty();
        assertThat(browser.manage().logs().get("performance").getAll().stream()
                        .map(entry -> entry.getMessage())
                        .filter(message -> message.contains("Network.requestWillBeSent\"")
                                && message.contains("\"documentURL\":\"http"))
                        .map(message -> new Client.Reply(200, message).text("message.params.request.url")))
                .isNotEmpty()
                .allMatch(url -> url.startsWith("http://" + client.host() + "/") || url.startsWith("data:"));
    }

    private void assertSavedScenarioGivesTheSameSummary() {
        String tried = client.send(
                        "run", ((String) browser.executeScript("return JSON.stringify(whatIf())")).getBytes(UTF_8))
                .body();
        user.press("Save as new");
        user.await("byId('saved').textContent");
        assertThat(Cli.succeed("run", folder.resolve("day-what-if.yaml"), "--json", "--out", folder.resolve("results"))
                        .out())
                .isEqualToIgnoringWhitespace(tried);
    }

    @Test
    void aDrawnFaultChangesTheVerdictAndCanBeUndoneAndSaved() {
        user.drag(PRESS, 1, PRESS, 3);
        assertThat(user.text("#as-saved b")).isEqualTo("The plan holds.");
        assertThat(user.text("#as-changed b")).isEqualTo("The plan does not hold: 1 order late by 1 h; 70 lost.");
        assertThat(user.text(".cause button")).isEqualTo("The fault on " + PRESS + ", Mon 01:00-03:00");
        assertThat(user.text("#steps")).isEqualTo(PRESS + " down Mon 01:00–03:00");
        user.press("Undo");
        assertThat(browser.findElements(By.id("as-changed"))).isEmpty();
        user.press("Redo");
        assertSavedScenarioGivesTheSameSummary();
        assertThat(Cli.figure(folder.resolve("results"), "jobs.A.end_h")).isEqualTo(5);
    }

    @Test
    void aDraggedOperationChangesThePlan() {
        user.press("Move work");
        user.drag(PRESS, 2.5, "spare", 5.5);
        assertThat(user.text("#as-changed .hint")).endsWith("cost 130 (20 less)");
        user.drag(PRESS, 1, "oven", 5);
        assertThat(user.text("#as-changed")).contains("cost 50 (100 less)", "1 order late by 3 h");
        assertThat(user.text("#steps")).contains("since oven cannot do it");
        assertSavedScenarioGivesTheSameSummary();
        assertThat(folder.resolve("day-what-if-plan.csv"))
                .content(UTF_8)
                .contains(PRESS + ",4,A,1,", "spare,5,B,1,", "oven,,A,2,");
    }

    /** 200 a MWh for the press's 30 kWh is 6. */
    @Test
    void aDroppedFileShowsHowItWasReadAndCanBeUsed() {
        user.drop(
                "<img src=x> spot.csv",
                IntStream.range(0, 8)
                        .mapToObj(hour -> "2026-01-05 0" + hour + ":00,200\n")
                        .collect(Collectors.joining("", "time,price (EUR/MWh)\n", "")));
        assertThat(user.text("#reading"))
                .contains("<img src=x> spot.csv holds values in time", "MWh", "markets › grid › buy price");
        user.press("Try it");
        assertThat(user.text("#as-changed .hint")).endsWith("cost 6 (144 less)");
        assertSavedScenarioGivesTheSameSummary();
    }

    @Test
    void aRunThatEndsWhileTheUserTypesLeavesTheFieldAlone() {
        user.drag(PRESS, 1, PRESS, 2);
        user.fill("Hours", "2");
        user.type(Keys.TAB, "5");
        user.await("bench.steps.length === 2");
        user.type("0", Keys.ENTER);
        user.await("bench.steps.length === 3");
        assertThat(user.text("#steps li:last-child")).endsWith("at 50% Mon 01:00–03:00");

        user.fill("Percent left", "150" + Keys.ENTER);
        assertThat(user.field("Percent left").getDomProperty("value")).isEqualTo("50");
        assertThat(user.text("#mistakes")).contains("taken back: Percent left: 150");
    }

    /** The press's 30 kWh cost 5 each as saved, and 2 or 3 once changed. */
    @Test
    void aClickOnSaveTakesTheNumberThatWasJustTyped() {
        user.press("Numbers");
        user.fill(PRICE, "2" + Keys.ENTER);
        user.await("byId('as-changed')");
        user.fill(PRICE, "3.000");
        user.press("Save as new");
        user.await("byId('saved').textContent");
        assertThat(user.text("#steps")).endsWith(": 3, not 2");
        Cli.succeed("run", folder.resolve("day-what-if.yaml"), "--out", folder.resolve("results"));
        assertThat(Cli.figure(folder.resolve("results"), "cost.total")).isEqualTo(90);
    }

    @Test
    void ofTwoQuickChangesTheWrongOneIsTakenBackAndRedoOutlivesARefusal() {
        expectsRefusal = true;
        String wrong = "change({label: 'wrong', set: ['step', 'soon']});";
        browser.executeScript(wrong + "change({label: 'sound', set: ['horizon', '9h']})");
        user.await("byId('as-changed')");
        browser.executeScript("change({label: 'next', set: ['rule', 'fifo']})");
        user.await("true");
        assertThat(user.text("#steps")).isEqualTo("soundnext");
        assertThat(user.text("#mistakes")).contains("This was taken back: wrong");
        user.press("Undo");
        browser.executeScript(wrong);
        user.press("Redo");
        assertThat(user.text("#steps")).isEqualTo("soundnext");
    }

    /** Due at 2 h, A is an hour late. */
    @Test
    void aFileThatChangesOnDiskIsReadAgainBeforeAnythingIsSaved() throws IOException {
        user.drag("spare", 1, "spare", 3);
        Files.writeString(folder.resolve("day.yaml"), DAY.replace("due: 4h", "due: 2h"));
        user.press("Save as new");
        user.await("byId('saved').textContent");
        assertThat(user.text("#mistakes")).contains("day.yaml changed on disk");
        assertThat(user.text("#as-saved b")).contains("1 order late by 1 h");
        assertThat(user.text("#as-changed b")).contains("1 order late by 1 h");
        assertThat(folder.resolve("day-what-if.yaml")).doesNotExist();

        Files.writeString(folder.resolve("day.yaml"), DAY);
        user.press("Undo");
        user.await("byId('as-saved').textContent.includes('holds')");
    }

    @Test
    void aRunThatAnAbandonedOneOvertakesIsAskedForAgain() {
        browser.executeScript(
                """
                const real = window.fetch;
                window.fetch = (url, options) => {
                  if (url !== "/api/view") return real(url, options);
                  window.fetch = real;
                  return Promise.resolve(Response.json({ error: "overtaken" }, { status: 409 }));
                };
                change({ label: "longer", set: ["horizon", "9h"] });
                """);
        user.await("!isBusy()");
        assertThat(user.text("#mistakes")).isEmpty();
        assertThat(user.text("#as-changed b")).contains("holds");
    }

    @Test
    void changesThatAreMadeTogetherAreRunOnce() {
        browser.executeScript(
                """
                const real = window.fetch;
                window.sent = 0;
                window.fetch = (url, options) => {
                  if (url === "/api/view" && !options.signal.aborted) window.sent++;
                  return real(url, options);
                };
                change({ label: "longer", set: ["horizon", "9h"] });
                change({ label: "longer still", set: ["horizon", "10h"] });
                """);
        user.await("!isBusy()");
        assertThat(browser.executeScript("return window.sent")).isEqualTo(1L);
    }

    /** C takes 2 h, and is due after one. */
    @Test
    void droppedOrdersCanBeGivenTheirDueDatesAndTriedWithoutTheOldPlan() {
        expectsRefusal = true;
        user.press("Move work");
        user.drag(PRESS, 2.5, "spare", 5.5);
        user.drop("new.csv", "job,step,machine,time_h,Abholung\nC,1,oven,2,2026-01-05 01:00\n");
        assertThat(user.text("#reading")).contains("No column is taken as the due date");
        browser.findElement(By.xpath("//option[.='Abholung']")).click();
        browser.findElement(By.xpath("//dialog//button[.='Try it']")).click();
        user.await("byId('mistakes').hasChildNodes()");
        user.press("Try it without the plan");
        assertThat(user.text("#mistakes")).isEmpty();
        assertThat(user.text("#as-changed b")).contains("1 order late by 1 h");
    }

    @Test
    void numbersAndTheWeatherChangeAndASearchGivesAPlan() {
        user.press("Numbers");
        browser.findElement(By.id("find")).sendKeys("price 00:00");
        browser.findElement(By.cssSelector("#numbers input")).sendKeys(Keys.BACK_SPACE, "2", Keys.ENTER);
        user.await("byId('as-changed')");
        assertThat(user.text("#as-changed .hint")).endsWith("cost 60 (90 less)");
        user.press("Weather");
        browser.findElement(By.cssSelector("#weather option[value=rainy]")).click();
        user.press("Search, study, sweep");
        user.press("Search");
        user.await("tasks.result");
        assertThat(browser.findElement(By.id("comparison")).isDisplayed()).isFalse();
        user.press("Reload");
        user.await("byId('as-changed').checkVisibility()");
        user.press("The search");
        user.press("Use this plan");
        assertThat(user.text("#as-changed .hint")).endsWith("cost 50 (100 less)");
        assertSavedScenarioGivesTheSameSummary();
        assertThat(folder.resolve("day-what-if.yaml")).content().contains("weather: {days: [rainy]}");
    }
}
