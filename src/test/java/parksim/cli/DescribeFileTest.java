package parksim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import parksim.Cli;
import parksim.Sketch;

class DescribeFileTest {
    private static final String PRICES =
            """
            time (UTC),node,"Price, day-ahead (EUR/MWh)",reactive (kvarh)
            2026-01-14 00:00,A,80,1
            2026-01-14 00:00,B,10,1
            2026-01-14 01:00,A,90,1
            2026-01-14 01:00,B,20,1
            """;

    private final Sketch sketch = Sketch.of("start: 2026-01-14T00:00\nhorizon: 2h", Sketch.GRID);

    private String described(String table, String... more) {
        Path file = sketch.with("table.csv", table).path("table.csv").toAbsolutePath();
        return Cli.succeed(Stream.concat(Stream.of("describe", file), Stream.of(more))
                        .toArray())
                .out();
    }

    /** KW is a calendar week here, and an order list has no powers. */
    @Test
    void ordersWithoutAKnownDueDateSaySo() {
        assertThat(described("Order;Material;Qty;KW-Ende\n4711;Shaft;200;09.06.2026\n"))
                .contains("'KW-Ende' is not known", "No column is taken as the due date")
                .doesNotContain("kw:");
        assertThat(described("Order;Material;Ship by;Customer\n4711;Shaft;09.06.2026;North\n"))
                .contains("due: Ship by")
                .doesNotContain("No column");
    }

    @Test
    void theLineToPasteGivesWhatWasShown() {
        String bare = described(PRICES);
        assertThat(bare)
                .contains(
                        "per MWh, from the header",
                        "UTC, from the header",
                        "start their interval, from the default",
                        "0.08  0.09",
                        "choose from A, B",
                        "not read",
                        "kvarh");
        String line = bare.replaceFirst("(?s).*paste +buy_price: ([^\n]*).*", "$1");
        assertThat(Cli.succeed("describe", sketch.file(), "--set", "markets.grid.buy_price=" + line)
                        .out())
                .contains("per MWh, from the header", "0.08  0.09");
    }

    @Test
    void aKeyCanBeTried() {
        assertThat(described(PRICES, "--set", "where.node=B", "--set", "column=3", "--set", "unit=ct/kWh", "--json"))
                .contains("the key 'unit'", "0.1,", "0.2\n");
        assertThat(Cli.call("describe", sketch.path("table.csv"), "--set", "colum=3")
                        .err())
                .contains("did you mean 'column'");
    }

    @Test
    void otherTablesAreRecognised() {
        assertThat(described("Job,Product,Due Date\nA,shaft,2026-01-14"))
                .contains("'Due Date' is read as due", "jobs: {file: ");
        assertThat(described("Order,Part,Pieces,Delivery date\nA,shaft,30,2026-01-14"))
                .contains("columns: {job: Order, product: Part, quantity: Pieces, due: Delivery date}");
        assertThat(described("resource,job,step\nM,A,1")).contains("plan: ");
        assertThat(described("PeriodEnd,Ghi\n2026-01-14T01:00Z,0"))
                .contains("Solcast", "end their interval", "weather: {file: ");
    }
}
