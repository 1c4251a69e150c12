package inform.passes.values;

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
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;

/** Numbers the variables that one routine mentions, and notes the bounds that it compares each with. */
final class Variables {
    private final int locals;
    private final List<Variable> all = new ArrayList<>();

    /** By a global's number, one more than its index. */
    private int[] globalIndexes = {};

    private final Map<Integer, TreeSet<Integer>> bounds = new HashMap<>();

    Variables(RoutineCode code) {
        locals = code.localNames().size();
        for (int index = 0; index < code.localNames().size(); index++) {
            all.add(Local.of(index));
        }
        for (Instruction instruction : code.instructionArray()) {
            for (Operand operand : instruction.operands()) {
                add(operand);
            }
            for (Variable written : Effects.written(instruction)) {
                add(written);
            }
            noteBound(instruction);
        }
    }

    private void add(Operand operand) {
        if (!(operand instanceof Global global)) {
            return;
        }
        if (global.number() >= globalIndexes.length) {
            globalIndexes = Arrays.copyOf(globalIndexes, global.number() + 1);
        }
        if (globalIndexes[global.number()] == 0) {
            all.add(global);
            globalIndexes[global.number()] = all.size();
        }
    }

    private void noteBound(Instruction test) {
        if ((test.op() == Op.IF_LESS || test.op() == Op.IF_GREATER)
                && test.operand(0) instanceof Variable variable
                && variable != Stack.TOP
                && test.operand(1) instanceof Numeral bound) {
            int other = bound.value() + (test.op() == Op.IF_LESS ? -1 : 1);
            bounds.computeIfAbsent(indexOf(variable), index -> new TreeSet<>()).addAll(List.of(bound.value(), other));
        }
    }

    int count() {
        return all.size();
    }

    Variable get(int index) {
        return all.get(index);
    }

    /** The index of the first global. The locals come before it. */
    int firstGlobal() {
        return locals;
    }

    int indexOf(Variable variable) {
        return variable instanceof Local local ? local.index() : globalIndexes[((Global) variable).number()] - 1;
    }

    /** The nearest bound of a variable's at or beyond a value, in the direction of {@code limit}; else the limit. */
    int boundTowards(int index, int value, int limit) {
        TreeSet<Integer> known = bounds.get(index);
        Integer bound = known == null ? null : limit > 0 ? known.ceiling(value) : known.floor(value);
        return bound == null ? limit : limit > 0 ? Math.min(bound, limit) : Math.max(bound, limit);
    }
}
