package parksim.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.time.Duration;
import java.util.List;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;

/** Does to the workbench's page what a user's hand would. */
public record WorkbenchInBrowser(ChromeDriver browser) {
    public void open(Client client, String scenario) {
        browser.get(client.server.url() + "#" + URLEncoder.encode(scenario, UTF_8));
        await("document.querySelector('#as-saved')");
    }

    public void await(String condition) {
        browser.executeAsyncScript("const look = () => (" + condition
                + ") && !document.body.classList.contains('busy') ? arguments[0]() : setTimeout(look, 10); look()");
    }

    public void press(String label) {
        browser.findElement(By.xpath("(//button|//summary)[normalize-space()='" + label + "']"))
                .click();
        await("true");
    }

    public String text(String selector) {
        return browser.findElement(By.cssSelector(selector)).getDomProperty("textContent");
    }

    public WebElement field(String label) {
        return browser.findElement(By.cssSelector("input[aria-label='" + label + "']"));
    }

    /** Presses keys wherever the focus is. */
    public void type(CharSequence... keys) {
        new Actions(browser, Duration.ZERO).sendKeys(keys).perform();
    }

    /** Types over what a field holds, and stays in it. */
    public void fill(String label, String text) {
        field(label).sendKeys(Keys.chord(Keys.CONTROL, "a"), text);
    }

    public void drop(String name, String content) {
        browser.executeScript(
                """
                const dataTransfer = new DataTransfer();
                dataTransfer.items.add(new File([arguments[0]], arguments[1]));
                dispatchEvent(new DragEvent('drop', {dataTransfer, cancelable: true}));
                """,
                content,
                name);
        await("byId('reading').open");
    }

    /** Drags over the Gantt chart, between two rows and hours. */
    public void drag(String fromRow, double fromHour, String toRow, double toHour) {
        browser.executeScript("document.querySelector('.gantt').scrollIntoView({block: 'center'})");
        int[] from = pixel(fromRow, fromHour);
        int[] to = pixel(toRow, toHour);
        new Actions(browser, Duration.ZERO)
                .moveToLocation(from[0], from[1])
                .clickAndHold()
                .moveToLocation(to[0], to[1])
                .release()
                .perform();
        await("true");
    }

    private int[] pixel(String row, double hour) {
        List<?> point = (List<?>) browser.executeScript(
                """
                const node = document.querySelector('.gantt');
                const [x, y] = echarts.getInstanceByDom(node).convertToPixel({gridIndex: 0}, [arguments[1], arguments[0]]);
                return [x + node.getBoundingClientRect().left, y + node.getBoundingClientRect().top].map(Math.round);
                """,
                row,
                hour);
        return point.stream().mapToInt(each -> ((Number) each).intValue()).toArray();
    }
}
