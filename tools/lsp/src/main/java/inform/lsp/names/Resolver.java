package inform.lsp.names;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import inform.lexer.TokenKind;
import inform.lsp.names.Name.Space;
import inform.lsp.project.Reading;
import inform.lsp.text.Body;
import inform.lsp.text.Document;
import inform.lsp.text.Role;
import inform.lsp.text.Sketch;
import inform.lsp.text.Span;
import inform.lsp.text.Tokens;
import inform.model.NameIndex;
import inform.model.Symbol;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Says what the tokens of one document name. It takes the compiler's word where it has one, and else the sketch's. */
public final class Resolver {
    private static final Pattern DYNAMIC_STRING = Pattern.compile("@\\(([A-Za-z_]\\w*)\\)");

    private final Reading reading;
    private final Document document;
    private final Sketch sketch;
    private final Tokens tokens;

    public Resolver(Reading reading, Document document) {
        this.reading = reading;
        this.document = document;
        this.sketch = document.sketch();
        this.tokens = sketch.tokens();
    }

    /** The name that a cursor is in or beside. */
    public @Nullable Occurrence at(int offset) {
        int token = tokens.touching(offset);
        if (token < 0) {
            return null;
        }
        return inString(token).stream()
                .filter(each -> each.span().touches(offset))
                .findFirst()
                .orElse(of(token));
    }

    public @Nullable Occurrence of(int token) {
        Name name = nameOf(token);
        return name == null ? null : new Occurrence(name, tokens.inner(token), token);
    }

    /** Every appearance of a name in this document. */
    public List<Occurrence> find(Name name) {
        List<Occurrence> found = new ArrayList<>();
        Name.Scope routine = name.routine();
        int last = routine == null ? tokens.count() - 1 : routine.last();
        for (int token = routine == null ? 0 : routine.first(); token <= last; token++) {
            boolean isString = tokens.is(token, TokenKind.STRING);
            boolean mayBe = name.is(Space.WORD)
                    ? isString || tokens.is(token, TokenKind.QUOTED) || tokens.is(token, TokenKind.HASH_DOLLAR)
                    : tokens.word(token).equalsIgnoreCase(name.key());
            if (mayBe && name.equals(nameOf(token))) {
                found.add(new Occurrence(name, tokens.inner(token), token));
            } else if (isString && name.is(Space.GLOBAL)) {
                inString(token).stream()
                        .filter(each -> each.name().equals(name))
                        .forEach(found::add);
            }
        }
        return found;
    }

    /** A string can print another that a constant numbers, as {@code @(NAME)}. */
    private List<Occurrence> inString(int token) {
        if (!tokens.is(token, TokenKind.STRING) || !hasEscape(token)) {
            return List.of();
        }
        List<Occurrence> found = new ArrayList<>();
        int start = tokens.start(token);
        String bytes = new String(document.source().bytes(), start, tokens.end(token) - start, ISO_8859_1);
        for (Matcher escape = DYNAMIC_STRING.matcher(bytes); escape.find(); ) {
            Span span = document.span(start + escape.start(1), start + escape.end(1));
            found.add(new Occurrence(Name.global(escape.group(1)), span, token));
        }
        return found;
    }

    private boolean hasEscape(int token) {
        byte[] bytes = document.source().bytes();
        for (int at = tokens.start(token), end = tokens.end(token); at < end; at++) {
            if (bytes[at] == '@' && bytes[at + 1] == '(') {
                return true;
            }
        }
        return false;
    }

    private @Nullable Name nameOf(int token) {
        String word = tokens.word(token);
        if (word.isEmpty() && !tokens.is(token, TokenKind.QUOTED) && !tokens.is(token, TokenKind.STRING)) {
            return null;
        }
        int start = tokens.inner(token).start();
        NameIndex.Use use = reading.useAt(document, start);
        if (use == null) {
            return word.isEmpty() || reading.hasParsed(document, start) ? null : guess(token);
        } else if (use.referent() instanceof NameIndex.Spoken spoken) {
            return new Name(Space.WORD, spoken.word().key(), null);
        } else if (use.referent() instanceof NameIndex.Named named) {
            return word.isEmpty() ? null : ofSymbol(named.symbol(), token);
        }
        return inRoutine(use.referent() instanceof NameIndex.LocalName ? Space.LOCAL : Space.LABEL, token);
    }

    /** In skipping text after an error, the compiler takes every word for a symbol, and excuses it. */
    private @Nullable Name ofSymbol(Symbol symbol, int token) {
        String word = tokens.word(token);
        if (symbol.isExcused()) {
            return guess(token);
        }
        return symbol.name().length() > word.length() ? Name.action(word) : Name.global(word);
    }

    private @Nullable Name guess(int token) {
        String word = tokens.word(token);
        if (tokens.is(token, TokenKind.ACTION)) {
            return Name.action(word);
        } else if (tokens.is(token, TokenKind.HASH_DOLLAR)) {
            return switch (document.source().bytes()[tokens.start(token) + 1]) {
                case 'a' -> Name.action(word);
                case 'g', 'r' -> Name.global(word);
                default -> null;
            };
        }
        Role role = sketch.role(token);
        return switch (role) {
            case LOCAL, NEW_LOCAL -> inRoutine(Space.LOCAL, token);
            case LABEL, NEW_LABEL -> inRoutine(Space.LABEL, token);
            case ACTION, NEW_ACTION -> Name.action(word);
            default -> role.isGlobal() ? Name.global(word) : null;
        };
    }

    private @Nullable Name inRoutine(Space space, int token) {
        Body body = sketch.bodyAt(token);
        return body == null
                ? null
                : Name.of(space, tokens.word(token), new Name.Scope(document, body.first(), body.last()));
    }
}
