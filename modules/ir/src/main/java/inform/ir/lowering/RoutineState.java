package inform.ir.lowering;

import inform.ir.CodeBuilder;
import inform.ir.Machine;
import inform.ir.Op;
import inform.model.ForwardReference;
import inform.model.Global;
import inform.model.Operand;
import inform.model.Stack;
import inform.model.Symbol;
import inform.model.Value;
import inform.model.Variable;
import inform.model.World;
import inform.model.tree.Expr;
import org.jspecify.annotations.Nullable;

/** What the parts of lowering share while they work on one routine, and the handling of operands that all need. */
final class RoutineState {
    final CodeBuilder out;
    final Machine machine;
    final World world;
    final boolean strict;
    final boolean inVeneer;
    private final Global[] scratch;

    RoutineState(Lowering lowering, CodeBuilder out, boolean strict, boolean inVeneer) {
        this.out = out;
        this.machine = lowering.machine;
        this.world = lowering.program.world();
        this.scratch = lowering.scratch;
        this.strict = strict;
        this.inVeneer = inVeneer;
    }

    Global scratch(int index) {
        return scratch[index];
    }

    /** A leaf of a tree as an instruction's operand. */
    static Operand resolve(Operand leaf) {
        return leaf instanceof Value value ? value.resolve() : leaf;
    }

    /** The value of an expression that was a known constant where it was written; otherwise null. */
    static @Nullable Value knownValue(Expr expr) {
        Expr meaning = expr;
        while (meaning instanceof Symbol symbol) {
            meaning = symbol.meaning();
        }
        return meaning instanceof Value value && !(value instanceof ForwardReference) ? value.resolve() : null;
    }

    /** An operand that can be read more than once: one on the stack is popped into this scratch variable. */
    Operand reusable(Operand operand, int scratchIndex) {
        if (operand != Stack.TOP) {
            return operand;
        }
        out.copy(operand, scratch[scratchIndex]);
        return scratch[scratchIndex];
    }

    /** Makes each operand reusable, in the scratch variable of its own index. */
    void makeReusable(Operand[] operands) {
        for (int index = 0; index < operands.length; index++) {
            operands[index] = reusable(operands[index], index);
        }
    }

    /** Drops an operand that will not be used. */
    void discard(Operand operand) {
        if (operand == Stack.TOP) {
            out.perform(Op.DISCARD, operand);
        }
    }

    /** Pushes an operand that is in a scratch variable, because a call is about to overwrite those. */
    void save(Operand operand) {
        if (operand instanceof Global global && global.isScratch()) {
            out.copy(global, Stack.TOP);
        }
    }

    /** Undoes {@link #save}. */
    void restore(Operand operand) {
        if (operand instanceof Global global && global.isScratch()) {
            out.compute(Op.COPY, global, Stack.TOP);
        }
    }

    /** Moves a value that is on the stack to where it is wanted, if anywhere. */
    void deliver(@Nullable Variable result) {
        if (result != null && result != Stack.TOP) {
            out.compute(Op.COPY, result, Stack.TOP);
        }
    }

    /** Somewhere to put a result: where it is wanted, or a scratch variable if it is not. */
    Variable orScratch(@Nullable Variable result) {
        return result != null ? result : scratch[0];
    }
}
