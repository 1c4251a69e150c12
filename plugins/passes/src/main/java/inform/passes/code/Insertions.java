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

    public Insertions(RoutineCode code) {
        this.code = code;
    }

    /** A label for the place just before an instruction. */
    public Label labelAt(int index) {
        return labels.computeIfAbsent(index, unused -> code.newLabel());
    }

    public void replace(int index, List<Instruction> replacement) {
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
        List<Instruction> out = new ArrayList<>();
        for (int index = 0; index < code.instructions().size(); index++) {
            Instruction instruction = code.instructions().get(index);
            Label label = labels.get(index);
            if (label != null) {
                out.add(Instruction.label(label, instruction.position()));
            }
            if (!removed.get(index)) {
                out.addAll(replacements.getOrDefault(index, List.of(instruction)));
            }
        }
        code.setInstructions(out);
        return true;
    }
}
