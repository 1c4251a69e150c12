package inform.options;

import java.util.ArrayList;
import java.util.List;

/** Splits a line of an option file or {@code !%} header into words. */
final class IclLine {
    private IclLine() {}

    /** Double quotes keep spaces in a word; outside them, a semicolon or comment ends the line. */
    static List<String> words(String line) {
        List<String> words = new ArrayList<>();
        StringBuilder word = new StringBuilder();
        boolean quoted = false;
        for (int i = 0; i < line.length(); i++) {
            char c = line.charAt(i);
            if (c == '"') {
                quoted = !quoted;
            } else if (quoted) {
                word.append(c);
            } else if (startsComment(c, word) || (c == ';' && endsCommands(line, i + 1))) {
                break;
            } else if (Character.isWhitespace(c) || Character.isSpaceChar(c)) {
                finish(word, words);
            } else {
                word.append(c);
            }
        }
        finish(word, words);
        return words;
    }

    /** An exclamation mark is also part of {@code $!TRACE}, and a character of the alphabet. */
    private static boolean startsComment(char c, StringBuilder word) {
        return c == '!' && word.length() == 0;
    }

    private static boolean endsCommands(String line, int from) {
        String rest = line.substring(from).strip();
        return rest.isEmpty() || rest.startsWith("!");
    }

    private static void finish(StringBuilder word, List<String> words) {
        if (word.length() > 0) {
            words.add(word.toString());
            word.setLength(0);
        }
    }
}
