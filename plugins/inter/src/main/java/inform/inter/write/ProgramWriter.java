package inform.inter.write;

import inform.inter.syntax.Annotation;
import inform.inter.syntax.Notes;
import inform.inter.syntax.Parser;
import inform.inter.syntax.Spelling;
import inform.inter.syntax.Term;
import inform.model.DataArray;
import inform.model.Global;
import inform.model.Numeral;
import inform.model.Program;
import inform.model.Routine;
import inform.model.Symbol;
import inform.model.Text;
import inform.options.Switch;
import inform.source.Problem;
import inform.spi.CompileContext;
import inform.spi.Target;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Writes a program's model as Textual Inter. Things are written in the order in which they are numbered, so reading
 * the Inter gives them the same numbers. The veneer is left out, to be supplied again.
 */
public final class ProgramWriter {
    private final Program program;
    private final Inventory inventory;
    private final SymbolNames names;
    private final Literals literals;
    private final Output out = new Output();

    private ProgramWriter(Program program, Target target, CompileContext context) {
        this.program = program;
        this.inventory = new Inventory(
                program,
                context.sources(),
                new StandardForms(
                        program.symbols(), target.wordSize(), context.options().on(Switch.STRICT)));
        this.names = inventory.names;
        this.literals = new Literals(program, names, context.inlineInform(program, target), context.sources());
    }

    public static String write(Program program, Target target, CompileContext context) {
        ProgramWriter writer = new ProgramWriter(program, target, context);
        writer.writeMain(target, context);
        return writer.out.finish(Preamble.pragmas(program, target, context.options()));
    }

    private void writeMain(Target target, CompileContext context) {
        out.open("package main _plain");
        new GrammarWriter(program, names, literals, out).write();
        new WorldWriter(program.world(), inventory, literals, out).write();
        out.heading("Variables and arrays");
        program.globals().declared().forEach(global -> variable(global, global.name()));
        for (Global global : program.globals().all()) {
            if (!names.has(global) && (!Numeral.is(global.initial(), 0) || global.isExposed())) {
                variable(global, global.name());
            }
        }
        inventory.arrays.forEach(this::array);
        out.heading("Constants");
        inventory.constants.forEach(this::constant);
        out.heading("Functions");
        names.setInFunction(true);
        for (Routine routine : inventory.routines) {
            new FunctionWriter(routine, inventory, literals, target, out).write();
            if (out.deepest() > Parser.MAX_DEPTH) {
                throw context.diagnostics()
                        .fatal(
                                Problem.COMPILER_LIMIT,
                                routine.definition().position(),
                                "As Inter, this routine is nested more than " + Parser.MAX_DEPTH + " deep");
            }
        }
        names.setInFunction(false);
        literals.writeNamedValues(out);
        names.writePlugs(out);
        out.close();
    }

    private void variable(Global global, String name) {
        out.line(
                "variable " + name + " = " + literals.of(global.initial()),
                new Notes().flag(Annotation.EXPOSED, global.isExposed()));
    }

    private void array(DataArray array) {
        DataArray.Kind kind = array.kind();
        boolean ofWords = kind == DataArray.Kind.WORDS || kind == DataArray.Kind.TABLE;
        boolean bounded = kind != DataArray.Kind.WORDS && kind != DataArray.Kind.BYTES;
        boolean isExtent = array.entries().length == 0;
        List<String> entries = new ArrayList<>(literals.all(List.of(array.entries())));
        entries.addAll(Collections.nCopies(isExtent ? 0 : array.length() - entries.size(), "0"));
        String list = isExtent
                ? "list of " + array.length() + (ofWords ? " words" : " bytes")
                : Spelling.braced(ofWords ? Term.Form.WORDS : Term.Form.BYTES, entries);
        out.line(
                "constant " + names.of(array) + " = " + (bounded ? "bounded " : "") + list,
                new Notes()
                        .flag(Annotation.STRING, kind == DataArray.Kind.STRING)
                        .flag(Annotation.BUFFER, kind == DataArray.Kind.BUFFER)
                        .flag(Annotation.STATIC, array.isReadOnly())
                        .flag(Annotation.ANONYMOUS, array.name() == null));
    }

    private void constant(Symbol symbol) {
        String name = names.of(symbol);
        Text own = symbol.meaning() instanceof Text text
                        && names.has(text)
                        && names.of(text).equals(name)
                ? text
                : null;
        out.line(
                "constant " + name + " = " + (own != null ? Literals.text(own) : literals.of(symbol.meaning())),
                new Notes()
                        .flag(Annotation.LOW_STRING, own != null)
                        .flag(Annotation.ANONYMOUS, inventory.isAnonymous(symbol)));
    }
}
