package inform.testkit;

/** The exit status of a command, and what it printed on standard output and standard error. */
public record Outcome(int status, String out, String err) {
    /** Both streams, standard output first. */
    public String output() {
        return out + err;
    }

    /** Fails the test, showing the output, unless the status is 0. */
    public Outcome succeeded() {
        if (status != 0) {
            throw new AssertionError("exit status " + status + "\n" + output());
        }
        return this;
    }
}
