package inform.inter.syntax;

import inform.source.SourceFile;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Hands out the words, punctuation and quoted texts of one line. */
final class LineScanner {
    private static final int LONGEST_EXCERPT = 30;

    private final @Nullable SourceFile file;
    private final int position;
    private final byte[] bytes;
    private final int first;
    private final int end;
    private int at;

    /** Where the word that {@link #wordEnd} last measured ends. */
    private int measured = -1;

    /** The line lies between two byte offsets, which leave out its indentation. */
    LineScanner(SourceFile file, int first, int end) {
        this.file = file;
        this.position = file.base() + first;
        this.bytes = file.bytes();
        this.first = first;
        this.end = end;
        this.at = first;
    }

    /** Scans text that was quoted within the line at this position. */
    LineScanner(String text, int position) {
        this.file = null;
        this.position = position;
        this.bytes = (text + "\n").getBytes(StandardCharsets.UTF_8);
        this.first = 0;
        this.end = bytes.length - 1;
    }

    int start() {
        return position;
    }

    private String decode(int from, int to) {
        return file != null ? file.decode(from, to) : new String(bytes, from, to - from, StandardCharsets.UTF_8);
    }

    /** Whether only a comment, or nothing, is left. */
    boolean atEnd() {
        while (at < end && isSpace(bytes[at])) {
            at++;
        }
        return at == end || bytes[at] == '#' && bytes[at + 1] != '#';
    }

    /** Whether a name such as {@code #dict_par1} is next. Where nothing more is needed, it starts a comment. */
    boolean seesHashName() {
        return atEnd() && at < end && Spelling.isLetter(bytes[at + 1]);
    }

    boolean sees(String prefix) {
        if (atEnd() || prefix.length() > end - at) {
            return false;
        }
        for (int index = 0; index < prefix.length(); index++) {
            if (bytes[at + index] != prefix.charAt(index)) {
                return false;
            }
        }
        return true;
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
        return !atEnd() && wordEnd() > at && !seesAnnotation() && bytes[wordEnd()] != '"';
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
        measured = -1;
        return two;
    }

    String word(String what) {
        if (atEnd() && !seesHashName() || wordEnd() == at) {
            throw expected(what);
        }
        int from = at;
        at = wordEnd();
        return decode(from, at);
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
        StringBuilder escaped = null;
        for (int from = at; at < end; at++) {
            byte next = bytes[at];
            if (next == '"') {
                String text = decode(from, at++);
                return escaped == null ? text : escaped.append(text).toString();
            }
            if (next == '\\') {
                escaped = escaped == null ? new StringBuilder() : escaped;
                escaped.append(decode(from, at)).append(escape());
                from = at + 1;
            } else if (next >= 0 && next < ' ' && next != '\t') {
                throw fault("Text cannot hold the control character " + next);
            }
        }
        throw fault("This text has no closing quote");
    }

    private char escape() {
        int known = "nt\"\\".indexOf(bytes[at + 1]);
        if (known < 0) {
            throw fault("The only escapes in text are \\n, \\t, \\\" and \\\\");
        }
        at++;
        return "\n\t\"\\".charAt(known);
    }

    private int wordEnd() {
        if (measured <= at) {
            int next = at;
            while (next < end && !endsWord(bytes[next])) {
                next++;
            }
            measured = next;
        }
        return measured;
    }

    private static boolean endsWord(byte character) {
        return switch (character) {
            case ' ', '\t', '(', ')', '{', '}', ',', '=', '"' -> true;
            default -> false;
        };
    }

    private static boolean isSpace(byte character) {
        return character == ' ' || character == '\t';
    }

    BadLine expected(String what) {
        String rest = atEnd() ? "the end of the line" : decode(at, end);
        return fault("Expected " + what + " but found " + rest.substring(0, Math.min(rest.length(), LONGEST_EXCERPT)));
    }

    BadLine fault(String message) {
        return new BadLine(file == null ? position : position + at - first, message);
    }
}
