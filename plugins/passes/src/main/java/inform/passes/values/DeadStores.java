package inform.passes.values;

import inform.ir.Instruction;
import inform.ir.Machine;
import inform.ir.Op;
import inform.ir.RoutineCode;
import inform.model.Global;
import inform.model.Stack;
import inform.model.Variable;
import inform.passes.code.Edit;
import inform.passes.code.Instructions;
import inform.passes.code.Renaming;
import inform.passes.flow.Effects;
import inform.passes.flow.FlowGraph;
import inform.passes.flow.Liveness;
import inform.passes.whole.ProgramAnalysis;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Removes the work of computing values that are never read, and moves a value that is read at once to the stack. */
public final class DeadStores {
    private final ProgramAnalysis analysis;
    private final Liveness liveness;
    private final Edit edit;

    private DeadStores(RoutineCode code, ProgramAnalysis analysis, FlowGraph graph) {
        this.analysis = analysis;
        this.liveness = analysis.liveness(graph);
        this.edit = new Edit(code);
    }

    /** Says whether anything changed. */
    public static boolean apply(RoutineCode code, ProgramAnalysis analysis) {
        FlowGraph graph = new FlowGraph(code);
        DeadStores stores = new DeadStores(code, analysis, graph);
        for (int block = 0; block < graph.size(); block++) {
            stores.sweep(graph.start(block), graph.end(block), stores.liveness.atEnd(block));
        }
        return stores.edit.apply();
    }

    private void sweep(int start, int end, BitSet live) {
        for (int index = end - 1; index >= start; index--) {
            Instruction instruction = Objects.requireNonNull(edit.get(index));
            Variable result = instruction.result();
            if (result != null
                    && (!liveness.isLive(result, live)
                            || result instanceof Global global
                                    && !global.isScratch()
                                    && analysis.globals().isUnread(global))) {
                instruction = withoutResult(instruction);
            }
            if (instruction != null && index > start) {
                instruction = takeFromStack(instruction, index - 1, live);
            }
            edit.set(index, instruction);
            if (instruction != null) {
                liveness.stepBack(instruction, live);
            }
        }
    }

    private static @Nullable Instruction withoutResult(Instruction instruction) {
        if (instruction.op() == Op.CALL) {
            return instruction.withResult(null);
        }
        int pops = Effects.pops(instruction);
        if (!Effects.isDispensable(instruction) || pops > 1) {
            return instruction;
        }
        return pops == 0 ? null : Instructions.discard(instruction.position());
    }

    /** Passes the previous instruction's result on the stack, if this is its only reader. That may free a local. */
    private Instruction takeFromStack(Instruction reader, int previousIndex, BitSet liveAfter) {
        Instruction previous = Objects.requireNonNull(edit.get(previousIndex));
        List<Variable> written = Effects.written(previous);
        if (written.size() != 1 || !canPop(reader) || !analysis.effects().isPlain(previous)) {
            return reader;
        }
        Variable carrier = written.get(0);
        int place = Instructions.indexOf(reader, carrier);
        int firstPop = Instructions.indexOf(reader, Stack.TOP);
        boolean spent = liveness.slot(carrier) != Liveness.UNTRACKED
                && (reader.result() == carrier || !liveness.isLive(carrier, liveAfter));
        if (!spent || Instructions.count(reader, carrier) != 1 || firstPop >= 0 && firstPop < place) {
            return reader;
        }
        Instruction pushing = Renaming.result(previous, Stack.TOP);
        Instruction popping = Instructions.withOperand(reader, place, Stack.TOP);
        Machine machine = analysis.machine();
        if (previous.op() != Op.COPY
                && reader.op() != Op.COPY
                && machine.sizeOf(pushing) + machine.sizeOf(popping)
                        > machine.sizeOf(previous) + machine.sizeOf(reader)) {
            return reader;
        }
        edit.set(previousIndex, pushing);
        return popping;
    }

    private boolean canPop(Instruction reader) {
        return reader.op() != Op.IF_OBJECT
                && reader.op() != Op.READ
                && analysis.effects().isPlain(reader);
    }
}
