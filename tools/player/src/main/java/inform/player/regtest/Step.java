package inform.player.regtest;

import inform.player.io.Console;
import inform.player.io.Input;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Something that a test does, and the checks on what follows.
 *
 * @param input null if the story is to be given nothing
 * @param included the name of the test that this stands for, or empty
 */
record Step(int line, String written, @Nullable Input input, String included, List<Check> checks) {
    private static final Pattern TAGGED = Pattern.compile("\\{([a-z_]*)}\\s*(.*)");
    private static final int MOST_CHARACTERS = 1000;

    /** Reads what follows a {@code >}. What is malformed causes an {@link IllegalArgumentException}. */
    static Step parse(int line, String text) {
        Matcher tagged = TAGGED.matcher(text);
        String tag = tagged.matches() ? tagged.group(1) : "line";
        String value = tagged.matches() ? tagged.group(2) : text.strip();
        return new Step(line, ">" + text, input(tag, value), tag.equals("include") ? value : "", new ArrayList<>());
    }

    private static @Nullable Input input(String tag, String value) {
        String[] words = value.split("\\s+");
        return switch (tag) {
            case "line" -> new Input.Line(value);
            case "char" -> key(value);
            case "timer" -> new Input.Timer();
            case "hyperlink" -> new Input.Link(number(value));
            case "mouse" -> new Input.Click(number(words[0]), number(words.length > 1 ? words[1] : ""));
            case "fileref_prompt" -> new Input.FileName(value);
            case "arrange" ->
                new Input.Resize(
                        characters(words[0], Console.CHARACTER_WIDTH),
                        words.length > 1 ? characters(words[1], Console.CHARACTER_HEIGHT) : Console.ROWS);
            case "include", "refresh", "debug" -> null;
            default -> throw new IllegalArgumentException("RegTest has no input called {" + tag + "}");
        };
    }

    private static Input key(String value) {
        if (value.codePointCount(0, value.length()) <= 1) {
            return Input.Key.typedAs(value);
        }
        String name = value.toLowerCase(Locale.ROOT);
        return Input.Key.named(name).orElseGet(() -> {
            int code = name.equals("space") ? ' ' : number(name);
            return new Input.Key(code == '\n' || code == '\r' ? Input.Key.RETURN : code);
        });
    }

    private static int characters(String pixels, int size) {
        return Math.max(0, Math.min(MOST_CHARACTERS, number(pixels) / size));
    }

    private static int number(String digits) {
        try {
            return digits.startsWith("0x") ? Integer.parseInt(digits.substring(2), 16) : Integer.parseInt(digits);
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException("expected a number, not '" + digits + "'");
        }
    }
}
