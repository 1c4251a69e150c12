package inform.passes.values;

import inform.ir.Exposure.Part;
import inform.ir.Instruction;
import inform.ir.Op;
import inform.ir.RoutineCode;
import inform.model.Global;
import inform.model.Local;
import inform.model.Numeral;
import inform.model.Operand;
import inform.model.Stack;
import inform.model.Variable;
import inform.passes.flow.Effects;
import inform.passes.flow.FlowGraph;
import inform.passes.whole.ProgramAnalysis;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Finds what is known of each variable at the start of each block, by running the routine on facts until they settle.
 */
final class ValueFlow {
    /** After this many changes at a loop's head, a range that grows goes straight to the end of the word. */
    private static final int PATIENCE = 6;

    private static final Knowledge.Widening AS_GROWN = (index, old, grown) -> grown;

    private final ProgramAnalysis analysis;
    private final FlowGraph graph;
    private final Variables variables;
    private final Arithmetic arithmetic;
    private final Tests tests;
    private final @Nullable Knowledge[] atStart;
    private final int[] returns;
    private final BitSet pending = new BitSet();

    /** The facts that are given hold of the first locals when the routine begins. */
    ValueFlow(RoutineCode code, FlowGraph graph, ProgramAnalysis analysis, List<Fact> given) {
        this.analysis = analysis;
        this.graph = graph;
        variables = new Variables(code);
        boolean classesStay = !analysis.exposure().exposes(Part.CLASS_TREE);
        arithmetic = new Arithmetic(analysis.code().program(), analysis.machine(), classesStay);
        tests = new Tests(analysis.code().program().world(), classesStay);
        atStart = new Knowledge[graph.size()];
        returns = new int[graph.size()];
        Knowledge atEntry = new Knowledge(variables, arithmetic);
        for (int index = analysis.calls().mostArguments(code.routine());
                index < code.localNames().size();
                index++) {
            atEntry.assign(Local.of(index), arithmetic.of(Numeral.ZERO));
        }
        for (int index = 0; index < Math.min(given.size(), code.localNames().size()); index++) {
            atEntry.assign(Local.of(index), given.get(index));
        }
        reach(0, atEntry, false);
        for (int block = 0; block >= 0; block = pending.nextSetBit(0)) {
            pending.clear(block);
            visit(block);
        }
    }

    Arithmetic arithmetic() {
        return arithmetic;
    }

    /** A copy of what is known at a block's start; null if the block never runs. */
    @Nullable
    Knowledge atStart(int block) {
        Knowledge known = atStart[block];
        return known == null ? null : known.copy();
    }

    private void visit(int block) {
        Knowledge known = Objects.requireNonNull(atStart(block));
        for (int index = graph.start(block); index < graph.end(block); index++) {
            step(graph.instruction(index), known);
        }
        Instruction last = graph.last(block);
        int next = graph.next(block);
        int taken = graph.taken(block);
        if (next != FlowGraph.NONE) {
            reach(next, leaving(last, false, known), false);
        }
        if (taken != FlowGraph.NONE) {
            reach(taken, leaving(last, true, known), taken <= block);
        }
    }

    /** What is known on one way out of a block whose last instruction has been stepped; null if it is never used. */
    @Nullable
    Knowledge leaving(Instruction last, boolean taken, Knowledge known) {
        if (last.op().shape() != Op.Shape.BRANCH) {
            return known;
        }
        Knowledge after = tests.after(last, taken, known);
        if (after != null && analysis.globals().isInterrupted()) {
            forgetChangedBy(last, after);
        }
        return after;
    }

    private void reach(int block, @Nullable Knowledge known, boolean backwards) {
        if (known == null) {
            return;
        }
        Knowledge before = atStart[block];
        if (before == null) {
            atStart[block] = known.copy();
            pending.set(block);
        } else if (before.merge(
                known, backwards ? (index, old, grown) -> widen(index, old, grown, returns[block]) : AS_GROWN)) {
            returns[block] += backwards ? 1 : 0;
            pending.set(block);
        }
    }

    private Fact widen(int index, Fact old, Fact grown, int rounds) {
        int low = grown.low();
        int high = grown.high();
        if (low < old.low()) {
            low = rounds < PATIENCE
                    ? variables.boundTowards(index, low, arithmetic.unknown.low())
                    : arithmetic.unknown.low();
        }
        if (high > old.high()) {
            high = rounds < PATIENCE
                    ? variables.boundTowards(index, high, arithmetic.unknown.high())
                    : arithmetic.unknown.high();
        }
        return new Fact(grown.same(), low, high, grown.kinds());
    }

    /** Turns what is known before an instruction into what is known after it. */
    void step(Instruction instruction, Knowledge known) {
        Fact result = resultOf(instruction, known);
        if (!analysis.effects().onlyReads(instruction) || analysis.globals().isInterrupted()) {
            forgetChangedBy(instruction, known);
        }
        if (instruction.op() == Op.COPY
                && result.same() != null
                && known.original(instruction.operand(0)) == instruction.result()) {
            return;
        }
        for (Variable variable : Effects.written(instruction)) {
            known.assign(variable, result);
        }
    }

    private void forgetChangedBy(Instruction instruction, Knowledge known) {
        for (int index = variables.firstGlobal(); index < variables.count(); index++) {
            if (known.concerns(index) && analysis.globals().mayChange(instruction, (Global) variables.get(index))) {
                known.assign(variables.get(index), arithmetic.unknown);
            }
        }
    }

    Fact resultOf(Instruction instruction, Knowledge known) {
        Operand[] operands = instruction.operands();
        if (instruction.result() == null || instruction.op().shape() == Op.Shape.EFFECT) {
            return arithmetic.unknown;
        }
        Fact first = known.of(operands[0]);
        if (instruction.op() == Op.COPY) {
            return operands[0] == Stack.TOP ? first : first.withSame(operands[0]);
        }
        return arithmetic.result(instruction.op(), first, known.of(operands[operands.length - 1]));
    }
}
