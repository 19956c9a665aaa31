package parksim.input;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import parksim.Sketch;
import parksim.model.Ticks;

class OrderListTest {
    private static Sketch shop(String orders) {
        return Sketch.of("horizon: 8h", "products: {file: routes.csv}\njobs: {file: orders.csv}")
                .with("routes.csv", "product,step,machine,time_per_unit_min\nshaft,10,lathe,2")
                .with("orders.csv", orders);
    }

    @Test
    void aGapInTheQuantitiesIsRefused() {
        assertThat(shop("job,product,quantity\nA,shaft,30\nB,shaft,").refusal())
                .contains("orders.csv:3", "the job 'B' has no quantity");
    }

    @Test
    void aListWithoutQuantitiesHasOnePieceForEachJob() {
        assertThat(shop("job,product\nA,shaft\nB,shaft").run().makespan()).isEqualTo(4 * Ticks.MINUTE);
    }
}
