package parksim.production.log;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import parksim.model.Fault;

/** Collects a run's history. The copies that look ahead keep none. */
public final class LogWriter {
    public final List<ProductionLog.Span> spans = new ArrayList<>();
    public final List<ProductionLog.Operation> operations = new ArrayList<>();
    public final List<ProductionLog.Movement> movements = new ArrayList<>();
    public final List<ProductionLog.Departure> departures = new ArrayList<>();
    public final List<Fault> breakdowns = new ArrayList<>();
    public final List<ProductionLog.Stop> stops = new ArrayList<>();
    public final List<ProductionLog.Scrap> scraps = new ArrayList<>();

    public LogWriter copy() {
        LogWriter copy = new LogWriter();
        copy.spans.addAll(spans);
        copy.operations.addAll(operations);
        copy.movements.addAll(movements);
        copy.departures.addAll(departures);
        copy.breakdowns.addAll(breakdowns);
        copy.stops.addAll(stops);
        copy.scraps.addAll(scraps);
        return copy;
    }

    /** Enters operations that go together, and returns the batch by which they are known. */
    public int begin(List<ProductionLog.Operation> together) {
        int batch = operations.size();
        together.forEach(op -> operations.add(op.with(op.workStart(), op.end(), batch, false)));
        return batch;
    }

    public void beginWork(int batch, long time) {
        change(batch, op -> op.with(Math.min(time, op.workStart()), op.end(), batch, false));
    }

    public void end(int batch, long time) {
        change(batch, op -> op.with(op.workStart(), time, batch, false));
    }

    public void scrap(int batch, String job, long time) {
        change(batch, op -> op.job().equals(job) ? op.with(op.workStart(), time, batch, true) : op);
    }

    private void change(int batch, UnaryOperator<ProductionLog.Operation> change) {
        for (int i = batch; i < operations.size() && operations.get(i).batch() == batch; i++) {
            if (!operations.get(i).scrapped()) {
                operations.set(i, change.apply(operations.get(i)));
            }
        }
    }
}
