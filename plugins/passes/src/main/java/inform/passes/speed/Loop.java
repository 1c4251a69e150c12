package inform.passes.speed;

import inform.ir.Instruction;
import inform.ir.Op;
import inform.model.DataArray;
import inform.model.Global;
import inform.model.Numeral;
import inform.model.Operand;
import inform.model.Stack;
import inform.model.Value;
import inform.passes.flow.Effects;
import inform.passes.flow.FlowGraph;
import inform.passes.whole.Survey;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A run of blocks that ends by going back to its first, and that is entered only by falling into that. */
final class Loop {
    /** A block that runs less often than this, for each turn, would not repay its work being done in advance. */
    private static final double USUAL = 0.45;

    private final FlowGraph graph;
    private final Weights weights;
    private final int head;
    private final int last;

    private Loop(FlowGraph graph, Weights weights, int head, int last) {
        this.graph = graph;
        this.weights = weights;
        this.head = head;
        this.last = last;
    }

    static @Nullable Loop at(int head, FlowGraph graph, Weights weights) {
        int last = weights.loopEnd(head);
        if (last == FlowGraph.NONE) {
            return null;
        }
        for (int block = 0; block < graph.size(); block++) {
            if ((block < head || block > last) && graph.taken(block) >= head && graph.taken(block) <= last) {
                return null;
            }
        }
        return new Loop(graph, weights, head, last);
    }

    /** The index of an instruction that could be done once before the loop, or -1. */
    int findInvariant(Survey survey) {
        List<Instruction> body = new ArrayList<>();
        for (int block = head; block <= last; block++) {
            body.addAll(graph.instructions(block));
        }
        boolean memoryStays = !survey.globals().isInterrupted()
                && body.stream().allMatch(survey.effects()::onlyReads)
                && body.stream().noneMatch(survey.globals()::writesExposed);
        for (int block = head; block <= last; block++) {
            for (int index = graph.start(block);
                    index < graph.end(block) && weights.of(block) >= USUAL * weights.of(head);
                    index++) {
                Instruction instruction = graph.instruction(index);
                if (canRunEarly(instruction, memoryStays, block == head)
                        && Arrays.stream(instruction.operands()).allMatch(operand -> stays(operand, body, survey))) {
                    return index;
                }
            }
        }
        return -1;
    }

    /** A read may fail, so it must be one that the loop would have begun with, or that is sure to be valid. */
    private static boolean canRunEarly(Instruction instruction, boolean memoryStays, boolean alwaysRuns) {
        Op op = instruction.op();
        if (op == Op.DIVIDE || op == Op.REMAINDER) {
            return instruction.operand(1) instanceof Numeral divisor && divisor.value() > 0;
        }
        if (op.shape() != Op.Shape.READ) {
            return op.shape() == Op.Shape.PURE && op != Op.COPY;
        }
        boolean firstEntry = instruction.operand(0) instanceof DataArray array
                && array.length() > 0
                && Numeral.is(instruction.operand(instruction.operands().length - 1), 0);
        return memoryStays && (alwaysRuns || firstEntry);
    }

    private static boolean stays(Operand operand, List<Instruction> body, Survey survey) {
        return operand instanceof Value
                || operand != Stack.TOP
                        && body.stream()
                                .noneMatch(instruction ->
                                        Effects.written(instruction).contains(operand)
                                                || operand instanceof Global global
                                                        && survey.globals().mayChange(instruction, global));
    }
}
