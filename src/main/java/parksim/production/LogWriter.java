package parksim.production;

import java.util.ArrayList;
import java.util.List;
import parksim.model.Fault;

/** Collects a run's history. The copies that look ahead keep none. */
final class LogWriter {
    final List<ProductionLog.Span> spans = new ArrayList<>();
    final List<ProductionLog.Operation> operations = new ArrayList<>();
    final List<ProductionLog.Movement> movements = new ArrayList<>();
    final List<ProductionLog.Departure> departures = new ArrayList<>();
    final List<Fault> breakdowns = new ArrayList<>();

    LogWriter copy() {
        LogWriter copy = new LogWriter();
        copy.spans.addAll(spans);
        copy.operations.addAll(operations);
        copy.movements.addAll(movements);
        copy.departures.addAll(departures);
        copy.breakdowns.addAll(breakdowns);
        return copy;
    }

    int begin(ProductionLog.Operation operation) {
        operations.add(operation);
        return operations.size() - 1;
    }

    void end(int operation, long time) {
        operations.set(operation, operations.get(operation).endedAt(time));
    }
}
