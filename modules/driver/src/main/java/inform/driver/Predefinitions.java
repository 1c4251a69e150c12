package inform.driver;

import inform.model.Grammar;
import inform.model.Numeral;
import inform.model.Program;
import inform.model.Symbol;
import inform.model.SymbolTable;
import inform.options.Options;
import inform.options.Setting;
import inform.options.Switch;
import inform.source.Problem;
import inform.source.SourceMap;
import inform.spi.CompileContext;
import inform.spi.Target;
import java.util.Map;

/** Makes the program that a front end starts from: the symbols that the machine and the options define. */
final class Predefinitions {
    private Predefinitions() {}

    static Program createProgram(Target target, CompileContext context) {
        Options options = context.options();
        Program program = new Program(target.firstIndividualProperty());
        if (options.on(Switch.DEBUG_FILE)) {
            program.outline().startRecording();
        }
        SymbolTable symbols = program.symbols();
        target.predefine(program);
        symbols.predefineConstant("WORDSIZE", target.wordSize());

        configureGrammar(program, target, context);
        defineIf(options.on(Switch.STRICT), "STRICT_MODE", 0, symbols);
        defineIf(options.on(Switch.DEBUG) || options.on(Switch.INFIX), "DEBUG", 0, symbols);
        defineIf(options.on(Switch.INFIX), "INFIX", 0, symbols);
        defineIf(options.get(Setting.OMIT_SYMBOL_TABLE) != 0, "OMIT_SYMBOL_TABLE", 1, symbols);
        for (Map.Entry<String, Integer> definition : options.defines().entrySet()) {
            define(definition.getKey(), Numeral.wrapped(definition.getValue(), target.wordSize()), symbols, context);
        }
        return program;
    }

    private static void configureGrammar(Program program, Target target, CompileContext context) {
        Options options = context.options();
        Grammar grammar = program.grammar();
        if (options.isSet(Setting.GRAMMAR_VERSION)) {
            int version = options.get(Setting.GRAMMAR_VERSION);
            if (!target.supportsGrammarVersion(version)) {
                throw context.diagnostics()
                        .fatal(Problem.BAD_OPTION, SourceMap.NOWHERE, "This machine has no grammar version " + version);
            }
            grammar.setVersion(version);
        }
        grammar.setMetaActionsFirst(options.get(Setting.GRAMMAR_META_FLAG) != 0);
        program.symbols().predefineConstant("Grammar__Version", grammar.version());
        program.symbols().predefineConstant("Grammar_Meta__Value", grammar.hasMetaActionsFirst() ? 1 : 0);
        defineIf(grammar.hasMetaActionsFirst(), "GRAMMAR_META_FLAG", 0, program.symbols());
    }

    private static void defineIf(boolean wanted, String name, int value, SymbolTable symbols) {
        if (wanted) {
            symbols.predefineConstant(name, value);
        }
    }

    /** A {@code $#NAME=value} option may repeat what is already so, but not contradict it. */
    private static void define(String name, Numeral value, SymbolTable symbols, CompileContext context) {
        Symbol existing = symbols.find(name);
        if (existing == null) {
            symbols.predefine(name, Symbol.Kind.CONSTANT, value);
        } else if (existing.kind() != Symbol.Kind.CONSTANT
                || !existing.meaning().equals(value)) {
            String message = "$#" + name + " would redefine one of the compiler's own symbols";
            context.diagnostics().report(Problem.DUPLICATE_NAME, SourceMap.NOWHERE, message);
        }
    }
}
