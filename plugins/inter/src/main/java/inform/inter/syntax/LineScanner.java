package inform.inter.syntax;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** Hands out the words, punctuation and quoted texts of one line. */
final class LineScanner {
    private static final String PUNCTUATION = "(){},=\"";
    private static final int LONGEST_EXCERPT = 30;

    private final String line;
    private final int start;
    private int at;

    /** The line comes without its indentation, and {@code start} is the position of its first character. */
    LineScanner(String line, int start) {
        this.line = line;
        this.start = start;
    }

    int start() {
        return start;
    }

    /** Whether only a comment, or nothing, is left. */
    boolean atEnd() {
        while (at < line.length() && isSpace(line.charAt(at))) {
            at++;
        }
        return at == line.length() || line.charAt(at) == '#' && !line.startsWith("##", at);
    }

    boolean sees(String prefix) {
        return !atEnd() && line.startsWith(prefix, at);
    }

    /** Passes over these characters, if they are next. */
    boolean accept(String prefix) {
        boolean found = sees(prefix);
        at += found ? prefix.length() : 0;
        return found;
    }

    void expect(String prefix) {
        if (!accept(prefix)) {
            throw expected("\"" + prefix + "\"");
        }
    }

    /** Passes over this word, if it is next and whole. */
    boolean acceptWord(String word) {
        return sees(word) && wordEnd() == at + word.length() && accept(word);
    }

    void expectWord(String word) {
        if (!acceptWord(word)) {
            throw expected("\"" + word + "\"");
        }
    }

    /** Whether a word is next that is neither an annotation nor the prefix of a quoted text. */
    boolean seesWord() {
        return !atEnd() && wordEnd() > at && !seesAnnotation() && !line.startsWith("\"", wordEnd());
    }

    boolean seesAnnotation() {
        return sees("__");
    }

    /** Whether the word that is next has something after it besides annotations. */
    boolean seesTwoItems() {
        int before = at;
        boolean two = false;
        if (seesWord()) {
            at = wordEnd();
            two = !atEnd() && !seesAnnotation();
        }
        at = before;
        return two;
    }

    String word(String what) {
        if (atEnd() || wordEnd() == at) {
            throw expected(what);
        }
        int from = at;
        at = wordEnd();
        return line.substring(from, at);
    }

    /** The words up to the next punctuation or annotation. */
    List<String> words() {
        List<String> words = new ArrayList<>();
        while (seesWord()) {
            words.add(word("a word"));
        }
        return words;
    }

    String quoted() {
        if (!accept("\"")) {
            throw expected("text in double quotes");
        }
        StringBuilder text = new StringBuilder();
        for (; at < line.length(); at++) {
            char character = line.charAt(at);
            if (character == '"') {
                at++;
                return text.toString();
            }
            if (character < ' ' && character != '\t') {
                throw fault("Text cannot hold the control character " + (int) character);
            }
            text.append(character == '\\' ? escape() : character);
        }
        throw fault("This text has no closing quote");
    }

    private char escape() {
        char letter = at + 1 < line.length() ? line.charAt(at + 1) : ' ';
        int known = "nt\"\\".indexOf(letter);
        if (known < 0) {
            throw fault("The only escapes in text are \\n, \\t, \\\" and \\\\");
        }
        at++;
        return "\n\t\"\\".charAt(known);
    }

    private int wordEnd() {
        int end = at;
        while (end < line.length() && !isSpace(line.charAt(end)) && PUNCTUATION.indexOf(line.charAt(end)) < 0) {
            end++;
        }
        return end;
    }

    private static boolean isSpace(char character) {
        return character == ' ' || character == '\t';
    }

    BadLine expected(String what) {
        String rest = atEnd() ? "" : line.substring(at, Math.min(line.length(), at + LONGEST_EXCERPT));
        return fault("Expected " + what + " but found " + (rest.isEmpty() ? "the end of the line" : rest));
    }

    BadLine fault(String message) {
        return new BadLine(start + line.substring(0, at).getBytes(StandardCharsets.UTF_8).length, message);
    }
}
