package inform.analyzer.format;

import java.util.List;
import java.util.Locale;

/** Wording and numbers for people to read. */
public final class Text {
    private static final int REPLACEMENT = 0xFFFD;
    private static final double PERCENT = 100;

    private Text() {}

    /** Replaces what a terminal would obey or XML would refuse. */
    public static String printable(String text) {
        StringBuilder safe = new StringBuilder(text.length());
        text.codePoints()
                .forEach(point -> safe.appendCodePoint(
                        switch (Character.getType(point)) {
                            case Character.CONTROL, Character.LINE_SEPARATOR, Character.PARAGRAPH_SEPARATOR ->
                                Character.isWhitespace(point) ? ' ' : REPLACEMENT;
                            case Character.SURROGATE, Character.UNASSIGNED -> REPLACEMENT;
                            default -> point;
                        }));
        return safe.toString();
    }

    public static String number(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }

    public static String signed(long number) {
        return String.format(Locale.ROOT, "%+,d", number);
    }

    public static String percent(long part, long whole) {
        return String.format(Locale.ROOT, "%.1f%%", whole == 0 ? 0 : PERCENT * part / whole);
    }

    /** A number and a noun that agrees with it. */
    public static String count(long number, String noun) {
        return number(number) + " " + (number == 1 ? noun : plural(noun));
    }

    public static String plural(String noun) {
        return noun.endsWith("s") ? noun + "es" : noun.endsWith("ty") ? noun.replace("ty", "ties") : noun + "s";
    }

    /** The first few names, and how many more there are. */
    public static String list(List<String> names, int most) {
        String shown = String.join(", ", names.subList(0, Math.min(most, names.size())));
        return names.size() <= most ? shown : shown + " and " + number(names.size() - most) + " more";
    }
}
