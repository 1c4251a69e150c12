package inform.options;

import java.time.LocalDate;
import java.util.TimeZone;

/** Serial numbers, which by custom are the date of compilation as YYMMDD. */
final class SerialNumbers {
    private static final int DIGITS = 6;
    private static final long SECONDS_PER_DAY = 86_400;
    private static final long MILLIS_PER_SECOND = 1000;
    private static final int HUNDRED = 100;

    private SerialNumbers() {}

    static String pad(int serial) {
        String digits = Integer.toString(serial);
        return "0".repeat(Math.max(0, DIGITS - digits.length())) + digits;
    }

    static String today() {
        LocalDate date = LocalDate.ofEpochDay(Math.floorDiv(seconds(), SECONDS_PER_DAY));
        int yearAndMonth = date.getYear() % HUNDRED * HUNDRED + date.getMonthValue();
        return pad(yearAndMonth * HUNDRED + date.getDayOfMonth());
    }

    /** Reproducible builds fix the clock with SOURCE_DATE_EPOCH, which is in universal time. */
    private static long seconds() {
        String fixed = System.getenv("SOURCE_DATE_EPOCH");
        try {
            return fixed == null ? localSeconds() : Integer.toUnsignedLong(Integer.parseUnsignedInt(fixed));
        } catch (NumberFormatException e) {
            return localSeconds();
        }
    }

    private static long localSeconds() {
        long now = System.currentTimeMillis();
        return (now + TimeZone.getDefault().getOffset(now)) / MILLIS_PER_SECOND;
    }
}
