package inform.passes.code;

import inform.ir.Instruction;
import inform.ir.Op;
import inform.ir.RoutineCode;
import inform.model.Label;
import inform.model.Operand;
import inform.model.Variable;
import inform.model.tree.Stmt;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Makes copies of instructions with other variables and labels in them. */
public final class Renaming {
    private Renaming() {}

    /** Maps every operand and result. A variable that is written must map to a variable. */
    public static Instruction operands(Instruction instruction, UnaryOperator<Operand> map) {
        Operand[] operands = new Operand[instruction.operands().length];
        for (int index = 0; index < operands.length; index++) {
            operands[index] = map.apply(instruction.operand(index));
        }
        if (instruction.op() == Op.ASSEMBLY) {
            List<Operand> results = new ArrayList<>(instruction.assembly().results());
            results.replaceAll(map);
            return assembly(instruction, operands, results);
        }
        Variable result = instruction.result();
        return instruction.withOperands(operands).withResult(result == null ? null : (Variable) map.apply(result));
    }

    /** The instruction, which has one result, with another. */
    public static Instruction result(Instruction instruction, Variable result) {
        return instruction.op() == Op.ASSEMBLY
                ? assembly(instruction, instruction.operands(), List.of(result))
                : instruction.withResult(result);
    }

    private static Instruction assembly(Instruction line, Operand[] operands, List<Operand> results) {
        Stmt.Assembly old = line.assembly();
        Label target = line.hasTarget() ? line.target() : null;
        return Instruction.assembly(
                new Stmt.Assembly(
                        old.opcode(),
                        List.of(operands),
                        results,
                        target,
                        line.sense(),
                        old.indirect(),
                        line.position()),
                operands);
    }

    /** The instruction as part of a copy in {@code code}, where each of its labels has a new counterpart. */
    public static Instruction labels(Instruction instruction, Map<Label, Label> counterparts, RoutineCode code) {
        if (!instruction.hasTarget() || instruction.target().returns()) {
            return instruction;
        }
        Label counterpart = counterparts.computeIfAbsent(instruction.target(), old -> code.newLabel());
        return instruction.withTarget(counterpart, instruction.sense());
    }

    /** A copy of some instructions, with labels that belong to {@code code}. */
    public static List<Instruction> labels(List<Instruction> instructions, RoutineCode code) {
        Map<Label, Label> counterparts = new HashMap<>();
        return instructions.stream()
                .map(instruction -> labels(instruction, counterparts, code))
                .toList();
    }
}
