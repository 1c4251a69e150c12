package inform.passes.values;

import inform.ir.Instruction;
import inform.ir.Machine;
import inform.ir.Op;
import inform.ir.RoutineCode;
import inform.model.Global;
import inform.model.Label;
import inform.model.Local;
import inform.model.Operand;
import inform.model.Stack;
import inform.model.Value;
import inform.model.Variable;
import inform.passes.basic.Folding;
import inform.passes.code.Insertions;
import inform.passes.code.Instructions;
import inform.passes.flow.Effects;
import inform.passes.flow.FlowGraph;
import inform.passes.whole.ProgramAnalysis;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Objects;

/** Rewrites one routine with what {@link ValueFlow} found: known values, decided tests, and ways past such tests. */
public final class Propagation {
    private static final int MAX_TESTS_SKIPPED = 32;

    private final ProgramAnalysis analysis;
    private final Machine machine;
    private final FlowGraph graph;
    private final ValueFlow flow;

    private final Insertions insertions;
    private final BitSet loopHeads = new BitSet();
    private final int[] reads;
    private boolean changed;

    private Propagation(RoutineCode code, ProgramAnalysis analysis, List<Fact> given) {
        insertions = new Insertions(code);
        this.analysis = analysis;
        machine = analysis.machine();
        graph = new FlowGraph(code);
        flow = new ValueFlow(code, graph, analysis, given);
        for (int block = 0; block < graph.size(); block++) {
            if (graph.taken(block) != FlowGraph.NONE && graph.taken(block) <= block) {
                loopHeads.set(graph.taken(block));
            }
        }
        reads = new int[code.localNames().size()];
        for (Instruction instruction : code.instructionArray()) {
            for (Operand operand : instruction.operands()) {
                if (operand instanceof Local local) {
                    reads[local.index()]++;
                }
            }
        }
    }

    /** Says whether anything changed. */
    public static boolean apply(RoutineCode code, ProgramAnalysis analysis) {
        return apply(code, analysis, List.of());
    }

    static boolean apply(RoutineCode code, ProgramAnalysis analysis, List<Fact> arguments) {
        return new Propagation(code, analysis, arguments).run();
    }

    private boolean run() {
        for (int block = 0; block < graph.size(); block++) {
            Knowledge known = flow.atStart(block);
            if (known != null) {
                insertions.replace(graph.start(block), graph.end(block), rewrite(block, known));
            }
        }
        return changed && insertions.apply();
    }

    private List<Instruction> rewrite(int block, Knowledge known) {
        List<Instruction> out = new ArrayList<>();
        for (int index = graph.start(block); index < graph.end(block); index++) {
            Instruction instruction = graph.instruction(index);
            if (isRedundant(instruction, known)) {
                changed = true;
                continue;
            }
            Instruction improved = substitute(instruction, known);
            flow.step(instruction, known);
            if (instruction.op().shape() == Op.Shape.BRANCH || instruction.op() == Op.JUMP) {
                branch(instruction, improved, known, block, out);
            } else {
                out.add(improved);
            }
        }
        skipTestAfter(block, known, out);
        return out;
    }

    /** Whether it gives a variable the value that it has already. */
    private boolean isRedundant(Instruction instruction, Knowledge known) {
        Variable result = instruction.result();
        if (instruction.op() != Op.COPY
                || result == null
                || result == Stack.TOP
                || instruction.operand(0) == Stack.TOP) {
            return false;
        }
        Value held = known.constant(result);
        return known.original(result) == known.original(instruction.operand(0))
                || held != null && held.equals(known.constant(instruction.operand(0)));
    }

    private Instruction substitute(Instruction instruction, Knowledge known) {
        if (!analysis.effects().isPlain(instruction)) {
            return instruction;
        }
        Instruction best = instruction;
        Instruction fullest = instruction;
        for (int index = 0; index < instruction.operands().length; index++) {
            Operand operand = instruction.operand(index);
            Value constant = operand instanceof Variable ? known.constant(operand) : null;
            Operand better = constant != null ? constant : known.original(operand);
            if (better != operand) {
                fullest = Instructions.withOperand(fullest, index, better);
                Instruction candidate = Instructions.withOperand(best, index, better);
                // A value that only a test has shown frees no assignment, and would make like code differ.
                boolean inferred = analysis.favoursSize() && known.of(operand).same() == null;
                best = (inferred
                                ? machine.sizeOf(candidate) < machine.sizeOf(best)
                                : pays(best, candidate, operand, better))
                        ? candidate
                        : best;
            }
        }
        best = fullest != best && Folding.fold(fullest, machine.wordSize()) != fullest ? fullest : best;
        changed |= best != instruction;
        return best;
    }

    /**
     * A scratch variable, or a local with no other reader, is worth bypassing at some cost, since the copy into it
     * then goes too.
     */
    private boolean pays(Instruction before, Instruction after, Operand old, Operand replacement) {
        if (old == before.result() && analysis.favoursSize()
                || old instanceof Local && replacement instanceof Global global && global.isScratch()) {
            return false;
        }
        return old instanceof Global global && global.isScratch()
                || !analysis.favoursSize()
                || old instanceof Local local && reads[local.index()] == 1
                || machine.sizeOf(after) <= machine.sizeOf(before);
    }

    private void branch(Instruction original, Instruction improved, Knowledge known, int block, List<Instruction> out) {
        Knowledge taken = flow.leaving(original, true, known);
        boolean always = original.op() == Op.JUMP || flow.leaving(original, false, known) == null;
        Label target = taken == null || original.target().returns()
                ? original.target()
                : pastTests(original.target(), taken, block);
        changed |= target != original.target();
        if (original.op() == Op.JUMP || taken != null && !always) {
            out.add(
                    original.op() == Op.JUMP
                            ? Instructions.goTo(target, original.position())
                            : improved.withTarget(target, improved.sense()));
            return;
        }
        changed = true;
        out.addAll(Collections.nCopies(Effects.pops(original), Instructions.discard(original.position())));
        if (taken != null) {
            out.add(Instructions.goTo(target, original.position()));
        }
    }

    /** Where a block falls into a test whose outcome it has just settled, it can jump past the test instead. */
    private void skipTestAfter(int block, Knowledge known, List<Instruction> out) {
        Instruction last = graph.last(block);
        if (last.op() != Op.COPY
                || graph.next(block) == FlowGraph.NONE
                || analysis.favoursSize() && !(last.result() instanceof Local)) {
            return;
        }
        Label label = graph.instruction(graph.start(block + 1)).target();
        Label target = pastTests(label, known, block);
        if (target != label
                && (!analysis.favoursSize()
                        || Instructions.indexOf(graph.last(block + 1), Objects.requireNonNull(last.result())) >= 0)) {
            out.add(Instructions.goTo(target, last.position()));
            changed = true;
        }
    }

    /** Where control gets to from a label, through tests whose outcomes are known. A loop keeps its one way in. */
    private Label pastTests(Label label, Knowledge known, int from) {
        int block = graph.blockOf(label);
        int start = block;
        for (int skipped = 0;
                skipped < MAX_TESTS_SKIPPED && isLoneTest(block) && !(block > from && loopHeads.get(block));
                skipped++) {
            Instruction test = graph.last(block);
            if (flow.leaving(test, true, known) == null) {
                block = graph.next(block);
            } else if (flow.leaving(test, false, known) != null) {
                break;
            } else if (test.target().returns()) {
                return test.target();
            } else {
                block = graph.taken(block);
            }
        }
        return block == start ? label : labelOf(block);
    }

    private boolean isLoneTest(int block) {
        Instruction last = graph.last(block);
        int previous = graph.end(block) - 2;
        return last.op().shape() == Op.Shape.BRANCH
                && Effects.pops(last) == 0
                && (previous < graph.start(block) || graph.instruction(previous).op() == Op.LABEL);
    }

    private Label labelOf(int block) {
        Instruction first = graph.instruction(graph.start(block));
        return first.op() == Op.LABEL ? first.target() : insertions.labelAt(graph.start(block));
    }
}
