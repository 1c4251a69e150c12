package inform.compiler;

/** Writes lengths of time to one decimal place. */
final class Durations {
    private static final long NANOS_PER_TENTH_OF_MILLI = 100_000;
    private static final long NANOS_PER_TENTH_OF_SECOND = 100_000_000;

    private Durations() {}

    static String millis(long nanos) {
        return tenths(nanos / NANOS_PER_TENTH_OF_MILLI) + " ms";
    }

    static String seconds(long nanos) {
        return tenths(nanos / NANOS_PER_TENTH_OF_SECOND) + " s";
    }

    private static String tenths(long tenths) {
        return tenths / 10 + "." + tenths % 10;
    }
}
