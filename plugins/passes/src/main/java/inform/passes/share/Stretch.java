package inform.passes.share;

import inform.ir.Instruction;
import inform.ir.Machine;
import inform.ir.Op;
import inform.model.DataArray;
import inform.model.Global;
import inform.model.Label;
import inform.model.Local;
import inform.model.Numeral;
import inform.model.Operand;
import inform.model.Routine;
import inform.model.Stack;
import inform.model.Variable;
import inform.passes.code.Instructions;
import inform.passes.code.Renaming;
import inform.passes.code.Sizes;
import inform.passes.flow.Effects;
import inform.passes.whole.ProgramAnalysis;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** One stretch of a routine, recast as the body of a new routine and a call of it. */
final class Stretch {
    final Host host;
    final int start;
    final int end;
    final List<Instruction> body = new ArrayList<>();

    private final Boundary boundary;
    private final Label finish = new Label(0, null);
    private final List<Operand> arguments = new ArrayList<>();
    private final Map<Operand, Local> locals = new IdentityHashMap<>(0);
    private int localCount;
    private int saving;
    private @Nullable List<Object> likeness;
    private final @Nullable Variable output;

    private Stretch(Host host, int start, int end, Boundary boundary) {
        this.host = host;
        this.start = start;
        this.end = end;
        this.boundary = boundary;
        output = boundary.output;
    }

    /** Null if the stretch cannot be a routine. The holes are operands that are to be passed to it. */
    static @Nullable Stretch of(Host host, int start, int end, List<Tokens.Token> holes, ProgramAnalysis analysis) {
        Boundary boundary = host.boundaryOf(start, end);
        if (boundary == null) {
            return null;
        }
        Stretch stretch = new Stretch(host, start, end, boundary);
        for (Tokens.Token hole : holes) {
            if (!stretch.canPass(hole, analysis)) {
                return null;
            }
        }
        stretch.writeBody(holes);
        Machine machine = analysis.machine();
        if (stretch.arguments.size() > machine.maxArguments() || stretch.localCount > machine.maxLocals()) {
            return null;
        }
        stretch.saving = Sizes.ofRepeats(host.instructions.subList(start, end), machine)
                - Sizes.ofRepeats(stretch.callOf(analysis.code().entryPoint()), machine);
        return stretch;
    }

    /** Whether an operand has the same value at the stretch's start as where it is used. */
    private boolean canPass(Tokens.Token hole, ProgramAnalysis analysis) {
        if (!(host.instructions.get(hole.instruction()).operand(hole.operand()) instanceof Variable variable)) {
            return true;
        }
        for (Instruction earlier : host.instructions.subList(start, hole.instruction())) {
            boolean mayLoop = earlier.op() == Op.LABEL;
            if (mayLoop
                    || Effects.written(earlier).contains(variable)
                    || variable instanceof Global global && analysis.globals().mayChange(earlier, global)) {
                return false;
            }
        }
        return true;
    }

    private void writeBody(List<Tokens.Token> holes) {
        List<Instruction> instructions = new ArrayList<>(host.instructions.subList(start, end));
        // Arguments must have the first locals.
        passStack(instructions);
        for (Tokens.Token hole : holes) {
            pass(instructions, hole.instruction() - start, hole.operand());
        }
        passVariables(instructions);
        UnaryOperator<Operand> renaming = this::localFor;
        for (Instruction instruction : instructions) {
            body.add(redirect(Renaming.operands(instruction, renaming)));
        }
        int position = instructions.get(instructions.size() - 1).position();
        if (!boundary.returns()) {
            body.add(Instruction.label(finish, position));
            Operand answer = output != null ? localFor(output) : Numeral.of(boundary.exit == null);
            body.add(Instruction.of(Op.RETURN, null, position, answer));
        }
    }

    private void passStack(List<Instruction> instructions) {
        int depth = 0;
        for (int index = 0; arguments.size() < boundary.inputs; index++) {
            Instruction instruction = instructions.get(index);
            for (int place = 0; place < instruction.operands().length; place++) {
                if (instruction.operand(place) == Stack.TOP && --depth < 0) {
                    pass(instructions, index, place);
                    depth = 0;
                }
            }
            depth += Effects.pushes(instruction);
        }
    }

    /** Makes one operand an argument. A new object marks its place, so as not to be confused with any other operand. */
    private void pass(List<Instruction> instructions, int index, int place) {
        Operand marker = new DataArray(null, DataArray.Kind.WORDS, true, 0);
        arguments.add(instructions.get(index).operand(place));
        locals.put(marker, Local.of(localCount++));
        instructions.set(index, Instructions.withOperand(instructions.get(index), place, marker));
    }

    /** Passes the variables whose earlier values may be read, or may be what is handed back. */
    private void passVariables(List<Instruction> instructions) {
        Set<Operand> overwritten = new HashSet<>();
        boolean straight = true;
        for (Instruction instruction : instructions) {
            for (Operand operand : instruction.operands()) {
                passIfNeeded(operand, overwritten);
            }
            straight &= !instruction.hasTarget();
            if (straight && instruction.result() != null) {
                overwritten.add(instruction.result());
            }
            for (Variable variable : Effects.written(instruction)) {
                passIfNeeded(variable, overwritten);
            }
        }
        if (output != null) {
            passIfNeeded(output, overwritten);
        }
    }

    private void passIfNeeded(Operand operand, Set<Operand> overwritten) {
        if (host.isPrivate(operand)
                && !overwritten.contains(operand)
                && !locals.containsKey(operand)
                && host.liveness.isLive((Variable) operand, host.liveBefore(start))) {
            arguments.add(operand);
            localFor(operand);
        }
    }

    private Operand localFor(Operand operand) {
        Local local = locals.get(operand);
        if (local == null && host.isPrivate(operand)) {
            local = Local.of(localCount++);
            locals.put(operand, local);
        }
        return local == null ? operand : local;
    }

    /** The new routine returns true where the stretch left by its exit. */
    private Instruction redirect(Instruction instruction) {
        if (boundary.returns()) {
            return instruction;
        }
        if (instruction.op() == Op.RETURN) {
            return instruction.withOperands(Numeral.ONE);
        }
        if (!instruction.hasTarget() || boundary.contains(instruction.target())) {
            return instruction;
        }
        Label target = host.isAt(instruction.target(), end) ? finish : Label.RETURN_TRUE;
        return instruction.op() == Op.JUMP
                ? Instructions.goTo(target, instruction.position())
                : instruction.withTarget(target, instruction.sense());
    }

    int localCount() {
        return localCount;
    }

    /** Equal for stretches that one routine can serve. */
    List<Object> likeness() {
        if (likeness == null) {
            likeness = Likeness.of(body);
            likeness.add(arguments.size());
        }
        return likeness;
    }

    /** The bytes by which the call is shorter. */
    int saving() {
        return saving;
    }

    /** What takes the stretch's place. */
    List<Instruction> callOf(Routine routine) {
        int position = host.instructions.get(start).position();
        List<Operand> operands = new ArrayList<>(arguments);
        operands.add(0, routine);
        Instruction call = Instruction.of(Op.CALL, output, position, operands.toArray(new Operand[0]));
        if (boundary.returns()) {
            return List.of(call.withResult(Stack.TOP), Instruction.of(Op.RETURN, null, position, Stack.TOP));
        }
        return boundary.exit == null
                ? List.of(call)
                : List.of(
                        call.withResult(Stack.TOP),
                        Instruction.branch(Op.IF_ZERO, false, boundary.exit, position, Stack.TOP));
    }
}
