package inform.passes.share;

import inform.ir.Instruction;
import inform.ir.Machine;
import inform.ir.Op;
import inform.ir.RoutineCode;
import inform.model.Label;
import inform.model.Operand;
import inform.passes.code.Insertions;
import inform.passes.code.Instructions;
import inform.passes.flow.FlowGraph;
import inform.passes.flow.Liveness;
import inform.passes.values.Tidying;
import inform.passes.whole.ProgramAnalysis;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A routine from which stretches of code may be taken, and the calls that are to replace them. */
final class Host {
    final RoutineCode code;
    final List<Instruction> instructions;
    final Liveness liveness;
    private final BitSet[] liveBefore;
    private final int[] labelPlaces;
    private final int[] labelUses;

    /** By start, then by length. A stretch is asked about many times, with different holes. */
    private final @Nullable Boundary[][] boundaries;

    private final Insertions insertions;

    Host(RoutineCode code, ProgramAnalysis analysis) {
        this.code = code;
        insertions = new Insertions(code);
        instructions = code.instructions();
        liveness = analysis.liveness(new FlowGraph(code));
        liveBefore = liveness.beforeEach();
        labelPlaces = Instructions.labelPlaces(code);
        boundaries = new Boundary[instructions.size()][0];
        labelUses = new int[code.labelCount()];
        instructions.stream()
                .filter(Instructions::goesToLabel)
                .forEach(branch -> labelUses[branch.target().id()]++);
    }

    /** Whether it is a local or a scratch variable, which a new routine would have to have its own copy of. */
    boolean isPrivate(Operand operand) {
        return liveness.slot(operand) != Liveness.UNTRACKED;
    }

    BitSet liveBefore(int index) {
        return index < liveBefore.length ? liveBefore[index] : new BitSet();
    }

    int placeOf(Label label) {
        return labelPlaces[label.id()];
    }

    int usesOf(Label label) {
        return labelUses[label.id()];
    }

    /** Whether going to a label is the same as falling into the instruction at this index. */
    boolean isAt(Label label, int index) {
        for (int next = index;
                next < instructions.size() && instructions.get(next).op() == Op.LABEL;
                next++) {
            if (instructions.get(next).target() == label) {
                return true;
            }
        }
        return false;
    }

    /** Null if the stretch could not be a routine, whatever its arguments. */
    @Nullable
    Boundary boundaryOf(int start, int end) {
        int length = end - start;
        if (length >= boundaries[start].length) {
            boundaries[start] = Arrays.copyOf(boundaries[start], length * 2);
        }
        Boundary known = boundaries[start][length];
        if (known == null) {
            known = new Boundary(this, start, end);
            boundaries[start][length] = known;
        }
        return known.isUsable ? known : null;
    }

    void replace(int start, int end, List<Instruction> replacement) {
        insertions.replace(start, end, replacement);
    }

    /** Gives the routine its new instructions. */
    void finish(Machine machine) {
        if (insertions.apply()) {
            Tidying.simplify(code, machine);
        }
    }
}
