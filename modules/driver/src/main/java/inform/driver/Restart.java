package inform.driver;

import inform.options.Options;

/** Unwinds a compile whose source has changed the options. */
final class Restart extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final transient Options options;

    /** How many of the source's changes the options include. */
    final int changeCount;

    Restart(Options options, int changeCount) {
        super(null, null, false, false);
        this.options = options;
        this.changeCount = changeCount;
    }
}
