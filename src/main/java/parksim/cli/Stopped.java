package parksim.cli;

/** A command has ended early, and has said why. */
final class Stopped extends RuntimeException {
    private static final long serialVersionUID = 1;

    final int status;

    Stopped(int status) {
        this.status = status;
    }
}
