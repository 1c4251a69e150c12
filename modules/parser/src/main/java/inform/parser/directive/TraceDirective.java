package inform.parser.directive;

import inform.lexer.TokenKind;
import inform.parser.core.Parsing;

/** The {@code Trace} directive. */
final class TraceDirective {
    private final Parsing parsing;

    TraceDirective(Parsing parsing) {
        this.parsing = parsing;
    }

    void read() {
        while (parsing.tokens.at(TokenKind.WORD) || parsing.tokens.at(TokenKind.NUMBER)) {
            parsing.tokens.next();
        }
    }
}
