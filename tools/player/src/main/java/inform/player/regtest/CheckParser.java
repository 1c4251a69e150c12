package inform.player.regtest;

import inform.player.io.Span;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the line of a check. One that is malformed causes an {@link IllegalArgumentException}. */
final class CheckParser {
    private static final Pattern MODIFIER = Pattern.compile("(!|\\{(?:invert|vital|status|graphics)})\\s*");
    private static final Pattern COUNT = Pattern.compile("\\{count=(\\d{1,9})}\\s*(.+)");
    private static final Pattern LINK = Pattern.compile("\\{hyperlink=(\\d{1,9})}\\s*(.*)");
    private static final Pattern FIELDS = Pattern.compile("\\{(?:json\\s+|(?=image=))(.*)}");
    private static final Pattern FIELD =
            Pattern.compile("\\G\\s*['\"]?(\\w+)['\"]?\\s*[:=]\\s*(?:'([^']*)'|\"([^\"]*)\"|([-\\w.]+))[\\s,]*");
    private static final Pattern UNKNOWN_TAG = Pattern.compile("\\{[a-z]+(=\\w*)?}.*");
    private static final Pattern REPETITION = Pattern.compile("\\{(\\d*)(,\\d*)?}");

    private CheckParser() {}

    static Check parse(int line, String written) {
        Set<String> modifiers = new HashSet<>();
        String rest = written;
        for (Matcher modifier; (modifier = MODIFIER.matcher(rest)).lookingAt(); rest = rest.substring(modifier.end())) {
            modifiers.add(modifier.group(1));
        }
        Check.Area area = modifiers.contains("{status}")
                ? Check.Area.STATUS
                : modifiers.contains("{graphics}") ? Check.Area.GRAPHICS : Check.Area.STORY;
        boolean inverted = modifiers.contains("!") || modifiers.contains("{invert}");
        return new Check(line, written, area, inverted, modifiers.contains("{vital}"), search(rest));
    }

    private static Predicate<Check.Shown> search(String text) {
        Matcher count = COUNT.matcher(text);
        Matcher link = LINK.matcher(text);
        Matcher fields = FIELDS.matcher(text);
        if (text.startsWith("/")) {
            Pattern pattern = regularExpression(text.substring(1).strip());
            return shown -> shown.texts().anyMatch(pattern.asPredicate());
        } else if (count.matches()) {
            Pattern each = Pattern.compile("(?=" + Pattern.quote(count.group(2)) + ")");
            int least = Integer.parseInt(count.group(1));
            return shown ->
                    shown.texts().flatMap(line -> each.matcher(line).results()).count() >= least;
        } else if (link.matches()) {
            int value = Integer.parseInt(link.group(1));
            return shown -> shown.spans()
                    .anyMatch(span -> span.link() == value && span.text().contains(link.group(2)));
        } else if (fields.matches()) {
            Map<String, String> wanted = fields(fields.group(1));
            return shown -> Stream.concat(
                            shown.drawings().stream(), shown.spans().map(CheckParser::asFields))
                    .anyMatch(found -> wanted.entrySet().stream()
                            .allMatch(field -> agree(field.getValue(), found.get(field.getKey()))));
        } else if (UNKNOWN_TAG.matcher(text).matches()) {
            throw new IllegalArgumentException(
                    "RegTest has no check that begins " + text.substring(0, text.indexOf('}') + 1));
        }
        return shown -> shown.texts().anyMatch(line -> line.contains(text));
    }

    private static Map<String, String> fields(String text) {
        Map<String, String> fields = new HashMap<>();
        Matcher field = FIELD.matcher(text);
        int end = 0;
        while (field.find()) {
            fields.put(field.group(1), field.group(field.group(2) != null ? 2 : field.group(3) != null ? 3 : 4));
            end = field.end();
        }
        if (end < text.length()) {
            throw new IllegalArgumentException("expected a name and a value at " + text.substring(end));
        }
        return fields;
    }

    private static Map<String, Object> asFields(Span span) {
        return Map.of("text", span.text(), "style", span.style(), "hyperlink", span.link());
    }

    private static boolean agree(String wanted, @Nullable Object found) {
        return found instanceof Number number && wanted.matches("-?\\d+(\\.\\d*)?")
                ? Math.abs(Double.parseDouble(wanted) - number.doubleValue()) < 1e-3
                : wanted.equals(String.valueOf(found));
    }

    /** The files have Python's syntax, in which more brackets stand for themselves and groups are named otherwise. */
    private static Pattern regularExpression(String python) {
        String text = python.replace("(?P<", "(?<").replaceAll("\\(\\?P=(\\w+)\\)", "\\\\k<$1>");
        StringBuilder java = new StringBuilder();
        boolean inSet = false;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '\\' && i + 1 < text.length()) {
                java.append(c).append(text.charAt(++i));
            } else if (c == '{'
                    && !inSet
                    && REPETITION.matcher(text).region(i, text.length()).lookingAt()
                    && text.charAt(i + 1) != '}') {
                java.append(text.charAt(i + 1) == ',' ? "{0" : "{");
            } else {
                java.append(c == '{' || inSet && (c == '[' || c == '&') ? "\\" : "")
                        .append(c);
                inSet = c == '[' || inSet && c != ']';
            }
        }
        try {
            return Pattern.compile(java.toString(), Pattern.UNICODE_CHARACTER_CLASS);
        } catch (PatternSyntaxException e) {
            throw new IllegalArgumentException("this regular expression is malformed: " + e.getDescription());
        }
    }
}
