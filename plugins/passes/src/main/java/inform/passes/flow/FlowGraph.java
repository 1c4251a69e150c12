package inform.passes.flow;

import inform.ir.Instruction;
import inform.ir.Op;
import inform.ir.RoutineCode;
import inform.model.Label;
import inform.passes.code.Instructions;
import java.util.List;

/** A routine's basic blocks, numbered in order, and the ways between them. */
public final class FlowGraph {
    /** Where a block has no such successor. */
    public static final int NONE = -1;

    private final List<Instruction> instructions;
    private final int[] starts;
    private final int[] blockOfLabel;
    private int size;

    public FlowGraph(RoutineCode code) {
        instructions = code.instructions();
        starts = new int[instructions.size() + 1];
        blockOfLabel = new int[code.labelCount()];
        boolean ended = true;
        for (int index = 0; index < instructions.size(); index++) {
            Instruction instruction = instructions.get(index);
            boolean isLabel = instruction.op() == Op.LABEL;
            if (ended || isLabel && instructions.get(index - 1).op() != Op.LABEL) {
                starts[size++] = index;
            }
            if (isLabel) {
                blockOfLabel[instruction.target().id()] = size - 1;
            }
            ended = !isLabel && (instruction.hasTarget() || instruction.endsFlow());
        }
        starts[size] = instructions.size();
    }

    public int size() {
        return size;
    }

    /** The index of a block's first instruction. */
    public int start(int block) {
        return starts[block];
    }

    /** One more than the index of a block's last instruction. */
    public int end(int block) {
        return starts[block + 1];
    }

    public Instruction instruction(int index) {
        return instructions.get(index);
    }

    public List<Instruction> instructions(int block) {
        return instructions.subList(start(block), end(block));
    }

    public Instruction last(int block) {
        return instructions.get(end(block) - 1);
    }

    public int blockOf(Label label) {
        return blockOfLabel[label.id()];
    }

    /** The block that control falls into from this one. */
    public int next(int block) {
        return block + 1 < size && !last(block).endsFlow() ? block + 1 : NONE;
    }

    /** The block that this one's jump or branch goes to. */
    public int taken(int block) {
        Instruction last = last(block);
        return Instructions.goesToLabel(last) ? blockOf(last.target()) : NONE;
    }
}
