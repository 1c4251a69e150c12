package inform.passes.code;

import inform.ir.Instruction;
import inform.ir.RoutineCode;
import inform.model.Label;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Changes to a routine that add instructions or labels, by the indexes that it had before any of them. */
public final class Insertions {
    private final RoutineCode code;
    private final Map<Integer, Label> labels = new HashMap<>();
    private final Map<Integer, List<Instruction>> replacements = new HashMap<>();
    private final BitSet removed = new BitSet();

    /** The indexes that have a label or a replacement. */
    private final BitSet changed = new BitSet();

    public Insertions(RoutineCode code) {
        this.code = code;
    }

    /** A label for the place just before an instruction. */
    public Label labelAt(int index) {
        changed.set(index);
        return labels.computeIfAbsent(index, unused -> code.newLabel());
    }

    public void replace(int index, List<Instruction> replacement) {
        changed.set(index);
        replacements.put(index, replacement);
    }

    /** Replaces the instructions from {@code start} up to {@code end}. */
    public void replace(int start, int end, List<Instruction> replacement) {
        replace(start, replacement);
        removed.set(start + 1, end);
    }

    /** Gives the routine its new instructions, and says whether any were replaced. */
    public boolean apply() {
        if (replacements.isEmpty()) {
            return false;
        }
        Instruction[] instructions = code.instructionArray();
        List<Instruction> out = new ArrayList<>(instructions.length + replacements.size());
        for (int index = 0; index < instructions.length; index++) {
            Label label = changed.get(index) ? labels.get(index) : null;
            List<Instruction> replacement = changed.get(index) ? replacements.get(index) : null;
            if (label != null) {
                out.add(Instruction.label(label, instructions[index].position()));
            }
            if (removed.get(index)) {
                continue;
            } else if (replacement == null) {
                out.add(instructions[index]);
            } else {
                out.addAll(replacement);
            }
        }
        code.setInstructions(out);
        return true;
    }
}
