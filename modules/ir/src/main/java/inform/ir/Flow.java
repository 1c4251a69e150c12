package inform.ir;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Tells the instructions that can run from those that cannot. */
final class Flow {
    private Flow() {}

    static List<Instruction> reachable(RoutineCode code) {
        if (code.isOpaque()) {
            return List.copyOf(code.instructions());
        }
        BitSet targets = new BitSet();
        List<Instruction> reached;
        int known;
        // Another sweep is needed only for a jump back to a label that the last one passed over.
        do {
            known = targets.cardinality();
            reached = sweep(code.instructions(), targets);
        } while (reached.size() < code.instructions().size() && targets.cardinality() > known);
        return reached;
    }

    private static List<Instruction> sweep(List<Instruction> instructions, BitSet targets) {
        List<Instruction> reached = new ArrayList<>(instructions.size());
        boolean flowing = true;
        for (Instruction instruction : instructions) {
            boolean isLabel = instruction.op() == Op.LABEL;
            if (flowing || isLabel && targets.get(instruction.target().id())) {
                reached.add(instruction);
                if (!isLabel && instruction.hasTarget() && !instruction.target().returns()) {
                    targets.set(instruction.target().id());
                }
                flowing = !instruction.endsFlow();
            }
        }
        return reached;
    }
}
