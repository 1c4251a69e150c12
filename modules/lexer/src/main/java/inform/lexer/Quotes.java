package inform.lexer;

import inform.source.Note;
import inform.source.Problem;

/** Scans quoted text. Escapes are left to the parser, since what they mean depends on where the text is used. */
final class Quotes {
    private Quotes() {}

    /** Moves past the text that a quote of either kind begins, and says whether it ends properly and is all ASCII. */
    static boolean isClosedAscii(Cursor in, int start) {
        byte[] bytes = in.bytes;
        boolean single = bytes[start] == '\'';
        int end = start + 1;
        int allBits = 0;
        while (end < in.length
                && (single ? !Cursor.isLineBreak(bytes[end]) && !closes(bytes, start, end) : bytes[end] != '"')) {
            allBits |= bytes[end++];
        }
        boolean closed = bytes[end] == bytes[start];
        in.offset = closed ? end + 1 : end;
        return closed && allBits >= 0;
    }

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
        return token(
                TokenKind.STRING,
                in,
                start,
                plain || in.verbatim ? text : joinLines(composed(text, start, end), in, start));
    }

    /** Only in UTF-8 does text have fewer characters than bytes, and only there can an accent have been split off. */
    private static String composed(String text, int start, int end) {
        return text.length() < end - start - 1 ? Composition.of(text) : text;
    }

    /** A line break and the blanks around it become one space, or nothing after {@code ^} or {@code \}. */
    private static String joinLines(String text, Cursor in, int start) {
        // The result is never longer, so it is written over the characters that have been read.
        char[] characters = text.toCharArray();
        int length = 0;
        int at = 0;
        while (at < characters.length) {
            char next = characters[at++];
            if (next >= ' ' && next <= '~' && next != '\\') {
                characters[length++] = next;
            } else if (next != '\\' && !Cursor.isLineBreak(next) && next != '\f') {
                characters[length++] = plainForm(next);
            } else {
                boolean brokeLine = next != '\\';
                for (; at < characters.length && isBlank(characters[at]); at++) {
                    brokeLine |= Cursor.isLineBreak(characters[at]);
                }
                if (!brokeLine) {
                    Note hint = Note.of("write @@92 for a backslash");
                    in.report(Problem.SYNTAX, start, "A '\\' in a string must be the last thing on its line", hint);
                } else if (next != '\\') {
                    length = endLine(characters, length);
                }
            }
        }
        return new String(characters, 0, length);
    }

    /** Returns the new length. */
    private static int endLine(char[] characters, int length) {
        int end = length;
        while (end > 0 && characters[end - 1] == ' ') {
            end--;
        }
        if (end == 0 || characters[end - 1] != '^') {
            characters[end++] = ' ';
        }
        return end;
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
            in.report(
                    Problem.SYNTAX,
                    start,
                    "These single quotes hold nothing: write a character or a word, or ''' for an apostrophe");
            in.offset = end + 1;
            return token(TokenKind.QUOTED, in, start, " ");
        }
        while (end < in.length && !Cursor.isLineBreak(bytes[end]) && !closes(bytes, start, end)) {
            end++;
        }
        if (bytes[end] == '\'') {
            in.offset = end + 1;
            return token(TokenKind.QUOTED, in, start, composed(in.file.decode(start + 1, end), start, end));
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
