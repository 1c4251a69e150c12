package inform.zcode.story;

import inform.emit.Layout;
import inform.ir.CallTrace;
import inform.ir.CodeBuilder;
import inform.ir.Instruction;
import inform.ir.Machine;
import inform.ir.Op;
import inform.ir.ProgramCode;
import inform.ir.RoutineCode;
import inform.model.Action;
import inform.model.DataArray;
import inform.model.Displaced;
import inform.model.Global;
import inform.model.Label;
import inform.model.Local;
import inform.model.Numeral;
import inform.model.Operand;
import inform.model.Program;
import inform.model.Routine;
import inform.model.Stack;
import inform.model.Symbol;
import inform.model.SystemConstant;
import inform.model.Text;
import inform.model.Value;
import inform.options.Switch;
import inform.source.SourceMap;
import inform.spi.CompileContext;
import inform.zcode.machine.SystemConstants;
import inform.zcode.machine.Variables;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * What the Infix debugger ({@code -X}) needs: the names of the program's variables, routines and constants, a routine
 * that gives their values, and code that announces the calls being watched. Without {@code -X} all of it is empty.
 */
public final class Infix {
    /** The attribute of objects whose routines are watched. It is the first. */
    public static final String WATCHING = "infix__watching";
    /** The routine that gives values. */
    public static final String LOOK_UP = "Symb__Tab";
    /** Its stand-in until the story is written. The raw byte keeps passes from drawing conclusions about it. */
    public static final String LOOK_UP_SOURCE = "[ " + LOOK_UP + " kind index; @ -> $B1; ];";

    // The kinds of thing that it is asked about.
    private static final int ARRAYS = 1;
    private static final int ROUTINES = 2;
    private static final int CONSTANTS = 3;

    /** Added to the description of something that the author did not write. */
    private static final int SYSTEM = 16;

    private final ProgramCode code;
    private final Program program;
    private final Machine machine;
    private final SourceMap sources;
    private final boolean enabled;
    private final List<Routine> routines = new ArrayList<>();
    private final List<Symbol> constants = new ArrayList<>();

    Infix(ProgramCode code, Machine machine, CompileContext context) {
        this.code = code;
        this.machine = machine;
        program = code.program();
        sources = context.sources();
        enabled = context.options().on(Switch.INFIX);
    }

    /** Adds the debugger's code to the program's. */
    void install(Layout layout) {
        if (enabled) {
            for (RoutineCode routine : code.routines()) {
                addWatch(routine);
            }
            findConstants();
            Symbol lookUp = program.symbols().find(LOOK_UP);
            RoutineCode standIn = lookUp != null && lookUp.meaning() instanceof Routine it ? code.codeOf(it) : null;
            if (standIn != null && standIn.routine().definition().origin() == Routine.Origin.VENEER) {
                writeLookUp(standIn);
            }
        }
        layout.define("highest_routine_number", routines.size() - 1);
        layout.define("highest_constant_number", constants.size() - 1);
    }

    private CodeBuilder builderFor(RoutineCode routine) {
        return new CodeBuilder(routine, program, machine, name -> {
            throw new IllegalStateException("The debugger's code does not call " + name);
        });
    }

    private void addWatch(RoutineCode routine) {
        Routine.Definition definition = routine.routine().definition();
        int index = routines.size();
        if (!definition.embedded()) {
            routines.add(routine.routine());
        }
        if (definition.origin() == Routine.Origin.VENEER || definition.traced()) {
            return;
        }
        CodeBuilder out = builderFor(routine);
        Label body = out.newLabel();
        if (definition.embedded()) {
            out.branch(Op.IF_HAS, false, body, program.globals().builtIn("self"), Numeral.ZERO);
        } else {
            out.compute(
                    Op.LOAD_BYTE, Stack.TOP, new SystemConstant("routine_flags_array"), Numeral.of(index / Byte.SIZE));
            out.compute(Op.AND, Stack.TOP, Stack.TOP, Numeral.of(1 << index % Byte.SIZE));
            out.branch(Op.IF_ZERO, true, body, Stack.TOP);
        }
        CallTrace.print(routine.routine(), machine, out);
        out.mark(body);
        for (Instruction instruction : routine.instructions()) {
            out.add(instruction);
        }
        out.finish();
    }

    private void findConstants() {
        for (Symbol symbol : program.symbols().all()) {
            boolean isAction =
                    symbol.meaning() instanceof Action && symbol.name().endsWith("__A");
            if (constantKind(symbol) >= 0
                    && !isAction
                    && program.symbols().isCurrent(symbol)
                    && isInStory(symbol.resolve())) {
                constants.add(symbol);
            }
        }
    }

    private static int constantKind(Symbol symbol) {
        return List.of(Symbol.Kind.CONSTANT, Symbol.Kind.CLASS, Symbol.Kind.OBJECT)
                .indexOf(symbol.kind());
    }

    private boolean isInStory(Value value) {
        return value instanceof Displaced displaced
                ? isInStory(displaced.base())
                : !(value instanceof Routine routine) || code.codeOf(routine) != null;
    }

    /** The routine returns a value, with a description in the third scratch variable and a last index in the second. */
    private void writeLookUp(RoutineCode routine) {
        CodeBuilder out = builderFor(routine);
        Label next = beginKind(ARRAYS, out);
        for (DataArray array : program.arrays()) {
            if (array.name() != null) {
                int last = array.sizeInBytes(Short.BYTES) / array.kind().entrySize(Short.BYTES) - 1;
                answer(array.number(), array, array.kind().ordinal() + systemFlag(array.position()), last, out);
            }
        }
        out.mark(next);
        next = beginKind(ROUTINES, out);
        for (int index = 0; index < routines.size(); index++) {
            boolean own = routines.get(index).definition().origin() == Routine.Origin.GAME;
            answer(index, routines.get(index), own ? 0 : SYSTEM, -1, out);
        }
        out.mark(next);
        next = beginKind(CONSTANTS, out);
        for (int index = 0; index < constants.size(); index++) {
            Symbol constant = constants.get(index);
            answer(index, constant.resolve(), constantKind(constant) + systemFlag(constant.position()), -1, out);
        }
        out.mark(next);
        out.perform(Op.RETURN, Numeral.ONE);
        out.finish();
    }

    private static Label beginKind(int kind, CodeBuilder out) {
        Label next = out.newLabel();
        out.branch(Op.IF_EQUAL, false, next, Local.of(0), Numeral.of(kind));
        return next;
    }

    private void answer(int index, Value value, int description, int lastIndex, CodeBuilder out) {
        Label next = out.newLabel();
        out.branch(Op.IF_EQUAL, false, next, Local.of(1), Numeral.of(index));
        if (lastIndex >= 0) {
            out.copy(Numeral.wrapped(lastIndex, Short.BYTES), program.globals().scratch(1));
        }
        out.copy(Numeral.of(description), program.globals().scratch(2));
        out.perform(Op.RETURN, value);
        out.mark(next);
    }

    private int systemFlag(int position) {
        return position == SourceMap.NOWHERE || sources.fileAt(position).isSystem() ? SYSTEM : 0;
    }

    /** The size of the array that has a bit for each routine, set while it is watched. */
    int flagBytes() {
        return (routines.size() + Byte.SIZE - 1) / Byte.SIZE;
    }

    List<Value> globalNames() {
        int count = enabled ? SystemConstants.highestDeclaredGlobal(program) + 1 - Variables.FIRST_GLOBAL : 0;
        List<Value> names = new ArrayList<>(Collections.nCopies(count, Numeral.ZERO));
        for (Global global : program.globals().all()) {
            if (global.number() - Variables.FIRST_GLOBAL < count) {
                names.set(global.number() - Variables.FIRST_GLOBAL, nameOf(global));
            }
        }
        return names;
    }

    List<Value> routineNames() {
        return namesOf(routines);
    }

    List<Value> constantNames() {
        return namesOf(constants);
    }

    private static List<Value> namesOf(List<? extends Value> things) {
        List<Value> names = new ArrayList<>();
        for (Value thing : things) {
            names.add(nameOf(thing));
        }
        return names;
    }

    private static Text nameOf(Operand thing) {
        return Text.of(thing.toString(), Text.Use.VALUE, SourceMap.NOWHERE);
    }
}
