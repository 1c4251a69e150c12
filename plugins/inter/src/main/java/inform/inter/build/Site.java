package inform.inter.build;

import inform.inter.syntax.Node;
import inform.inter.syntax.Term;
import inform.ir.Op;
import inform.model.Numeral;
import inform.model.Program;
import inform.model.Symbol;
import inform.model.Text;
import inform.options.Options;
import inform.source.Diagnostics;
import inform.source.Note;
import inform.source.Problem;
import inform.source.Rewrite;
import inform.source.SourceFile;
import inform.source.SourceMap;
import inform.spi.CompileContext;
import inform.spi.InlineInform;
import inform.spi.Target;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;

/** What all the builders share: the program being made, the machine, and the way to report faults. */
final class Site {
    private static final int LARGEST_SHORT_WORD = 0xffff;

    final Program program;
    final Target target;
    final Options options;
    final Diagnostics diagnostics;
    final InlineInform inform;
    private final SourceFile file;
    private final SourceMap sources;

    Site(SourceFile file, Program program, Target target, CompileContext context) {
        this.file = file;
        this.program = program;
        this.target = target;
        this.options = context.options();
        this.diagnostics = context.diagnostics();
        this.sources = context.sources();
        this.inform = context.inlineInform(program, target);
    }

    /** Inform 6 text as a file, all of which is reported as lying on this line. */
    SourceFile piece(String text, Node line) {
        return sources.replace(new Rewrite(file).insert(text, line.position() - file.base()));
    }

    /** One of the run-time routines, in Inform 6, that lie beside this class. It is read when first wanted. */
    Symbol support(String name) {
        Symbol symbol = program.symbols().mention(name);
        if (!symbol.isDefined()) {
            try (InputStream source = Objects.requireNonNull(Site.class.getResourceAsStream(name + ".inf"), name)) {
                inform.directives(sources.addVeneer(name, source.readAllBytes()));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return symbol;
    }

    Text text(int[] characters, Text.Use use, Node line) {
        Text text = new Text(characters, use, line.position());
        program.addText(text);
        return text;
    }

    Text text(String plain, Text.Use use, Node line) {
        Text text = Text.of(plain, use, line.position());
        program.addText(text);
        return text;
    }

    Numeral number(Term.Int number, Node line) {
        Numeral wrapped = Numeral.wrapped((int) number.value(), target.wordSize());
        if (target.wordSize() == Short.BYTES
                && (number.value() < Short.MIN_VALUE || number.value() > LARGEST_SHORT_WORD)) {
            report(
                    Problem.IGNORED_VALUE,
                    line,
                    number.spelling() + " does not fit this machine's 16 bits, and becomes " + wrapped);
        }
        return wrapped;
    }

    void report(Problem problem, Node line, String message, Note... notes) {
        diagnostics.report(problem, line.position(), message, notes);
    }

    /** Reports a value that cannot be used where it is, and returns one to carry on with. */
    Numeral badValue(Node line, String message) {
        report(Problem.INTER_TYPE, line, message);
        return Numeral.ZERO;
    }

    /** Stops the compile if there are more of some things than the machine allows. */
    void checkLimit(long count, int limit, String things, Node line) {
        if (count > limit) {
            throw diagnostics.fatal(
                    Problem.MACHINE_LIMIT,
                    line.position(),
                    "This machine allows only " + limit + " " + things + ", and this makes " + count);
        }
    }

    void require(Op op, Node line) {
        if (!target.supports(op)) {
            report(Problem.UNSUPPORTED, line, line.name() + " is not available on this machine");
        }
    }
}
