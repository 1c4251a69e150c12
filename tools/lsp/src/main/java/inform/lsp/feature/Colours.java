package inform.lsp.feature;

import inform.lexer.TokenKind;
import inform.lsp.names.Name;
import inform.lsp.names.Occurrence;
import inform.lsp.names.Resolver;
import inform.lsp.project.Reading;
import inform.lsp.text.Document;
import inform.lsp.text.Role;
import inform.lsp.text.Span;
import inform.lsp.text.Tokens;
import inform.model.Symbol;
import inform.source.SourceMap;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.jspecify.annotations.Nullable;

/** Semantic tokens. An inactive part is given as a comment, which every editor and theme dims. */
public final class Colours {
    private enum Type {
        COMMENT("comment"),
        KEYWORD("keyword"),
        STRING("string"),
        NUMBER("number"),
        OPCODE("macro"),
        VARIABLE("variable"),
        LOCAL("parameter"),
        LABEL("label"),
        ROUTINE("function"),
        OBJECT("struct"),
        CLASS("class"),
        ATTRIBUTE("enumMember"),
        PROPERTY("property"),
        ACTION("event");

        private final String standardName;

        Type(String standardName) {
            this.standardName = standardName;
        }
    }

    private static final List<String> MODIFIERS =
            List.of("declaration", "readonly", "defaultLibrary", "inactive", "dead");
    private static final int DECLARATION = 1;
    private static final int READ_ONLY = 2;
    private static final int LIBRARY = 4;
    private static final int INACTIVE = 8;
    private static final int DEAD = 16;

    private final Reading reading;
    private final Document document;
    private final Tokens tokens;
    private final Resolver resolver;
    private final List<Integer> data = new ArrayList<>();
    private int lastLine;
    private int lastStart;

    private Colours(Reading reading, Document document) {
        this.reading = reading;
        this.document = document;
        this.tokens = document.tokens();
        this.resolver = new Resolver(reading, document);
    }

    public static SemanticTokensLegend legend() {
        return new SemanticTokensLegend(
                Stream.of(Type.values()).map(type -> type.standardName).toList(), MODIFIERS);
    }

    /** For the tokens that begin in, or reach into, part of a document. */
    public static SemanticTokens of(Reading reading, Span wanted) {
        Colours colours = new Colours(reading, wanted.document());
        Tokens tokens = colours.tokens;
        Deque<Span> dead = new ArrayDeque<>(DeadCode.in(reading, wanted.document()));
        int last = tokens.atOrBefore(wanted.end());
        for (int token = Math.max(0, tokens.atOrBefore(wanted.start())); token <= last; token++) {
            int start = tokens.start(token);
            while (!dead.isEmpty() && dead.element().end() <= start) {
                dead.remove();
            }
            if (reading.isInactive(wanted.document(), start)) {
                token = colours.inactive(token, last);
            } else {
                colours.active(token, !dead.isEmpty() && dead.element().start() <= start ? DEAD : 0);
            }
        }
        return new SemanticTokens(colours.data);
    }

    /** Colours a run of inactive tokens, and returns the last of them. */
    private int inactive(int first, int limit) {
        int last = first;
        while (last < limit && reading.isInactive(document, tokens.start(last + 1))) {
            last++;
        }
        add(tokens.span(first, last), Type.COMMENT, INACTIVE);
        return last;
    }

    private void active(int token, int modifiers) {
        switch (tokens.kind(token)) {
            case WORD, ACTION, HASH_DOLLAR -> word(token, modifiers);
            case STRING, QUOTED -> literal(token, Type.STRING, modifiers);
            case NUMBER, FLOAT -> literal(token, Type.NUMBER, modifiers);
            default -> {}
        }
    }

    /** An editor's own grammar colours these in more detail, so they are given only to be dimmed. */
    private void literal(int token, Type type, int modifiers) {
        if (modifiers == DEAD) {
            add(tokens.span(token), type, modifiers);
        }
    }

    private void word(int token, int given) {
        Occurrence here = resolver.of(token);
        if (here == null) {
            Role role = document.sketch().role(token);
            if (tokens.is(token, TokenKind.WORD) && role == Role.OPCODE) {
                add(tokens.span(token), Type.OPCODE, given);
            } else if (role == Role.SYSTEM_CONSTANT) {
                add(tokens.span(token), Type.VARIABLE, given | READ_ONLY | LIBRARY);
            } else {
                add(tokens.span(token), Type.KEYWORD, given);
            }
            return;
        }
        Symbol symbol =
                here.name().is(Name.Space.GLOBAL) ? reading.symbol(here.name().key()) : null;
        int modifiers = given | (here.role().declares() ? DECLARATION : 0);
        if (symbol != null) {
            modifiers |= symbol.kind() == Symbol.Kind.CONSTANT ? READ_ONLY : 0;
            modifiers |=
                    symbol.position() == SourceMap.NOWHERE || reading.isInSystemFile(symbol.position()) ? LIBRARY : 0;
        }
        add(tokens.span(token), typeOf(here.name(), symbol), modifiers);
    }

    private static Type typeOf(Name name, @Nullable Symbol symbol) {
        return switch (name.space()) {
            case ACTION -> Type.ACTION;
            case LOCAL -> Type.LOCAL;
            case LABEL -> Type.LABEL;
            case WORD -> Type.STRING;
            case GLOBAL ->
                switch (symbol == null ? Symbol.Kind.UNDEFINED : symbol.kind()) {
                    case UNDEFINED, CONSTANT, GLOBAL, ARRAY -> Type.VARIABLE;
                    case ROUTINE -> Type.ROUTINE;
                    case OBJECT -> Type.OBJECT;
                    case CLASS -> Type.CLASS;
                    case ATTRIBUTE -> Type.ATTRIBUTE;
                    case PROPERTY, INDIVIDUAL_PROPERTY -> Type.PROPERTY;
                    case FAKE_ACTION -> Type.ACTION;
                };
        };
    }

    /** Not every editor allows a token to span lines, so each line gets its own. */
    private void add(Span span, Type type, int modifiers) {
        int start = span.start();
        for (int line = document.lineOf(start); start < span.end(); line++) {
            int end = start;
            while (end < span.end() && !isLineBreak(end)) {
                end++;
            }
            if (end > start) {
                boolean continuesLine = line == lastLine && !data.isEmpty();
                data.add(line - lastLine);
                data.add(
                        continuesLine
                                ? document.width(lastStart, start)
                                : document.positionOf(start).getCharacter());
                data.add(document.width(start, end));
                data.add(type.ordinal());
                data.add(modifiers);
                lastLine = line;
                lastStart = start;
            }
            start = end < span.end() ? document.lineStart(line + 1) : end;
        }
    }

    private boolean isLineBreak(int offset) {
        byte character = document.source().bytes()[offset];
        return character == '\n' || character == '\r';
    }
}
