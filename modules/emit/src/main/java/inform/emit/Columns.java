package inform.emit;

/** Padding for the tables that back ends print. */
public final class Columns {
    private Columns() {}

    public static String left(String text, int width) {
        return text + " ".repeat(Math.max(0, width - text.length()));
    }

    public static String right(Object item, int width) {
        String text = item.toString();
        return " ".repeat(Math.max(0, width - text.length())) + text;
    }

    public static String hex(int number, int digits) {
        String text = Integer.toHexString(number);
        return "0".repeat(Math.max(0, digits - text.length())) + text;
    }
}
