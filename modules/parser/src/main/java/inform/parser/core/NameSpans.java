package inform.parser.core;

import inform.lexer.Token;
import inform.model.DictionaryWord;
import inform.model.NameIndex;
import inform.model.Symbol;
import inform.source.SourceFile;
import inform.source.SourceMap;

/** Finds the extent of each name that the parser meets, if the program's {@link NameIndex} is wanted. */
final class NameSpans {
    private final NameIndex index;
    private final SourceMap sources;
    private final boolean wanted;

    NameSpans(NameIndex index, SourceMap sources) {
        this.index = index;
        this.sources = sources;
        this.wanted = index.isRecording();
    }

    void symbol(Token name, Symbol symbol) {
        if (wanted) {
            add(name, new NameIndex.Named(symbol));
        }
    }

    void local(Token name, Token declaration) {
        if (wanted) {
            add(name, new NameIndex.LocalName(declaration.word().text(), declaration.position()));
        }
    }

    void label(Token name, String firstSpelling, int firstMention) {
        if (wanted) {
            add(name, new NameIndex.LabelName(firstSpelling, firstMention));
        }
    }

    void declaration(Token name) {
        index.addDeclaration(name.position());
    }

    /** The token is in quotes of either kind, or begins as {@code #n$} does. */
    void dictionaryWord(int token, DictionaryWord word) {
        if (!wanted) {
            return;
        }
        SourceFile file = sources.fileAt(token);
        byte[] bytes = file.bytes();
        int offset = token - file.base();
        byte quote = bytes[offset];
        int start = offset + (quote == '#' ? "#n$".length() : 1);
        int end = quote == '"' ? start : start + 1;
        while (end < file.length() && continuesWord(quote, bytes, end)) {
            end++;
        }
        add(token, file.base() + start, end - start, new NameIndex.Spoken(word));
    }

    /** For each {@code @(NAME)} of this spelling in the string that starts at a position. */
    void inString(int token, String name, Symbol symbol) {
        if (!wanted) {
            return;
        }
        SourceFile file = sources.fileAt(token);
        String escape = "@(" + name + ")";
        for (int at = token - file.base() + 1; at + escape.length() < file.length() && file.bytes()[at] != '"'; at++) {
            if (file.bytes()[at] == '@' && file.decode(at, at + escape.length()).equals(escape)) {
                add(token, file.base() + at + "@(".length(), name.length(), new NameIndex.Named(symbol));
            }
        }
    }

    private static boolean continuesWord(byte quote, byte[] bytes, int at) {
        if (quote == '#') {
            return bytes[at] == '_' || bytes[at] > 0 && Character.isLetterOrDigit(bytes[at]);
        }
        return bytes[at] != quote || quote == '\'' && bytes[at - 1] == '@';
    }

    private void add(Token name, NameIndex.Referent referent) {
        int prefix =
                switch (name.kind()) {
                    case ACTION -> "##".length();
                    case HASH_DOLLAR -> "#a$".length();
                    default -> 0;
                };
        add(name.position(), name.position() + prefix, name.word().text().length(), referent);
    }

    private void add(int token, int start, int length, NameIndex.Referent referent) {
        if (length > 0) {
            index.add(new NameIndex.Use(token, new NameIndex.Span(start, start + length), referent));
        }
    }
}
