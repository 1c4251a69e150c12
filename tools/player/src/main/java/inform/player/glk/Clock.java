package inform.player.glk;

import inform.player.machine.Fault;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;

/** Glk's functions on times and dates. */
final class Clock {
    private static final int NANOSECONDS_IN_MICROSECOND = 1000;
    private static final int DAYS_IN_WEEK = 7;
    private static final int TIME_WORDS = 3;
    private static final int DATE_WORDS = 8;

    private Clock() {}

    static int handle(Call call) {
        ZoneId zone = call.function().name().endsWith("LOCAL") ? ZoneId.systemDefault() : ZoneOffset.UTC;
        try {
            return convert(call, zone);
        } catch (DateTimeException | ArithmeticException e) {
            throw new Fault(call.function() + " was given a time too far from now");
        }
    }

    private static int convert(Call call, ZoneId zone) {
        switch (call.function()) {
            case CURRENT_TIME -> call.write(0, time(Instant.now()));
            case TIME_TO_DATE_UTC, TIME_TO_DATE_LOCAL -> {
                int[] time = call.read(0, TIME_WORDS);
                long seconds = (long) time[0] << Integer.SIZE | Integer.toUnsignedLong(time[1]);
                call.write(
                        1,
                        date(Instant.ofEpochSecond(seconds, nanoseconds(time[2]))
                                .atZone(zone)));
            }
            case SIMPLE_TIME_TO_DATE_UTC, SIMPLE_TIME_TO_DATE_LOCAL ->
                call.write(
                        2,
                        date(Instant.ofEpochSecond(call.get(0) * Integer.toUnsignedLong(call.get(1)))
                                .atZone(zone)));
            case DATE_TO_TIME_UTC, DATE_TO_TIME_LOCAL -> call.write(1, time(instant(call.read(0, DATE_WORDS), zone)));
            case CURRENT_SIMPLE_TIME -> {
                return simple(Instant.now(), call.get(0));
            }
            default -> {
                return simple(instant(call.read(0, DATE_WORDS), zone), call.get(1));
            }
        }
        return 0;
    }

    private static long nanoseconds(long microseconds) {
        return microseconds * NANOSECONDS_IN_MICROSECOND;
    }

    private static int simple(Instant instant, int factor) {
        return factor == 0 ? 0 : (int) Math.floorDiv(instant.getEpochSecond(), Integer.toUnsignedLong(factor));
    }

    private static int[] time(Instant instant) {
        long seconds = instant.getEpochSecond();
        return new int[] {(int) (seconds >> Integer.SIZE), (int) seconds, instant.getNano() / NANOSECONDS_IN_MICROSECOND
        };
    }

    private static int[] date(ZonedDateTime date) {
        return new int[] {
            date.getYear(),
            date.getMonthValue(),
            date.getDayOfMonth(),
            date.getDayOfWeek().getValue() % DAYS_IN_WEEK,
            date.getHour(),
            date.getMinute(),
            date.getSecond(),
            date.getNano() / NANOSECONDS_IN_MICROSECOND
        };
    }

    /** A field out of its range carries into the next. */
    private static Instant instant(int[] date, ZoneId zone) {
        return LocalDateTime.of(date[0], 1, 1, 0, 0)
                .plusMonths(date[1] - 1L)
                .plusDays(date[2] - 1L)
                .plusHours(date[4])
                .plusMinutes(date[5])
                .plusSeconds(date[6])
                .plusNanos(nanoseconds(date[7]))
                .atZone(zone)
                .toInstant();
    }
}
