package inform.parser.directive;

import inform.inspect.Table;
import inform.lexer.TokenKind;
import inform.parser.core.Parsing;
import inform.parser.core.TokenStream;
import inform.source.Note;
import inform.source.Problem;
import java.util.List;
import java.util.Locale;

/** {@code Trace [subject] [on|off|level]}, which changes what is traced from here on, or prints a table as it stands. */
final class TraceDirective {
    private static final List<String> SUBJECTS = List.of(
            "assembly", "tokens", "expressions", "dictionary", "objects", "symbols", "verbs", "lines", "linker");

    private final Parsing parsing;
    private final TokenStream tokens;

    TraceDirective(Parsing parsing) {
        this.parsing = parsing;
        this.tokens = parsing.tokens;
    }

    /** {@code trace = "Trace" NAME? ( "on" | "off" | NUMBER )?} */
    void read() {
        int position = tokens.peek().position();
        String subject = subject();
        int level = level();
        switch (subject) {
            case "assembly" -> parsing.traces.setAssembly(level);
            case "tokens" -> parsing.traces.setTokens(level);
            case "expressions" -> parsing.traces.setExpressions(level);
            case "lines", "linker" ->
                parsing.report(
                        Problem.IGNORED_OPTION,
                        position,
                        "'Trace " + subject + "' has nothing to show, and is ignored");
            default -> printTable(subject, level, position);
        }
    }

    private String subject() {
        String word = nextWord();
        if (word.isEmpty() || word.equals("on") || word.equals("off")) {
            return "assembly";
        } else if (!SUBJECTS.contains(word)) {
            throw tokens.expected("something to trace", Note.of("one of: " + String.join(", ", SUBJECTS)));
        }
        tokens.next();
        return word;
    }

    private int level() {
        if (tokens.at(TokenKind.NUMBER)) {
            return Math.max(0, tokens.next().value());
        }
        String word = nextWord();
        if (word.equals("on") || word.equals("off")) {
            tokens.next();
        }
        return word.equals("off") ? 0 : 1;
    }

    private String nextWord() {
        return tokens.at(TokenKind.WORD) ? tokens.peek().word().text().toLowerCase(Locale.ROOT) : "";
    }

    private void printTable(String subject, int level, int position) {
        if (level == 0) {
            parsing.report(
                    Problem.IGNORED_OPTION, position, "'Trace " + subject + "' prints a table, so 'off' has no effect");
        } else {
            Table.valueOf(subject.toUpperCase(Locale.ROOT)).print(parsing.program, level, parsing.context);
        }
    }
}
