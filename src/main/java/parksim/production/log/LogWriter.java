package parksim.production.log;

import java.util.ArrayList;
import java.util.List;
import parksim.model.Fault;

/** Collects a run's history. The copies that look ahead keep none. */
public final class LogWriter {
    public final List<ProductionLog.Span> spans = new ArrayList<>();
    public final List<ProductionLog.Operation> operations = new ArrayList<>();
    public final List<ProductionLog.Movement> movements = new ArrayList<>();
    public final List<ProductionLog.Departure> departures = new ArrayList<>();
    public final List<Fault> breakdowns = new ArrayList<>();

    public LogWriter copy() {
        LogWriter copy = new LogWriter();
        copy.spans.addAll(spans);
        copy.operations.addAll(operations);
        copy.movements.addAll(movements);
        copy.departures.addAll(departures);
        copy.breakdowns.addAll(breakdowns);
        return copy;
    }

    public int begin(ProductionLog.Operation operation) {
        operations.add(operation);
        return operations.size() - 1;
    }

    public void end(int operation, long time) {
        operations.set(operation, operations.get(operation).endedAt(time));
    }
}
