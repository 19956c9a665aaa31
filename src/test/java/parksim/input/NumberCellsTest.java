package parksim.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import parksim.Sketch;
import parksim.model.Ticks;
import parksim.model.factory.Job;

/** What a workbook's numbers, formats and hidden rows mean. */
class NumberCellsTest {
    private static Xlsx book(String... formats) {
        return new Xlsx(List.of(formats).stream()
                .map(code -> code.replace("\"", "&quot;"))
                .toArray(String[]::new));
    }

    private static Sketch jobs(String keys, byte[] table) {
        return Sketch.of("horizon: 200h", Sketch.GRID + "jobs: {file: jobs.csv" + keys + "}")
                .with("jobs.csv", table);
    }

    private static Sketch jobs(String keys, Xlsx book, String headers, String... cells) throws IOException {
        String[] rows = new String[cells.length + 1];
        rows[0] = "job|step|machine|" + headers;
        for (int i = 0; i < cells.length; i++) {
            rows[i + 1] = "J" + i + "|1|M|" + cells[i];
        }
        return jobs(keys, book.sheet("A", "", rows).bytes());
    }

    private static double makespanH(Sketch sketch) {
        return Ticks.hours(sketch.run().makespan());
    }

    private static Job first(Sketch sketch) {
        return sketch.scenario().park().production().jobs().get(0);
    }

    /** Two half-hours of a series, in an hour at a price of 1 with a load of 1 kW unless the series replaces one. */
    private static Sketch series(String path, String keys, Xlsx book, String header, String one, String other)
            throws IOException {
        Sketch sketch = Sketch.of("horizon: 1h", Sketch.GRID + "loads: {site: {bus: power, kw: 1}}")
                .with(
                        "s.csv",
                        book.sheet("A", "", "time|" + header, "2026-01-05 00:00|" + one, "2026-01-05 00:30|" + other)
                                .bytes())
                .set("markets.grid.buy_price=1");
        return sketch.set(path + "={file: '" + sketch.path("s.csv") + "'" + keys + "}");
    }

    @Test
    void aNumberCellHasNoDecimalMark() throws IOException {
        assertThat(makespanH(jobs("", book(), "time", "1,5", "1.125"))).isEqualTo(2.625);
        assertThat(makespanH(jobs("", book(), "time", "1,125", "1.5", "0,5"))).isEqualTo(3.125);
        assertThat(makespanH(jobs(", decimal: comma", book(), "time", "1.125"))).isEqualTo(1.125);
        assertThat(jobs("", book(), "time", "1,125", "1.5").refusal()).contains("jobs.csv:2", "decimal: comma");
        byte[] merged = book().sheet("A", "D2:D3", "job|step|machine|time", "A|1|M|1.125", "B|1|M")
                .bytes();
        assertThat(makespanH(jobs(", decimal: comma", merged))).isEqualTo(2.25);
    }

    @Test
    void aPointThatMayMarkThousandsBringsAWarning() {
        String table = "job\tstep\tmachine\ttime_per_unit\tquantity\nA\t1\tM\t6min\t1.200";
        assertThat(jobs("", table.getBytes(UTF_8)).load().warnings())
                .anyMatch(warning -> warning.contains("'1.200' under quantity is read as 1.2; if it is 1200"));
        assertThat(makespanH(jobs(", decimal: comma", table.getBytes(UTF_8)))).isEqualTo(120);
        assertThat(jobs("", table.replace('\t', ',').getBytes(UTF_8)).load().warnings())
                .isEmpty();
    }

    /** 3.4 s are 3.9352e-5 days, and 0.4 s are 4.6296e-6. */
    @ParameterizedTest
    @CsvSource({"mm:ss.0, 0.000039351851851852, 34", "h:mm:ss, 0.00000462962962963, 4", "h:mm, 0.003472, 3000"})
    void aTimePerPieceKeepsItsFractionOfASecond(String format, String days, double hours) throws IOException {
        Sketch sketch = jobs("", book(format), "time_per_unit|quantity", days + "@1|36000")
                .set("horizon=3000h", "step=24h");
        assertThat(makespanH(sketch)).isCloseTo(hours, within(1e-9));
    }

    @Test
    void aUnitInTheFormatOfAStepIsReadOrRefused() throws IOException {
        assertThat(makespanH(jobs("", book("0.0 \"min/pc\""), "time_per_unit|quantity", "3@1|10")))
                .isEqualTo(0.5);
        assertThat(jobs("", book("0.0 \"min/pc\""), "time", "3@1").refusal()).contains("format", "time_per_unit");
        assertThat(jobs("", book("0.0\\ \"MW\""), "time|kw", "1|1.5@1").refusal())
                .contains("'MW'", "not in kW");
        assertThat(jobs("", book("0.0\"%\""), "time|loss", "1|0.5@1").refusal()).contains("format", "in percent");
        assertThat(first(jobs(", columns: {loss: Scrap %}", book("0.0%"), "time|Scrap %", "1|0.05@1"))
                        .quantityEntering(1))
                .isCloseTo(0.95, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "loads.site.kw          | 0.0 \"MW\"         | value       | 1500",
                "loads.site.kw          | #,##0.0\\ \"kWh\"  | Power       | 3",
                "loads.site.kw          | 0.0 \"MW\"         | Load (MW)   | 1500",
                "markets.grid.buy_price | 0.00 \"ct/kWh\"    | price       | 0.015",
                "markets.grid.buy_price | 0.00 [$€-407]\"/MWh\" | price (EUR) | 0.0015",
                "markets.grid.buy_price | 0.00 \"€\"         | price       | 1.5"
            })
    void aUnitInTheFormatOfASeriesCounts(String path, String format, String header, double cost) throws IOException {
        series(path, "", book(format), header, "1@1", "2@1").costs(cost);
    }

    @Test
    void unitsThatDisagreeAreRefusedUntilOneIsGiven() throws IOException {
        assertThat(series("loads.site.kw", "", book("0 \"MW\""), "Load (kW)", "1@1", "2@1")
                        .refusal())
                .contains("MW and kW", "'unit'");
        series("loads.site.kw", ", unit: kW", book("0 \"MW\""), "Load (kW)", "1@1", "2@1")
                .costs(1.5);
    }

    /** 5 January 2026 is day 44,565 from 1904. */
    @Test
    void aDayNumberCountsFromTheWorkbooksOwnFirstDay() throws IOException {
        assertThat(first(jobs("", book().from1904(), "time|due", "1|44565")).due())
                .isEqualTo(Ticks.DAY);
    }

    @Test
    void hiddenRowsAreReadAloudAndAMergedTotalIsNot() throws IOException {
        Sketch sketch = jobs(
                "",
                book().sheet(
                                "A",
                                "A4:C4",
                                "job|step|machine|time",
                                "A|1|M|1",
                                "~B|1|M|2",
                                "Total|||3",
                                "Gesamtergebnis|||3")
                        .bytes());
        assertThat(makespanH(sketch)).isEqualTo(3);
        assertThat(sketch.load().warnings())
                .anyMatch(warning -> warning.contains("jobs.csv:3") && warning.contains("hidden"));
    }

    @Test
    void aFormulasErrorIsNamedAsSuch() throws IOException {
        assertThat(jobs("", book(), "time", "#REF!").refusal()).contains("jobs.csv:2", "mend the cell's formula");
    }
}
