package inform.passes.flow;

import inform.ir.Instruction;
import inform.ir.Op;
import inform.ir.RoutineCode;
import inform.model.Label;
import inform.passes.code.Instructions;
import java.util.Arrays;
import java.util.List;

/** A routine's basic blocks, numbered in order, and the ways between them. */
public final class FlowGraph {
    /** Where a block has no such successor. */
    public static final int NONE = -1;

    private final Instruction[] instructions;
    private final int[] starts;
    private final int[] blockOfLabel;
    private final int[] next;
    private final int[] taken;
    private int size;

    public FlowGraph(RoutineCode code) {
        instructions = code.instructionArray();
        starts = new int[instructions.length + 1];
        blockOfLabel = new int[code.labelCount()];
        boolean ended = true;
        for (int index = 0; index < instructions.length; index++) {
            Instruction instruction = instructions[index];
            boolean isLabel = instruction.op() == Op.LABEL;
            if (ended || isLabel && instructions[index - 1].op() != Op.LABEL) {
                starts[size++] = index;
            }
            if (isLabel) {
                blockOfLabel[instruction.target().id()] = size - 1;
            }
            ended = !isLabel && (instruction.hasTarget() || instruction.endsFlow());
        }
        starts[size] = instructions.length;
        next = new int[size];
        taken = new int[size];
        for (int block = 0; block < size; block++) {
            Instruction last = last(block);
            next[block] = block + 1 < size && !last.endsFlow() ? block + 1 : NONE;
            taken[block] = Instructions.goesToLabel(last) ? blockOf(last.target()) : NONE;
        }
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
        return instructions[index];
    }

    public List<Instruction> instructions(int block) {
        return Arrays.asList(instructions).subList(start(block), end(block));
    }

    public Instruction last(int block) {
        return instructions[end(block) - 1];
    }

    /** The block that holds the instruction with this index. */
    public int blockAt(int index) {
        int found = Arrays.binarySearch(starts, 0, size, index);
        return found >= 0 ? found : -found - 2;
    }

    public int blockOf(Label label) {
        return blockOfLabel[label.id()];
    }

    /** The block that control falls into from this one. */
    public int next(int block) {
        return next[block];
    }

    /** The block that this one's jump or branch goes to. */
    public int taken(int block) {
        return taken[block];
    }
}
