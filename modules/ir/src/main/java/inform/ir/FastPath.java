package inform.ir;

import inform.model.Label;
import inform.model.Local;
import inform.model.Opcode;
import inform.model.Operand;
import inform.model.Routine;
import inform.model.Stack;
import inform.model.Variable;
import inform.model.tree.Stmt;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Builds what {@link Machine#fastPath} returns: code for the usual case of a call of the veneer, followed by the call
 * itself for the other cases. Its locals are the call's arguments and one more for its own use.
 */
public final class FastPath {
    private final RoutineCode code;
    private final List<Instruction> instructions = new ArrayList<>();
    private final Operand[] call;
    private final Label otherwise;
    private final int position;

    /** For a routine that takes this many arguments. */
    public FastPath(Routine routine, int arguments) {
        code = new RoutineCode(routine);
        code.setLocalNames(Collections.nCopies(arguments + 1, "value"));
        otherwise = code.newLabel();
        position = routine.definition().position();
        call = new Operand[arguments + 1];
        call[0] = routine;
        for (int index = 0; index < arguments; index++) {
            call[index + 1] = Local.of(index);
        }
    }

    /** The local that is not an argument. */
    public Local spare() {
        return Local.of(call.length - 1);
    }

    public FastPath compute(Op op, @Nullable Variable result, Operand... operands) {
        instructions.add(Instruction.of(op, result, position, operands));
        return this;
    }

    /** A line of assembly with one result. */
    public FastPath compute(Opcode opcode, Variable result, Operand... operands) {
        Stmt.Assembly line = new Stmt.Assembly(opcode, List.of(operands), List.of(result), null, true, false, position);
        instructions.add(Instruction.assembly(line, operands));
        return this;
    }

    /** If the spare local is zero, returns the result of an operation at once. */
    public FastPath returnIfSpareIsZero(Op op, Operand... operands) {
        Label goOn = code.newLabel();
        instructions.add(Instruction.branch(Op.IF_ZERO, false, goOn, position, spare()));
        compute(op, Stack.TOP, operands).compute(Op.RETURN, null, Stack.TOP);
        instructions.add(Instruction.label(goOn, position));
        return this;
    }

    /** Leaves the case to the veneer if the condition holds. */
    public FastPath unless(Op condition, Operand... operands) {
        instructions.add(Instruction.branch(condition, true, otherwise, position, operands));
        return this;
    }

    /** Likewise, for a condition that only assembly can test. */
    public FastPath unless(Opcode condition, Operand... operands) {
        Stmt.Assembly line =
                new Stmt.Assembly(condition, List.of(operands), List.of(), otherwise, true, false, position);
        instructions.add(Instruction.assembly(line, operands));
        return this;
    }

    public RoutineCode returning(Operand value) {
        compute(Op.RETURN, null, value);
        instructions.add(Instruction.label(otherwise, position));
        instructions.add(Instruction.of(Op.CALL, Stack.TOP, position, call).asRare());
        compute(Op.RETURN, null, Stack.TOP);
        code.setInstructions(instructions);
        return code;
    }
}
