package inform.ir.lowering;

import inform.ir.CodeBuilder;
import inform.ir.Op;
import inform.model.DataArray;
import inform.model.Displaced;
import inform.model.Global;
import inform.model.Label;
import inform.model.Numeral;
import inform.model.Operand;
import inform.model.Stack;
import inform.model.Variable;
import inform.model.tree.SystemFunction;
import org.jspecify.annotations.Nullable;

/** Lowers the built-in functions, whose arguments have been evaluated. */
final class SystemCalls {
    private final RoutineState state;
    private final CodeBuilder out;
    private final StrictChecks checks;

    SystemCalls(RoutineState state, StrictChecks checks) {
        this.state = state;
        this.out = state.out;
        this.checks = checks;
    }

    void lower(SystemFunction function, Operand[] arguments, @Nullable Variable wanted) {
        Variable result = state.orScratch(wanted);
        Operand first = arguments[0];
        switch (function) {
            case PARENT -> out.compute(Op.PARENT, result, checks.instance(first, StrictChecks.FINDING_PARENT));
            case CHILD -> out.compute(Op.CHILD, result, checks.instance(first, StrictChecks.FINDING_CHILD));
            case ELDEST -> out.compute(Op.CHILD, result, checks.instance(first, StrictChecks.FINDING_ELDEST));
            case SIBLING -> out.compute(Op.SIBLING, result, checks.instance(first, StrictChecks.FINDING_SIBLING));
            case YOUNGER -> out.compute(Op.SIBLING, result, checks.instance(first, StrictChecks.FINDING_YOUNGER));
            case CHILDREN -> countChildren(checks.instance(first, StrictChecks.COUNTING_CHILDREN), result);
            case YOUNGEST -> findYoungest(checks.instance(first, StrictChecks.FINDING_YOUNGEST), result);
            case ELDER -> findElder(checks.instance(first, StrictChecks.FINDING_ELDER), result);
            case METACLASS -> out.callVeneer("Meta__class", wanted, first);
            case RANDOM -> out.compute(Op.RANDOM, result, first);
            case RANDOM_ENTRY -> pickEntry((DataArray) first, result);
            case INDIRECT -> out.compute(Op.CALL, wanted, arguments);
            case GLK -> out.compute(Op.GLK, wanted, arguments);
        }
    }

    private void pickEntry(DataArray choices, Variable result) {
        out.compute(Op.RANDOM, Stack.TOP, Numeral.of(choices.length()));
        // The random number counts from 1.
        out.compute(Op.LOAD_WORD, result, new Displaced(choices, -state.machine.wordSize()), Stack.TOP);
    }

    private void countChildren(Operand object, Variable result) {
        Global count = state.scratch(0);
        Global child = state.scratch(1);
        Label next = out.newLabel();
        Label done = out.newLabel();
        out.compute(Op.CHILD, child, object);
        out.copy(Numeral.ZERO, count);
        out.branch(Op.IF_ZERO, true, done, child);
        out.mark(next);
        out.compute(Op.ADD, count, count, Numeral.ONE);
        out.compute(Op.SIBLING, child, child);
        out.branch(Op.IF_ZERO, false, next, child);
        out.mark(done);
        out.copy(count, result);
    }

    private void findYoungest(Operand object, Variable result) {
        Global youngest = state.scratch(0);
        Global child = state.scratch(1);
        Label next = out.newLabel();
        Label done = out.newLabel();
        out.compute(Op.CHILD, child, object);
        out.mark(next);
        out.copy(child, youngest);
        out.branch(Op.IF_ZERO, true, done, child);
        out.compute(Op.SIBLING, child, child);
        out.branch(Op.IF_ZERO, false, next, child);
        out.mark(done);
        out.copy(youngest, result);
    }

    private void findElder(Operand operand, Variable result) {
        Operand object = state.reusable(operand, 0);
        Global child = state.scratch(1);
        Global elder = state.scratch(2);
        Label next = out.newLabel();
        Label done = out.newLabel();
        out.copy(Numeral.ZERO, elder);
        out.compute(Op.PARENT, child, object);
        out.branch(Op.IF_ZERO, true, done, child);
        out.compute(Op.CHILD, child, child);
        out.mark(next);
        out.branch(Op.IF_EQUAL, true, done, child, object);
        out.copy(child, elder);
        out.compute(Op.SIBLING, child, child);
        out.jump(next);
        out.mark(done);
        out.copy(elder, result);
    }
}
