package inform.parser.directive;

import inform.lexer.Keyword;
import inform.lexer.Token;
import inform.lexer.TokenKind;
import inform.options.Setting;
import inform.options.Switch;
import inform.parser.core.Parsing;
import inform.parser.core.TokenStream;
import inform.parser.expression.Context;
import inform.parser.expression.ExpressionParser;
import inform.source.Problem;
import inform.source.SourceFile;

/** The directives that speak to the compiler or describe the story, rather than declaring anything. */
final class CompilerDirectives {
    private static final int SERIAL_DIGITS = 6;
    private static final int OLDEST_VERSION = 3;
    private static final int NEWEST_VERSION = 8;

    private final Parsing parsing;
    private final TokenStream tokens;
    private final ExpressionParser expressions;

    CompilerDirectives(Parsing parsing, ExpressionParser expressions) {
        this.parsing = parsing;
        this.tokens = parsing.tokens;
        this.expressions = expressions;
    }

    /**
     * The semicolon is read first, since the next token after it comes from the new file.
     *
     * <pre>{@code
     * include = "Include" STRING ";"
     * }</pre>
     */
    void include(Token directive) {
        Token name = tokens.expectFileName();
        tokens.expect(TokenKind.SEMICOLON);
        SourceFile file = parsing.effects.include(name.text(), directive.position(), name.position());
        if (file != null) {
            tokens.include(file);
        }
    }

    /** {@code message = "Message" ( "warning" | "error" | "fatalerror" )? STRING} */
    void message(Token directive) {
        Problem problem =
                switch (tokens.peek().keywordInAnyCase()) {
                    case WARNING -> Problem.USER_WARNING;
                    case ERROR -> Problem.USER_ERROR;
                    case FATALERROR -> Problem.USER_FATAL_ERROR;
                    default -> null;
                };
        if (problem != null) {
            tokens.next();
        }
        String text =
                tokens.expect(TokenKind.STRING, "a message in double quotes").text();
        if (problem == null) {
            parsing.effects.print(text);
        } else {
            parsing.report(problem, directive.position(), text);
        }
    }

    /** {@code originalSource = "Origsource" ( STRING ( NUMBER NUMBER? )? )?} */
    void originalSource(Token directive) {
        String file = tokens.at(TokenKind.SEMICOLON)
                ? null
                : tokens.expect(TokenKind.STRING, "a file name in double quotes")
                        .text();
        int line = file != null && tokens.at(TokenKind.NUMBER) ? tokens.next().value() : 0;
        int column = file != null && tokens.at(TokenKind.NUMBER) ? tokens.next().value() : 0;
        parsing.effects.setOrigin(directive.position(), file, line, column);
    }

    void trace() {
        parsing.effects.beyondRepeating();
        new TraceDirective(parsing).read();
    }

    /** {@code release = "Release" CONSTANT} */
    void release() {
        parsing.program.identity().setRelease(expressions.number(Context.CONSTANT, "The release number"));
    }

    /** {@code serial = "Serial" STRING} */
    void serial() {
        Token digits = tokens.expect(TokenKind.STRING, "a six-digit date in double quotes");
        boolean valid = digits.text().length() == SERIAL_DIGITS;
        for (char digit : digits.text().toCharArray()) {
            valid &= digit >= '0' && digit <= '9';
        }
        if (!valid) {
            parsing.report(
                    Problem.SYNTAX,
                    digits.position(),
                    "Serial takes exactly six digits, usually a date such as \"240131\"");
        } else if (!parsing.options.isSet(Setting.SERIAL)) {
            parsing.program.identity().setSerial(digits.text());
        }
    }

    /** {@code statusLine = "Statusline" ( "score" | "time" )} */
    void statusLine() {
        boolean time = tokens.takeInAnyCase(Keyword.TIME);
        if (!time && !tokens.takeInAnyCase(Keyword.SCORE)) {
            throw tokens.expected("'score' or 'time'");
        }
        parsing.program.identity().setStatusLineShowsTime(time);
    }

    /** {@code switches = "Switches" TOKEN*} */
    void switches(Token directive) {
        StringBuilder letters = new StringBuilder();
        while (!tokens.at(TokenKind.SEMICOLON) && !tokens.at(TokenKind.END)) {
            letters.append(tokens.next());
        }
        if (parsing.options.on(Switch.IGNORE_SWITCHES)) {
            return;
        }
        int position = directive.position();
        checkEarly(directive);
        parsing.report(
                Problem.OBSOLETE, position, "Switches is outdated: make the first line of the file !% -" + letters);
        parsing.effects.changeOptions(parsing.options.withSwitches(letters.toString(), parsing.diagnostics, position));
    }

    /** {@code version = "Version" CONSTANT} */
    void version(Token directive) {
        int position = directive.position();
        int version = expressions.number(Context.CONSTANT, "The version number");
        parsing.report(
                Problem.OBSOLETE, position, "Version is outdated: make the first line of the file !% -v" + version);
        if (version < OLDEST_VERSION || version > NEWEST_VERSION) {
            parsing.report(
                    Problem.BAD_OPTION,
                    position,
                    "There is no version " + version + " to compile for: choose one from 3 to 8");
        } else {
            checkEarly(directive);
            parsing.effects.changeOptions(parsing.options.withVersion(version));
        }
    }

    private void checkEarly(Token directive) {
        if (!parsing.program.routines().isEmpty() && !parsing.options.legacy()) {
            String message = "It is too late for '" + directive + "' once a routine has been read: move it to the top";
            throw parsing.abandon(Problem.MISPLACED_DIRECTIVE, directive.position(), message);
        }
    }
}
