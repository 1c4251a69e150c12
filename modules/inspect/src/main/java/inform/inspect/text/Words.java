package inform.inspect.text;

import inform.source.Location;
import inform.source.SourceMap;
import java.util.Collection;
import java.util.HexFormat;
import java.util.Locale;
import java.util.stream.Collectors;

/** Small pieces of wording that the printers share. */
public final class Words {
    private Words() {}

    /** {@code PRINT_TEXT} becomes "print text". */
    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    /** A position as "file:line". */
    public static String place(int position, SourceMap sources) {
        if (position == SourceMap.NOWHERE) {
            return "built in";
        }
        Location location = sources.locate(position);
        return location.file().name() + ":" + location.line();
    }

    /** The items, separated by spaces. */
    public static String spaced(Collection<?> items) {
        return items.stream().map(Object::toString).collect(Collectors.joining(" "));
    }

    /** Two hexadecimal digits for each byte. */
    public static String hex(byte[] bytes) {
        return HexFormat.ofDelimiter(" ").formatHex(bytes);
    }
}
