package inform.parser.directive;

import inform.lexer.Keyword;
import inform.lexer.Token;
import inform.lexer.TokenKind;
import inform.model.GameObject;
import inform.model.Symbol;
import inform.parser.core.Parsing;
import inform.parser.core.SyntaxError;
import inform.parser.core.TokenStream;
import inform.parser.expression.ExpressionParser;
import inform.parser.statement.RoutineParser;
import inform.source.Note;
import inform.source.Problem;
import inform.source.SourceFile;
import inform.source.Suggestions;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;

/** Reads the top level of a program, handing each directive to the class that knows it. */
public final class DirectiveParser {
    private final Parsing parsing;
    private final TokenStream tokens;
    private final Conditionals conditionals;
    private final RoutineDirectives routines;
    private final DataDirectives data;
    private final ArrayDirective arrays;
    private final FeatureDirectives features;
    private final ObjectDirectives objects;
    private final VerbDirectives verbs;
    private final TextDirectives texts;
    private final CompilerDirectives compiler;

    public DirectiveParser(Parsing parsing) {
        ExpressionParser expressions = new ExpressionParser(parsing);
        RoutineParser routineParser = new RoutineParser(parsing, expressions);
        this.parsing = parsing;
        this.tokens = parsing.tokens;
        this.compiler = new CompilerDirectives(parsing, expressions);
        this.conditionals = new Conditionals(parsing, expressions, compiler);
        this.routines = new RoutineDirectives(parsing, expressions, routineParser);
        this.arrays = new ArrayDirective(parsing, expressions);
        this.data = new DataDirectives(parsing, expressions, arrays);
        this.features = new FeatureDirectives(parsing, expressions);
        this.objects = new ObjectDirectives(parsing, expressions, routineParser);
        this.verbs = new VerbDirectives(parsing);
        this.texts = new TextDirectives(parsing, expressions);
        tokens.setInterceptor(conditionals);
    }

    /** Reads a file and all that it includes. */
    public void read(SourceFile file) {
        tokens.include(file);
        readOn();
    }

    /**
     * Reads from wherever the tokens are to the end of the source.
     *
     * <pre>{@code
     * program = directive*
     * }</pre>
     */
    public void readOn() {
        while (!tokens.at(TokenKind.END)) {
            Token first = tokens.peek();
            try {
                directive();
            } catch (SyntaxError reported) {
                if (!parsing.carried.subject.isEmpty()) {
                    parsing.names.symbol(parsing.carried.subject).excuse();
                }
                recover(first);
            }
            parsing.effects.betweenDirectives();
        }
        conditionals.checkAllClosed();
    }

    /** {@code directive = ";" | "#"? ( conditional | include | "End" | declaration ";" )} */
    private void directive() {
        if (tokens.take(TokenKind.SEMICOLON)) {
            return;
        }
        tokens.take(TokenKind.HASH);
        Token first = tokens.peek();
        if (conditionals.handles(first)) {
            conditionals.run(tokens.next());
        } else if (first.keywordInAnyCase() == Keyword.INCLUDE) {
            compiler.include(tokens.next());
        } else if (tokens.takeInAnyCase(Keyword.END)) {
            tokens.stop();
        } else {
            declaration(first);
            int end = tokens.expect(TokenKind.SEMICOLON).position();
            parsing.program.outline().addDeclaration(first.position(), end);
        }
    }

    /**
     * <pre>{@code
     * declaration = routine | constant | default | undef | global | array | attribute | property
     *     | object | class | verb | extend | fakeAction | replace | stub | rarerDeclaration
     * }</pre>
     */
    private void declaration(Token first) {
        if (tokens.take(TokenKind.OPEN_BRACKET)) {
            routines.routine();
            return;
        }
        if (!first.is(TokenKind.WORD)) {
            throw tokens.expected("a directive, '[' or a class name");
        }
        tokens.next();
        parsing.carried.subject =
                tokens.at(TokenKind.WORD) ? tokens.peek().word().text() : "";
        switch (first.keywordInAnyCase()) {
            case CONSTANT -> data.constant();
            case DEFAULT -> data.defaultConstant();
            case UNDEF -> data.undefine();
            case GLOBAL -> data.global();
            case ARRAY -> arrays.array();
            case ATTRIBUTE -> features.attribute();
            case PROPERTY -> features.property();
            case OBJECT -> objects.object(first, null, 0);
            case NEARBY -> objects.object(first, null, 1);
            case CLASS -> objects.declareClass();
            case VERB -> verbs.verb(first);
            case EXTEND -> verbs.extend(first);
            case FAKE_ACTION -> verbs.fakeAction();
            case REPLACE -> routines.replace();
            case STUB -> routines.stub();
            default -> rarerDeclaration(first);
        }
    }

    /**
     * <pre>{@code
     * rarerDeclaration = abbreviate | dictionary | lowString | characterSet | release | serial
     *     | statusLine | switches | version | "System_file"
     * }</pre>
     */
    private void rarerDeclaration(Token first) {
        switch (first.keywordInAnyCase()) {
            case ABBREVIATE -> texts.abbreviate();
            case DICTIONARY -> texts.dictionary();
            case LOWSTRING -> texts.lowString();
            case ZCHARACTER -> texts.characterSet(first);
            case RELEASE -> compiler.release();
            case SERIAL -> compiler.serial();
            case STATUSLINE -> compiler.statusLine();
            case SWITCHES -> compiler.switches(first);
            case VERSION -> compiler.version(first);
            case SYSTEM_FILE -> parsing.effects.markSystem(first.position());
            case LINK, IMPORT ->
                throw parsing.abandon(
                        Problem.UNSUPPORTED,
                        first.position(),
                        "'" + first + "' was for precompiled modules, which are gone: Include the source instead");
            default -> instance(first);
        }
    }

    private void instance(Token className) {
        Symbol symbol = parsing.names.use(className);
        if (symbol.kind() == Symbol.Kind.CLASS) {
            objects.object(className, (GameObject) symbol.meaning(), 0);
            return;
        }
        List<String> candidates = new ArrayList<>();
        for (Keyword keyword : EnumSet.range(Keyword.ABBREVIATE, Keyword.ZCHARACTER)) {
            candidates.add(keyword.name().charAt(0) + keyword.spelling().substring(1));
        }
        for (GameObject type : parsing.program.world().classes()) {
            candidates.add(type.toString());
        }
        String message = "Expected a directive, '[' or a class name but found " + className;
        boolean inObject = parsing.landmarks.isProperty(className)
                || ObjectBody.isSegmentMarker(className)
                || tokens.at(TokenKind.OPEN_BRACKET);
        Note[] notes = inObject
                ? new Note[] {Note.of("the ';' before this ended the object: divide properties with ','")}
                : className.keyword().isStatement()
                        ? new Note[] {Note.of("statements belong in a routine, between '[' and ']'")}
                        : Suggestions.didYouMean(className.toString(), candidates);
        throw parsing.abandonAt(symbol, Problem.SYNTAX, className.position(), message, notes);
    }

    /** Skips the rest of a faulty directive, with any routines inside it, as far as something that can be the next. */
    private void recover(Token first) {
        int depth = 0;
        while (!tokens.at(TokenKind.END) && (tokens.peek() == first || !atNextDirective())) {
            TokenKind kind = parsing.discard().kind();
            depth += kind == TokenKind.OPEN_BRACKET ? 1 : kind == TokenKind.CLOSE_BRACKET ? -1 : 0;
            if (kind == TokenKind.SEMICOLON && depth <= 0 && parsing.landmarks.mayBeAtDirective()) {
                return;
            }
        }
    }

    private boolean atNextDirective() {
        Token next = tokens.peek();
        if (next.is(TokenKind.OPEN_BRACKET)) {
            return tokens.peek(1).is(TokenKind.WORD) && parsing.margins.beginsLine(next);
        }
        return parsing.landmarks.atDirective() || conditionals.handles(next) && parsing.margins.beginsLine(next);
    }
}
