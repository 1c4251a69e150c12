package inform.c;

import inform.ir.Exposure;
import inform.ir.Instruction;
import inform.ir.Op;
import inform.ir.ProgramCode;
import inform.ir.RoutineCode;
import inform.ir.Veneer;
import inform.model.Routine;
import inform.opcodes.glulx.Mnemonic;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Finds the routines that can run, who calls each with what, and which can be on the stack when the game is saved. */
final class CallGraph {
    private final ProgramCode code;
    private final Exposure exposure;
    private final Simplifier simplifier;
    private final Identifiers names = new Identifiers("r_");
    private final Map<Routine, Function> functions = new IdentityHashMap<>();
    private final BitSet beingVisited = new BitSet();
    private final List<Function> saving = new ArrayList<>();
    private final boolean measuresStack;
    private boolean valuesSuspend;
    private boolean printingSuspends;

    CallGraph(ProgramCode code, Exposure exposure, Simplifier simplifier) {
        this.code = code;
        this.exposure = exposure;
        this.simplifier = simplifier;
        visit(code.entryPoint()).isUniform = true;
        for (RoutineCode routine : code.routines()) {
            if (isValue(routine.routine())) {
                visit(routine.routine());
            }
        }
        measuresStack = saving.stream()
                .flatMap(function -> function.code.instructions().stream())
                .anyMatch(instruction -> Simplifier.mnemonicOf(instruction) == Mnemonic.CATCH);
        saving.forEach(this::markSuspending);
    }

    /** In the order of the source. */
    List<Function> functions() {
        return code.routines().stream()
                .map(routine -> functions.get(routine.routine()))
                .filter(Objects::nonNull)
                .toList();
    }

    Function functionOf(Routine routine) {
        return Objects.requireNonNull(functions.get(routine));
    }

    boolean isValue(Routine routine) {
        return exposure.usesAsValue(routine);
    }

    /** Whether there is a {@code @catch}, whose token shows every frame and temporary beneath it. */
    boolean measuresStack() {
        return measuresStack;
    }

    /**
     * Whether the game cannot be saved during a direct call of a routine. Nearly every routine may report an error, and
     * the report may print a name by any routine, so without this exception they would all need frames.
     */
    boolean forbidsSaving(Routine routine) {
        return !measuresStack && isErrorReporter(routine);
    }

    /** Whether play may have to go on from just after an instruction, with the C stack gone. */
    boolean suspendsAt(Instruction instruction) {
        if (instruction.op() == Op.CALL && instruction.operand(0) instanceof Routine callee) {
            return functionOf(callee).suspends && !forbidsSaving(callee);
        }
        return usesFrames(instruction)
                || valuesSuspend && callsValue(instruction)
                || printingSuspends && prints(instruction);
    }

    private Function visit(Routine routine) {
        Function function = functions.get(routine);
        if (function != null) {
            function.checksDepth |= beingVisited.get(routine.id());
            return function;
        }
        RoutineCode simple = simplifier.simplify(Objects.requireNonNull(code.codeOf(routine)));
        function = new Function(simple, names.add(routine.name()));
        function.isUniform = isValue(routine) || isErrorReporter(routine);
        functions.put(routine, function);
        beingVisited.set(routine.id());
        for (Instruction instruction : simple.instructionArray()) {
            note(function, instruction);
        }
        beingVisited.clear(routine.id());
        return function;
    }

    private void note(Function function, Instruction instruction) {
        if (instruction.op() == Op.CALL && instruction.operand(0) instanceof Routine routine) {
            Function callee = visit(routine);
            callee.callers.add(function);
            callee.mostArguments = Math.max(callee.mostArguments, instruction.operands().length - 1);
        } else if (usesFrames(instruction)) {
            saving.add(function);
        } else {
            function.callsValues |= callsValue(instruction);
            function.prints |= prints(instruction);
        }
    }

    private void markSuspending(Function function) {
        if (function.suspends) {
            return;
        }
        function.suspends = true;
        if (!forbidsSaving(function.code.routine())) {
            function.callers.forEach(this::markSuspending);
        }
        if (!valuesSuspend && isValue(function.code.routine())) {
            valuesSuspend = true;
            printingSuspends = exposure.exposes(Exposure.Part.CODE_IN_PRINTING);
            for (Function other : functions.values()) {
                if (other.callsValues || other.prints && printingSuspends) {
                    markSuspending(other);
                }
            }
        }
    }

    private static boolean isErrorReporter(Routine routine) {
        return routine.isOurs() && routine.name().equals(Veneer.ERROR_ROUTINE);
    }

    private static boolean usesFrames(Instruction instruction) {
        Mnemonic mnemonic = Simplifier.mnemonicOf(instruction);
        return mnemonic == Mnemonic.SAVE
                || mnemonic == Mnemonic.SAVEUNDO
                || mnemonic == Mnemonic.CATCH
                || mnemonic == Mnemonic.THROW;
    }

    private static boolean callsValue(Instruction instruction) {
        Mnemonic mnemonic = Simplifier.mnemonicOf(instruction);
        return instruction.op() == Op.CALL || mnemonic == Mnemonic.CALL || mnemonic == Mnemonic.TAILCALL;
    }

    private static boolean prints(Instruction instruction) {
        return switch (instruction.op()) {
            case PRINT_TEXT, PRINT_STRING, PRINT_NUMBER, PRINT_CHAR, PRINT_OBJECT, NEW_LINE -> true;
            case ASSEMBLY -> instruction.assembly().opcode().name().startsWith("stream");
            default -> false;
        };
    }
}
