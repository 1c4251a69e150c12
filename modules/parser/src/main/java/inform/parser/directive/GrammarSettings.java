package inform.parser.directive;

import inform.lexer.Token;
import inform.model.Grammar;
import inform.model.Numeral;
import inform.model.Symbol;
import inform.model.Value;
import inform.options.Setting;
import inform.parser.core.Parsing;
import inform.parser.core.SyntaxError;
import inform.parser.expression.ExpressionParser;
import inform.source.Problem;

/** The two constants through which a library chooses the form of the grammar table, unless an option already has. */
final class GrammarSettings {
    private static final String VERSION = "Grammar__Version";
    private static final String META = "Grammar_Meta__Value";
    private static final String META_FLAG = "GRAMMAR_META_FLAG";

    private final Parsing parsing;
    private final ExpressionParser expressions;
    private final Grammar grammar;

    GrammarSettings(Parsing parsing, ExpressionParser expressions) {
        this.parsing = parsing;
        this.expressions = expressions;
        this.grammar = parsing.program.grammar();
    }

    static boolean isSetting(Token name) {
        return name.word().text().equalsIgnoreCase(VERSION)
                || name.word().text().equalsIgnoreCase(META);
    }

    void set(Token name, Value value) {
        int number = expressions.asNumber(value, name.position(), name.toString());
        boolean isVersion = name.word().text().equalsIgnoreCase(VERSION);
        if (parsing.options.isSet(isVersion ? Setting.GRAMMAR_VERSION : Setting.GRAMMAR_META_FLAG)) {
            return;
        }
        if (isVersion) {
            setVersion(name, number);
        } else {
            setMeta(name, number);
        }
        parsing.names.forget(name.word());
        parsing.names.define(name, Symbol.Kind.CONSTANT, Numeral.of(number));
        parsing.names.use(name);
    }

    private void setVersion(Token name, int version) {
        if (!parsing.target.supportsGrammarVersion(version)) {
            throw parsing.abandon(
                    Problem.UNSUPPORTED, name.position(), "This machine has no grammar version " + version);
        }
        if (version != grammar.version()
                && (!grammar.verbs().isEmpty() || !grammar.fakeActions().isEmpty())) {
            throw tooLate(name, "verb or fake action");
        }
        grammar.setVersion(version);
    }

    private void setMeta(Token name, int value) {
        if (value != 0 && value != 1) {
            throw parsing.abandon(Problem.BAD_OPTION, name.position(), META + " must be 0 or 1");
        }
        boolean on = value == 1;
        if (on == grammar.hasMetaActionsFirst()) {
            return;
        }
        if (!grammar.actions().isEmpty() || !grammar.fakeActions().isEmpty()) {
            throw tooLate(name, "action");
        }
        grammar.setMetaActionsFirst(on);
        parsing.names.forget(META_FLAG);
        if (on) {
            parsing.program.symbols().predefineConstant(META_FLAG, 0);
        }
    }

    private SyntaxError tooLate(Token name, String what) {
        return parsing.abandon(
                Problem.MISPLACED_DIRECTIVE, name.position(), name + " cannot be changed after the first " + what);
    }
}
