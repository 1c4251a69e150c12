package inform.passes.flow;

import inform.ir.Instruction;
import inform.ir.Op;
import inform.ir.RoutineCode;
import inform.passes.code.Instructions;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/** How a routine uses its call frame, which decides whether its code can be moved to another. */
public final class Frames {
    private static final int UNSEEN = -1;

    private Frames() {}

    /** Whether it may be able to tell a missing argument from a zero, or a surplus one from none. */
    public static boolean countsArguments(RoutineCode code) {
        return code.isOpaque()
                || code.routine().definition().takesStackArguments()
                || code.instructions().stream()
                        .anyMatch(instruction -> instruction.op() == Op.IF_GIVEN
                                || instruction.op() == Op.ASSEMBLY
                                        && instruction.hasTarget()
                                        && Effects.usesFrame(instruction));
    }

    /** Whether it pops just what it pushes on every path, and could equally run in another routine's frame. */
    public static boolean isSelfContained(RoutineCode code) {
        if (code.isOpaque() || code.routine().definition().takesStackArguments()) {
            return false;
        }
        FlowGraph graph = new FlowGraph(code);
        int[] depths = new int[graph.size()];
        Arrays.fill(depths, 1, depths.length, UNSEEN);
        Deque<Integer> pending = new ArrayDeque<>(List.of(0));
        while (!pending.isEmpty()) {
            int block = pending.pop();
            int depth = depthAfter(graph, block, depths[block]);
            if (depth == UNSEEN) {
                return false;
            }
            for (int successor : new int[] {graph.next(block), graph.taken(block)}) {
                if (successor != FlowGraph.NONE && depths[successor] == UNSEEN) {
                    depths[successor] = depth;
                    pending.push(successor);
                } else if (successor != FlowGraph.NONE && depths[successor] != depth) {
                    return false;
                }
            }
        }
        return true;
    }

    private static int depthAfter(FlowGraph graph, int block, int depthBefore) {
        int depth = depthBefore;
        for (int index = graph.start(block); index < graph.end(block); index++) {
            Instruction instruction = graph.instruction(index);
            depth -= Effects.pops(instruction);
            boolean unknown = instruction.op() == Op.ASSEMBLY && Effects.usesFrame(instruction);
            if (depth < 0 || unknown || depth > 0 && Instructions.mayReturn(instruction)) {
                return UNSEEN;
            }
            depth += Effects.pushes(instruction);
        }
        return depth;
    }
}
