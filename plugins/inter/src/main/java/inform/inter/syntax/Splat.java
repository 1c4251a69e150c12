package inform.inter.syntax;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What can be told about a piece of Inform 6 text from its first words. */
public final class Splat {
    private static final List<String> OPENINGS = List.of("ifdef", "ifndef", "iftrue", "iffalse", "ifv3", "ifv5");
    private static final Pattern HEAD = Pattern.compile("(?:\\s|![^\\n]*+)*+#?\\s*+(\\[|\\w++)[\\s>-]*+(\\w*+)");

    private final String directive;
    private final String name;

    public Splat(String text) {
        Matcher head = HEAD.matcher(text);
        boolean found = head.lookingAt();
        directive = found ? head.group(1).toLowerCase(Locale.ROOT) : "";
        name = found ? head.group(2) : "";
    }

    /** Whether the line is a lone {@code #Ifdef}, {@code #Ifnot}, {@code #Endif} or the like. */
    public static boolean isConditional(Node node) {
        if (!node.is(Construct.SPLAT)) {
            return false;
        }
        String text = node.text();
        String directive = new Splat(text).directive;
        return (OPENINGS.contains(directive) || directive.equals("ifnot") || directive.equals("endif"))
                && text.indexOf(';') == text.lastIndexOf(';');
    }

    /** The first word in lower case, or {@code [} for a routine. */
    public String directive() {
        return directive;
    }

    /** The word after the directive, which is usually what it defines. */
    public String name() {
        return name;
    }
}
