package inform.lexer;

import inform.source.Note;
import inform.source.Problem;

/** Scans quoted text. Escapes are left to the parser, since what they mean depends on where the text is used. */
final class Quotes {
    private Quotes() {}

    static Token scanString(Cursor in, int start) {
        byte[] bytes = in.bytes;
        int end = start + 1;
        boolean plain = true;
        while (end < in.length && bytes[end] != '"') {
            plain &= bytes[end] >= ' ' && bytes[end] != '\\';
            end++;
        }
        if (end >= in.length) {
            in.missingQuotes.checkBefore(start);
            throw in.missingQuotes.stop(start, "This string has no closing double quote");
        }
        if (!plain) {
            in.missingQuotes.noteString(start, end);
        }
        in.offset = end + 1;
        String text = in.tolerant ? "" : in.file.decode(start + 1, end);
        return token(TokenKind.STRING, in, start, plain || in.verbatim ? text : joinLines(text, in, start));
    }

    /** A line break and the blanks around it become one space, or nothing after {@code ^} or {@code \}. */
    private static String joinLines(String text, Cursor in, int start) {
        StringBuilder out = new StringBuilder(text.length());
        int at = 0;
        while (at < text.length()) {
            char next = text.charAt(at++);
            if (next != '\\' && !Cursor.isLineBreak(next) && next != '\f') {
                out.append(plainForm(next));
                continue;
            }
            boolean brokeLine = next != '\\';
            for (; at < text.length() && isBlank(text.charAt(at)); at++) {
                brokeLine |= Cursor.isLineBreak(text.charAt(at));
            }
            if (!brokeLine) {
                Note hint = Note.of("write @@92 for a backslash");
                in.report(Problem.SYNTAX, start, "A '\\' in a string must be the last thing on its line", hint);
            } else if (next != '\\') {
                separateLines(out);
            }
        }
        return out.toString();
    }

    private static void separateLines(StringBuilder out) {
        int length = out.length();
        while (length > 0 && out.charAt(length - 1) == ' ') {
            length--;
        }
        out.setLength(length);
        if (length == 0 || out.charAt(length - 1) != '^') {
            out.append(' ');
        }
    }

    private static boolean isBlank(char character) {
        return character == ' ' || character >= '\t' && character <= '\r';
    }

    /** Tabs and no-break spaces print as spaces, soft hyphens as hyphens, and control codes as question marks. */
    private static char plainForm(char character) {
        return switch (character) {
            case '\t', '\u00A0' -> ' ';
            case '\u00AD' -> '-';
            default -> Character.isISOControl(character) ? '?' : character;
        };
    }

    /** A quote straight after the opening one, or after {@code @}, belongs to the text. */
    static Token scanQuoted(Cursor in, int start) {
        byte[] bytes = in.bytes;
        int end = start + 1;
        if (bytes[end] == '\'' && bytes[end + 1] != '\'') {
            in.report(Problem.SYNTAX, start, "No text between quotation marks ''");
            in.offset = end + 1;
            return token(TokenKind.QUOTED, in, start, " ");
        }
        while (end < in.length && !Cursor.isLineBreak(bytes[end]) && !closes(bytes, start, end)) {
            end++;
        }
        if (bytes[end] == '\'') {
            in.offset = end + 1;
            return token(TokenKind.QUOTED, in, start, in.file.decode(start + 1, end));
        }
        in.report(Problem.UNCLOSED_QUOTE, start, "This word has no closing single quote on its line");
        in.offset = start + 1;
        return token(TokenKind.QUOTED, in, start, " ");
    }

    private static boolean closes(byte[] bytes, int start, int at) {
        return bytes[at] == '\'' && at > start + 1 && bytes[at - 1] != '@';
    }

    private static Token token(TokenKind kind, Cursor in, int start, String text) {
        return new Token(kind, in.positionOf(start), WordTable.NO_WORD, text, 0);
    }
}
