package parksim.audit;

import java.util.List;

/** A run's results contradict themselves or the model. */
public final class AuditException extends RuntimeException {
    private static final long serialVersionUID = 1;

    AuditException(List<String> findings) {
        super("the results failed their audit, which is a defect in parksim:\n  " + String.join("\n  ", findings));
    }
}
