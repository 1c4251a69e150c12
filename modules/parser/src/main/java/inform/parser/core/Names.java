package inform.parser.core;

import inform.lexer.Keyword;
import inform.lexer.Token;
import inform.lexer.TokenKind;
import inform.lexer.Word;
import inform.lexer.WordTable;
import inform.model.Action;
import inform.model.ForwardReference;
import inform.model.Global;
import inform.model.Operand;
import inform.model.Program;
import inform.model.Symbol;
import inform.model.Value;
import inform.source.Diagnostics;
import inform.source.Note;
import inform.source.Problem;
import inform.source.SourceMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns the lexer's words into the program's symbols, and checks new definitions. */
public final class Names {
    private static final String ACTION_SUFFIX = "__A";

    private final Program program;
    private final WordTable words;
    private final Diagnostics diagnostics;
    private final Map<Word, Word> actionWords = new HashMap<>();
    private final Set<Keyword> replacedFunctions;
    private final NameSpans spans;

    /** By word id, which saves hashing a name each time that it is used. */
    private @Nullable Symbol[] symbols = new Symbol[1024];

    Names(Program program, WordTable words, Set<Keyword> replacedFunctions, NameSpans spans, Diagnostics diagnostics) {
        this.replacedFunctions = replacedFunctions;
        this.spans = spans;
        this.program = program;
        this.words = words;
        this.diagnostics = diagnostics;
    }

    /** The symbol of this name, defined or not. */
    public Symbol symbol(Word word) {
        if (word.id() >= symbols.length) {
            symbols = Arrays.copyOf(symbols, word.id() * 2);
        }
        Symbol symbol = symbols[word.id()];
        if (symbol == null) {
            symbol = program.symbols().mention(word.text());
            symbols[word.id()] = symbol;
        }
        return symbol;
    }

    /** The symbol that a token names, with the token noted as one of its appearances. */
    public Symbol symbol(Token name) {
        Symbol symbol = symbol(name.word());
        spans.symbol(name, symbol);
        return symbol;
    }

    public Symbol symbol(String name) {
        return symbol(words.intern(name));
    }

    /** What a word has been defined as. Unlike {@link #symbol}, this does not count as a mention. */
    Symbol.Kind kindOf(Word word) {
        Symbol known = word.id() < symbols.length ? symbols[word.id()] : null;
        Symbol symbol = known != null ? known : program.symbols().find(word.text());
        return symbol == null ? Symbol.Kind.UNDEFINED : symbol.kind();
    }

    /** The symbol that a token names, marked as used. */
    public Symbol use(Token name) {
        Symbol symbol = symbol(name);
        symbol.markUsed(name.position());
        return symbol;
    }

    /** The names defined so far as things of one kind. */
    public List<String> ofKind(Symbol.Kind kind) {
        List<String> names = new ArrayList<>();
        for (Symbol symbol : program.symbols().all()) {
            if (symbol.kind() == kind) {
                names.add(symbol.name());
            }
        }
        return names;
    }

    /** Keeps a token that is a name from being reported as undefined. */
    public void excuse(Token token) {
        if (token.is(TokenKind.WORD)) {
            symbol(token).excuse();
        }
    }

    /** A name as it stands in an expression. */
    public Operand reference(Token name) {
        Symbol symbol = use(name);
        if (!symbol.isDefined()) {
            return new ForwardReference(symbol, name.position());
        }
        return symbol.meaning() instanceof Global global ? global : symbol;
    }

    /** What a kind of thing is called in the middle of a sentence. */
    public static String noun(Symbol.Kind kind) {
        return kind == Symbol.Kind.CONSTANT ? "constant" : kind.description().toLowerCase(Locale.ROOT);
    }

    /** Whether a name is free to be defined; if not, that is reported. */
    public boolean checkUndefined(Symbol symbol, int position, String purpose) {
        if (!symbol.isDefined()) {
            return true;
        }
        String message = "\"" + symbol.name() + "\" is taken: choose something else for " + purpose;
        String kind = noun(symbol.kind());
        Note note = symbol.position() == SourceMap.NOWHERE
                ? Note.of("it is built into the compiler (" + kind + ")")
                : new Note(symbol.position(), "first defined here (" + kind + ")");
        diagnostics.report(Problem.DUPLICATE_NAME, position, message, note);
        return false;
    }

    /** Defines a name, unless it is taken, which is reported. */
    public void define(Token name, Symbol.Kind kind, Operand meaning) {
        Symbol symbol = symbol(name);
        if (!symbol.isDefined() || checkUndefined(symbol, name.position(), "the new " + noun(kind))) {
            symbol.define(kind, meaning, name.position());
        }
    }

    public void forget(String name) {
        forget(words.intern(name));
    }

    public void forget(Word word) {
        program.symbols().forget(symbol(word));
        symbols[word.id()] = null;
    }

    /** The symbol under which an action is known: {@code Take__A} for {@code Take}. */
    public Symbol actionSymbol(Token token) {
        Word name = token.word();
        Word word = actionWords.get(name);
        if (word == null) {
            word = words.intern(name.text() + ACTION_SUFFIX);
            actionWords.put(name, word);
        }
        Symbol symbol = symbol(word);
        spans.symbol(token, symbol);
        return symbol;
    }

    /** The action of this name. Mentioning an action is what creates it. */
    public Value action(Token name) {
        Symbol symbol = actionSymbol(name);
        symbol.markUsed(name.position());
        if (!symbol.isDefined()) {
            Symbol handler = symbol(name.word().text() + "Sub");
            handler.markUsed(name.position());
            Action action = program.grammar().addAction(name.word().text(), handler, name.position());
            symbol.define(Symbol.Kind.CONSTANT, action, name.position());
        }
        return symbol.meaning() instanceof Action action ? action : symbol;
    }

    /** Makes the name of a system function an ordinary name from now on. */
    public void replaceSystemFunction(Keyword function) {
        replacedFunctions.add(function);
    }

    public boolean isReplacedSystemFunction(Keyword function) {
        return replacedFunctions.contains(function);
    }
}
