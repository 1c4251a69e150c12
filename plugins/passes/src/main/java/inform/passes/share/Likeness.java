package inform.passes.share;

import inform.ir.Instruction;
import inform.ir.Op;
import inform.model.Label;
import inform.model.Operand;
import inform.model.Text;
import inform.passes.flow.Effects;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Keys that are equal for instructions that do the same, wherever in the source they come from. */
final class Likeness {
    private Likeness() {}

    /** For instructions of one routine. */
    static List<Object> of(Instruction instruction) {
        List<Object> key = new ArrayList<>();
        add(instruction, key);
        if (instruction.hasTarget()) {
            key.add(instruction.target());
        }
        return key;
    }

    /** For a routine's body. Labels count by their order of appearance. */
    static List<Object> of(List<Instruction> body) {
        List<Object> key = new ArrayList<>();
        Map<Label, Integer> labels = new HashMap<>();
        for (Instruction instruction : body) {
            add(instruction, key);
            if (instruction.hasTarget()) {
                Label label = instruction.target();
                key.add(label.returns() ? label : labels.computeIfAbsent(label, unused -> labels.size()));
            }
        }
        return key;
    }

    private static void add(Instruction instruction, List<Object> key) {
        key.add(kind(instruction));
        for (Operand operand : instruction.operands()) {
            key.add(operand(instruction, operand));
        }
        key.addAll(results(instruction));
    }

    /** What it does, apart from its operands, results and target. */
    static Object kind(Instruction instruction) {
        Object operation =
                instruction.op() == Op.ASSEMBLY ? instruction.assembly().opcode() : instruction.op();
        return List.of(
                operation,
                instruction.sense(),
                instruction.operands().length,
                results(instruction).size());
    }

    /** Texts that are only printed are alike if they read alike. */
    static Object operand(Instruction instruction, Operand operand) {
        return instruction.op() == Op.PRINT_TEXT ? ((Text) operand).spelling() : operand;
    }

    static List<? extends Operand> results(Instruction instruction) {
        return instruction.op() == Op.ASSEMBLY ? instruction.assembly().results() : Effects.written(instruction);
    }
}
