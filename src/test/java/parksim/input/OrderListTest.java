package parksim.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import parksim.Sketch;
import parksim.model.Ticks;
import parksim.model.factory.Job;

class OrderListTest {
    private static Sketch shop(String orders) {
        return Sketch.of("horizon: 8h", "products: {file: routes.csv}\njobs: {file: orders.csv}")
                .with("routes.csv", "product,step,machine,time_per_unit_min\nshaft,10,lathe,2")
                .with("orders.csv", orders);
    }

    private static Sketch jobs(String keys, byte[] table) {
        return Sketch.of("start: 2026-01-05T06:00\nhorizon: 20d", Sketch.GRID + "jobs: {file: jobs.csv" + keys + "}")
                .with("jobs.csv", table);
    }

    /** A job of one hour on M, with further columns. */
    private static Sketch job(String keys, String headers, String cells) {
        return jobs(keys, ("job,step,machine,time," + headers + "\nA,1,M,1," + cells).getBytes(UTF_8));
    }

    private static Job first(Sketch sketch) {
        return sketch.scenario().park().production().jobs().get(0);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "due|14/01/2026 09:00",
                "Due Date|1/14/2026 9:00 AM",
                "DueDate|14-Jan-26 09:00",
                "due|46036.375",
                "due|219",
                "Due Date,Due Time|14.01.2026,09:00",
                "Due date (dd/mm/yyyy)|14/01/26 09:00"
            })
    void theUsualWaysOfSavingADueDateReadAlike(String column) {
        String[] parts = column.split("\\|", -1);
        assertThat(first(job("", parts[0], parts[1])).due()).isEqualTo(219 * Ticks.HOUR);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"Due date,Due time", "Delivery date,Delivery time", "Termin,Uhrzeit", "Lieferdatum,Lieferzeit"})
    void aDateThatIsNamedUnderColumnsIsJoinedWithItsTime(String headers) {
        String keys = ", columns: {due: " + headers.split(",", -1)[0] + "}";
        assertThat(first(job(keys, headers, "14.01.2026,09:00")).due()).isEqualTo(219 * Ticks.HOUR);
    }

    @Test
    void aTimeThatIsIgnoredOrIsAnothersIsNotJoined() {
        assertThat(first(job(", ignore: [Due time]", "Due date,Due time", "14.01.2026,09:00"))
                        .due())
                .isEqualTo(234 * Ticks.HOUR);
        Sketch lead = job("", "Due date,Lead time", "14.01.2026,09:00");
        assertThat(first(lead).due()).isEqualTo(234 * Ticks.HOUR);
        assertThat(lead.load().warnings()).singleElement().asString().contains("although it holds dates or times");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "tr [min]|480|looks like 'setup'",
                "Eckstart|14.01.2026|looks like 'release'",
                "Unit|MIN|holds a unit of time",
                "Prio|1|higher numbers go first"
            })
    void aColumnThatWouldChangeTheAnswerIsNotPassedOver(String column) {
        String[] parts = column.split("\\|", -1);
        assertThat(job("", parts[0], parts[1]).refusal()).contains(parts[2]);
    }

    @Test
    void oneDateSettlesDayAndMonthForTheTable() {
        assertThat(job("", "release", "06/01/2026").refusal()).contains("jobs.csv:2", "dates: day-first");
        assertThat(first(job(", dates: day-first", "release", "06/01/2026")).release())
                .isEqualTo(18 * Ticks.HOUR);
        assertThat(first(job("", "release,due", "06/01/2026,14/01/2026")).release())
                .isEqualTo(18 * Ticks.HOUR);
        assertThat(job("", "due", "26/01/14").refusal()).contains("would lie in 2014");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "start|14/01/2026 09:00",
                "Start time|46036.375",
                "start_h|46036.375",
                "Date,Start time|2026-01-14,09:00"
            })
    void aPlanTakesTheSameDates(String column) {
        String[] parts = column.split("\\|", -1);
        Sketch sketch = job("", "kw", "1").plan("resource,job,step," + parts[0], "M,A,1," + parts[1]);
        assertThat(sketch.scenario().plan().machineRows().get(0).start()).isEqualTo(219 * Ticks.HOUR);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Deadline",
                "Delivery date",
                "Liefertermin",
                "交期",
                "Due by",
                "Earliest start",
                "Order quantity",
                "Rüstzeit",
                "Next operation",
                "Leistung"
            })
    void aColumnThatLooksLikeOursIsNotPassedOver(String header) {
        assertThat(job("", header, "2").refusal()).contains("jobs.csv:1", "'" + header + "' looks like", "'ignore'");
        assertThat(job(", ignore: ['" + header + "']", header, "2").load().warnings())
                .isEmpty();
    }

    @Test
    void aJobsNumberMayHaveLostItsZerosInASpreadsheet() {
        Sketch sketch = jobs("", "job,step,machine,time\n004713,1,M,2".getBytes(UTF_8));
        for (String job : List.of("4713", "4713.0", "4.713E+03")) {
            assertThat(sketch.plan("resource,job,step", "M," + job + ",1")
                            .scenario()
                            .plan()
                            .machineRows()
                            .get(0)
                            .job())
                    .isEqualTo("004713");
        }
    }

    @Test
    void aRowOfUnitsAndAMissingProductAreNamed() {
        assertThat(jobs("", "job,step,machine,time\n,,,min\nA,1,M,2".getBytes(UTF_8))
                        .refusal())
                .contains("jobs.csv:2", "holds units");
        assertThat(shop("job,Material\nA,shaft").refusal()).contains("orders.csv:1", "no column 'product'");
    }

    @Test
    void aPlansStartIsNotPassedOver() {
        assertThat(job("", "kw", "1")
                        .plan("resource,job,step,Planned start", "M,A,1,2026-01-14 09:00")
                        .refusal())
                .contains("looks like 'start'");
    }

    @Test
    void aUnitThatContradictsItsColumnIsRefused() {
        assertThat(jobs("", "job,step,machine,Time (min/pc)\nA,1,M,2".getBytes(UTF_8))
                        .refusal())
                .contains("time_per_unit");
        assertThat(job(", columns: {time_per_unit: Rate (pcs/h)}", "Rate (pcs/h)", "2")
                        .refusal())
                .contains("one piece");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[mm]|0.0625",
                "[h]:mm|0.0625",
                "h\"时\"mm\"分\"|0.0625",
                "0.0 \"h\"|1.5",
                "0 \"min\"|90",
                "0.00|1.5",
                "General|1.5"
            })
    void aCellThatShowsNinetyMinutesHoldsThem(String cell) throws IOException {
        String[] parts = cell.split("\\|", -1);
        byte[] book = new Xlsx(parts[0])
                .sheet("A", "", "job|step|machine|time", "A|1|M|" + parts[1] + "@1")
                .bytes();
        assertThat(first(jobs("", book)).steps().get(0).modes().get(0).time()).isEqualTo(90 * Ticks.MINUTE);
    }

    @Test
    void aMergedCellFillsItsRangeAndAFormulaNeedsItsValue() throws IOException {
        Function<String, Xlsx> book =
                due -> new Xlsx().sheet("A", "E2:E3", "job|step|machine|time|kw|due", "A|1|M|1|10", "B|1|M|2||" + due);
        assertThat(jobs("", book.apply(" t='str'><f>T(1)</f><v></v>").bytes())
                        .run()
                        .books()
                        .totalCost())
                .isCloseTo(30, within(1e-6));
        assertThat(jobs("", book.apply("><f>2*3</f><v/>").bytes()).refusal()).contains("jobs.csv:3", "formula");
    }

    @Test
    void aGapInTheQuantitiesIsRefused() {
        assertThat(shop("job,product,quantity\nA,shaft,30\nB,shaft,").refusal())
                .contains("orders.csv:3", "the job 'B' has no quantity");
    }

    @Test
    void aQuantityThatIsRefusedIsNotAlsoCalledMissing() {
        assertThat(shop("job,product,quantity\nA,shaft,30\nB,shaft,many\nC,shaft,")
                        .refusal())
                .contains("orders.csv:3", "'many'", "the job 'C' has no quantity")
                .doesNotContain("'B' has no quantity");
    }

    @Test
    void aStepWithASetupButNoTimeIsRemarkedOn() {
        Sketch sketch = shop("job,product\nA,shaft")
                .with(
                        "routes.csv",
                        "product,step,machine,setup_min,time_per_unit_min\nshaft,10,lathe,5,2\nshaft,20,mill,5,");
        assertThat(sketch.load().warnings().toString())
                .contains("routes.csv:3", "has no time_per_unit", "its setup alone");
        assertThat(sketch.with("routes.csv", "product,step,machine,setup_min,time_per_unit_min\nshaft,20,mill,5,0")
                        .load()
                        .warnings())
                .isEmpty();
    }

    @Test
    void aTimeForEachPieceIsKnownByItsUnit() {
        assertThat(shop("job,product\nA,shaft")
                        .with("routes.csv", "product,step,machine,setup_min,Run (min/pc)\nshaft,10,lathe,5,2")
                        .refusal())
                .contains("Run (min/pc)", "time_per_unit");
    }

    @Test
    void aListWithoutQuantitiesHasOnePieceForEachJob() {
        assertThat(shop("job,product\nA,shaft\nB,shaft").run().makespan()).isEqualTo(4 * Ticks.MINUTE);
    }
}
