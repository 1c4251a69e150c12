package inform.passes.locals;

import inform.ir.Instruction;
import inform.ir.RoutineCode;
import inform.model.Local;
import inform.model.Numeral;
import inform.model.Operand;
import inform.model.Stack;
import inform.model.Variable;
import inform.passes.code.Instructions;
import inform.passes.code.Renaming;
import inform.passes.flow.FlowGraph;
import inform.passes.flow.Liveness;
import inform.passes.whole.ProgramAnalysis;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The arguments that one routine needs, given every call of it. */
final class Signature {
    private final RoutineCode code;
    private final boolean allCallsKnown;
    private final BitSet read = new BitSet();
    private final BitSet varying = new BitSet();
    private final BitSet stacked = new BitSet();
    private final BitSet dropped = new BitSet();
    private final @Nullable Operand[] values;

    Signature(RoutineCode code, ProgramAnalysis analysis) {
        this.code = code;
        // Later passes rely on what the veneer's arguments mean.
        allCallsKnown = !analysis.calls().isAddressTaken(code.routine())
                && !code.routine().isOurs();
        values = new Operand[code.localNames().size()];
        Liveness liveness = analysis.liveness(new FlowGraph(code));
        for (int index = 0; index < values.length; index++) {
            read.set(index, liveness.isLive(Local.of(index), liveness.atStart(0)));
        }
    }

    void note(Instruction call) {
        for (int index = 0; index < values.length; index++) {
            Operand argument = index + 1 < call.operands().length ? call.operand(index + 1) : Numeral.ZERO;
            if (argument instanceof Variable || values[index] != null && !argument.equals(values[index])) {
                varying.set(index);
            }
            if (argument == Stack.TOP) {
                stacked.set(index);
            }
            values[index] = argument;
        }
    }

    /** Moves the locals that need no argument behind the others, and has the routine set those that are constant. */
    void settle() {
        List<Instruction> body = new ArrayList<>();
        for (int index = 0; index < values.length && allCallsKnown; index++) {
            dropped.set(index, !stacked.get(index) && !(read.get(index) && varying.get(index)));
            Operand value = values[index];
            if (dropped.get(index) && read.get(index) && value != null && !Numeral.is(value, 0)) {
                body.add(Instructions.copy(
                        value, Local.of(index), code.instructions().get(0).position()));
            }
        }
        if (dropped.isEmpty()) {
            return;
        }
        List<Integer> order = new ArrayList<>();
        for (int index = 0; index < values.length; index++) {
            order.add(index);
        }
        order.sort(Comparator.comparing(dropped::get));
        body.addAll(code.instructions());
        body.replaceAll(instruction -> Renaming.operands(
                instruction,
                operand -> operand instanceof Local local ? Local.of(order.indexOf(local.index())) : operand));
        code.setInstructions(body);
        code.setLocalNames(order.stream().map(code.localNames()::get).toList());
    }

    Instruction trim(Instruction call) {
        List<Operand> operands = new ArrayList<>(List.of(call.operand(0)));
        int needed = 1;
        for (int index = 0; index + 1 < call.operands().length; index++) {
            Operand argument = call.operand(index + 1);
            // A surplus argument on the stack must still be popped, and must not slide into a local's place.
            if (argument == Stack.TOP && index >= values.length) {
                operands.addAll(Collections.nCopies(Math.max(0, values.length + 1 - operands.size()), Numeral.ZERO));
            }
            if (!dropped.get(index)) {
                operands.add(argument == Stack.TOP || read.get(index) ? argument : Numeral.ZERO);
                needed = Numeral.is(operands.get(operands.size() - 1), 0) ? needed : operands.size();
            }
        }
        return call.withOperands(operands.subList(0, needed).toArray(new Operand[0]));
    }
}
