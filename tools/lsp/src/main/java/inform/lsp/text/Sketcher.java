package inform.lsp.text;

import inform.lexer.Keyword;
import inform.lexer.TokenKind;
import inform.lsp.text.Part.Kind;
import inform.model.GrammarToken;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Sketches the directives of a file. Any tokens will do: it never complains. */
final class Sketcher {
    private final Tokens tokens;
    private final Pen pen;
    private final List<Part> parts = new ArrayList<>();
    private final List<Body> bodies = new ArrayList<>();

    Sketcher(Tokens tokens) {
        this.tokens = tokens;
        this.pen = new Pen(tokens);
    }

    Sketch sketch() {
        while (!pen.is(TokenKind.END)) {
            if (pen.is(TokenKind.OPEN_BRACKET)) {
                routine();
            } else if (!pen.is(TokenKind.WORD)) {
                pen.pass();
            } else if (!pen.takeBareConditional()) {
                directive();
            }
        }
        return new Sketch(tokens, pen.roles, parts, bodies, pen.branches);
    }

    private void routine() {
        BodySketcher sketcher = new BodySketcher(pen, true);
        Body body = sketcher.sketch();
        bodies.add(body);
        pen.take(TokenKind.SEMICOLON);
        int name = body.first() + (tokens.is(body.first() + 1, TokenKind.WORD) ? 1 : 0);
        parts.add(new Part(Kind.ROUTINE, body.first(), name, sketcher.headerEnd(), pen.previous, List.of()));
    }

    private void directive() {
        Keyword keyword = pen.keyword();
        int first = pen.mark(keyword.isDirective() ? Role.NONE : Role.DIRECTIVE);
        switch (keyword) {
            case CONSTANT, DEFAULT -> constants(first);
            case LOWSTRING -> named(Kind.CONSTANT, first, Role.NEW_NAME);
            case GLOBAL -> named(Kind.GLOBAL, first, Role.NEW_NAME);
            case ARRAY -> named(Kind.ARRAY, first, Role.NEW_NAME);
            case ATTRIBUTE -> named(Kind.ATTRIBUTE, first, Role.NEW_NAME);
            case PROPERTY -> property(first);
            case STUB -> named(Kind.ROUTINE, first, Role.NEW_NAME);
            case FAKE_ACTION -> named(Kind.FAKE_ACTION, first, Role.NEW_ACTION);
            case REPLACE -> named(Kind.REPLACE, first, Role.VALUE);
            case INCLUDE -> named(Kind.INCLUDE, first, Role.NONE);
            case VERB -> grammar(Kind.VERB, first);
            case EXTEND -> grammar(Kind.EXTEND, first);
            case CLASS -> object(Kind.CLASS, first);
            case OBJECT, NEARBY -> object(Kind.OBJECT, first);
            case SYSTEM_FILE -> finish(Kind.SYSTEM_FILE, first, first);
            case SWITCHES, STATUSLINE -> named(Kind.OTHER, first, Role.NONE);
            default -> {
                if (keyword.isDirective()) {
                    finish(Kind.OTHER, first, first);
                } else {
                    object(Kind.OBJECT, first);
                }
            }
        }
    }

    private boolean atEnd() {
        return pen.is(TokenKind.SEMICOLON) || pen.is(TokenKind.END) || pen.atLandmark() || atNamedRoutine();
    }

    private boolean atNamedRoutine() {
        return pen.is(TokenKind.OPEN_BRACKET) && tokens.isAtMargin(pen.at) && pen.roles[pen.previous] != Role.PROPERTY;
    }

    private void named(Kind kind, int first, Role role) {
        finish(kind, first, atEnd() ? first : pen.mark(role));
    }

    /** Passes the values up to the semicolon. An array may hold more of those, in square brackets. */
    private void finish(Kind kind, int first, int name) {
        int headerEnd = pen.previous;
        boolean bracketed = false;
        while (!atEnd() || bracketed && pen.is(TokenKind.SEMICOLON)) {
            bracketed = pen.is(TokenKind.OPEN_BRACKET) || bracketed && !pen.is(TokenKind.CLOSE_BRACKET);
            if (pen.at <= headerEnd + 2 && isModifier(pen.keyword())) {
                pen.pass();
            } else {
                pen.operand();
            }
        }
        pen.take(TokenKind.SEMICOLON);
        parts.add(new Part(kind, first, name, headerEnd, pen.previous, List.of()));
    }

    private boolean isModifier(Keyword keyword) {
        boolean followsName = tokens.is(pen.previous, TokenKind.WORD);
        return followsName
                && switch (keyword) {
                    case ALIAS, STATIC, TABLE, STRING, BUFFER, TERMINATING -> true;
                    default -> false;
                };
    }

    private void constants(int directive) {
        int first = directive;
        do {
            int name = atEnd() ? first : pen.mark(Role.NEW_NAME);
            while (!atEnd() && !pen.is(TokenKind.COMMA)) {
                pen.operand();
            }
            pen.take(TokenKind.SEMICOLON);
            parts.add(new Part(Kind.CONSTANT, first, name, name, pen.previous, List.of()));
            first = pen.at + 1;
        } while (!tokens.is(pen.previous, TokenKind.SEMICOLON) && pen.take(TokenKind.COMMA) && !atEnd());
    }

    private void property(int first) {
        while (List.of(Keyword.LONG, Keyword.ADDITIVE, Keyword.INDIVIDUAL).contains(pen.keyword())
                && tokens.is(pen.at + 1, TokenKind.WORD)) {
            pen.pass();
        }
        named(Kind.PROPERTY, first, Role.NEW_NAME);
    }

    private void grammar(Kind kind, int first) {
        int name = first;
        while (!atEnd() && !pen.is(TokenKind.STAR)) {
            name = name == first && !pen.is(TokenKind.WORD) ? pen.at : name;
            pen.pass();
        }
        int headerEnd = pen.previous;
        boolean afterAction = false;
        while (!atEnd()) {
            afterAction &= !pen.is(TokenKind.STAR);
            if (tokens.is(pen.previous, TokenKind.ARROW)) {
                afterAction = true;
                pen.mark(Role.ACTION);
            } else {
                pen.mark(afterAction || atBuiltInToken() ? Role.NONE : Role.GRAMMAR_TOKEN);
            }
        }
        pen.take(TokenKind.SEMICOLON);
        parts.add(new Part(kind, first, name, headerEnd, pen.previous, List.of()));
    }

    private boolean atBuiltInToken() {
        String word = tokens.word(pen.at).toLowerCase(Locale.ROOT);
        return !tokens.is(pen.previous, TokenKind.ASSIGN)
                && (GrammarToken.ELEMENTARY_NAMES.contains(word) || tokens.is(pen.at + 1, TokenKind.ASSIGN));
    }

    private void object(Kind kind, int first) {
        while (pen.is(TokenKind.ARROW)) {
            pen.pass();
        }
        int name = atEnd() || atSegment() ? first : pen.mark(Role.NEW_NAME);
        while (!atEnd() && !atSegment()) {
            pen.mark(kind == Kind.CLASS && !tokens.is(pen.previous, TokenKind.WORD) ? Role.VALUE : Role.PARENT);
        }
        int headerEnd = pen.previous;
        List<Part> properties = new ArrayList<>();
        Keyword segment = Keyword.WITH;
        while (!atEnd()) {
            if (atSegment()) {
                segment = pen.keyword();
                pen.pass();
            } else if (segment == Keyword.HAS || segment == Keyword.CLASS) {
                pen.mark(segment == Keyword.HAS ? Role.ATTRIBUTE : Role.CLASS);
            } else if (pen.is(TokenKind.WORD)) {
                properties.add(givenProperty());
            } else {
                pen.pass();
            }
        }
        pen.take(TokenKind.SEMICOLON);
        parts.add(new Part(kind, first, name, headerEnd, pen.previous, properties));
    }

    private boolean atSegment() {
        return switch (pen.keyword()) {
            case WITH, PRIVATE, HAS, CLASS -> true;
            default -> false;
        };
    }

    private Part givenProperty() {
        int name = pen.mark(Role.PROPERTY);
        int headerEnd = name;
        while (!atEnd() && !atSegment() && !pen.is(TokenKind.COMMA)) {
            if (pen.is(TokenKind.OPEN_BRACKET)) {
                BodySketcher sketcher = new BodySketcher(pen, false);
                bodies.add(sketcher.sketch());
                headerEnd = headerEnd == name ? sketcher.headerEnd() : headerEnd;
            } else {
                pen.operand();
            }
        }
        Kind kind = tokens.is(name + 1, TokenKind.OPEN_BRACKET) ? Kind.METHOD : Kind.FIELD;
        return new Part(kind, name, name, headerEnd, pen.previous, List.of());
    }
}
