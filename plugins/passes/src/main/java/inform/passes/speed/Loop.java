package inform.passes.speed;

import inform.ir.Instruction;
import inform.ir.Op;
import inform.ir.RoutineCode;
import inform.model.DataArray;
import inform.model.Global;
import inform.model.Label;
import inform.model.Numeral;
import inform.model.Operand;
import inform.model.Stack;
import inform.model.Value;
import inform.passes.flow.Effects;
import inform.passes.flow.FlowGraph;
import inform.passes.whole.ProgramAnalysis;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A run of blocks that ends by going back to its first, and that is entered only by falling into that. */
final class Loop {
    /** A block that runs less often than this, for each turn, would not repay its work being done in advance. */
    private static final double USUAL = 0.45;

    private final FlowGraph graph;
    private final Weights weights;
    private final int head;
    private final int last;
    /** The first block may begin with labels that only code outside goes to. They are no part of the loop. */
    private final int start;

    private Loop(FlowGraph graph, Weights weights, int head, int last) {
        this.graph = graph;
        this.weights = weights;
        this.head = head;
        this.last = last;
        start = IntStream.rangeClosed(head, last)
                .filter(block -> graph.taken(block) == head)
                .map(this::targetOf)
                .min()
                .orElseThrow();
    }

    static @Nullable Loop at(int head, FlowGraph graph, Weights weights) {
        int last = weights.loopEnd(head);
        if (last == FlowGraph.NONE) {
            return null;
        }
        Loop loop = new Loop(graph, weights, head, last);
        for (int block = 0; block < graph.size(); block++) {
            boolean enters = (block < head || block > last) && graph.taken(block) >= head && graph.taken(block) <= last;
            if (enters && (graph.taken(block) != head || loop.targetOf(block) >= loop.start)) {
                return null;
            }
        }
        return loop;
    }

    /** The index of the label, among those of the first block, that a block goes to. */
    private int targetOf(int block) {
        int index = graph.start(head);
        while (graph.instruction(index).target() != graph.last(block).target()) {
            index++;
        }
        return index;
    }

    /** The loops of a routine that have no other within them, the last first. */
    static List<Loop> innermost(FlowGraph graph, Weights weights) {
        List<Loop> loops = new ArrayList<>();
        int nextHead = graph.size();
        for (int head = graph.size() - 1; head >= 0; head--) {
            Loop loop = at(head, graph, weights);
            if (loop != null && loop.last < nextHead) {
                loops.add(loop);
            }
            nextHead = weights.loopEnd(head) == FlowGraph.NONE ? nextHead : head;
        }
        return loops;
    }

    /** The index of its first instruction. */
    int start() {
        return start;
    }

    int end() {
        return graph.end(last);
    }

    List<Instruction> body() {
        return IntStream.range(start(), end()).mapToObj(graph::instruction).toList();
    }

    /** How many turns it takes in one call of its routine. */
    double turns() {
        return weights.of(last);
    }

    /** How often it is begun in one call of its routine. */
    double entries() {
        return IntStream.range(0, head)
                .filter(block -> graph.next(block) == head || graph.taken(block) == head)
                .mapToDouble(weights::of)
                .max()
                .orElse(1);
    }

    /** The test with which each turn begins, if it has nothing to work out first; otherwise null. */
    @Nullable
    Instruction openingTest() {
        Instruction test = graph.last(head);
        boolean alone = graph.instructions(head).stream()
                        .filter(each -> each.op() != Op.LABEL)
                        .count()
                == 1;
        boolean leaves = graph.taken(head) < head || graph.taken(head) > last;
        return alone && leaves && test.op().shape() == Op.Shape.BRANCH ? test : null;
    }

    /** Whether an operand has the same value all through it. */
    boolean keeps(Operand operand, ProgramAnalysis analysis) {
        return stays(operand, body(), analysis);
    }

    /** A copy of it whose own labels are new, and that goes to {@code after} if it runs off its end. */
    List<Instruction> copy(RoutineCode code, Label after) {
        Map<Label, Label> labels = new HashMap<>();
        body().stream()
                .filter(each -> each.op() == Op.LABEL)
                .forEach(mark -> labels.put(mark.target(), code.newLabel()));
        List<Instruction> copy = new ArrayList<>();
        for (Instruction each : body()) {
            copy.add(
                    each.hasTarget()
                            ? each.withTarget(labels.getOrDefault(each.target(), each.target()), each.sense())
                            : each);
        }
        copy.add(Instruction.jump(after, graph.last(last).position()));
        return copy;
    }

    /** The index of an instruction that could be done once before the loop, or -1. */
    int findInvariant(ProgramAnalysis analysis) {
        List<Instruction> body = body();
        boolean memoryStays = !analysis.globals().isInterrupted()
                && body.stream().allMatch(analysis.effects()::onlyReads)
                && body.stream().noneMatch(analysis.globals()::writesExposed);
        for (int block = head; block <= last; block++) {
            for (int index = graph.start(block);
                    index < graph.end(block) && weights.of(block) >= USUAL * weights.of(head);
                    index++) {
                Instruction instruction = graph.instruction(index);
                if (canRunEarly(instruction, memoryStays, block == head)
                        && Arrays.stream(instruction.operands()).allMatch(operand -> stays(operand, body, analysis))) {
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

    private static boolean stays(Operand operand, List<Instruction> body, ProgramAnalysis analysis) {
        return operand instanceof Value
                || operand != Stack.TOP
                        && body.stream()
                                .noneMatch(instruction ->
                                        Effects.written(instruction).contains(operand)
                                                || operand instanceof Global global
                                                        && analysis.globals().mayChange(instruction, global));
    }
}
