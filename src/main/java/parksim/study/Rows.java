package parksim.study;

import java.util.List;
import java.util.function.Consumer;

/** An experiment's rows, in order, which can be read any number of times without being held in memory. */
public interface Rows {
    long size();

    void forEach(Consumer<Experiment.Row> reader);

    static Rows of(List<Experiment.Row> rows) {
        return new Rows() {
            @Override
            public long size() {
                return rows.size();
            }

            @Override
            public void forEach(Consumer<Experiment.Row> reader) {
                rows.forEach(reader);
            }
        };
    }
}
