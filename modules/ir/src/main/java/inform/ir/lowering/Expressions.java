package inform.ir.lowering;

import inform.ir.CodeBuilder;
import inform.ir.Op;
import inform.model.Operand;
import inform.model.Stack;
import inform.model.Variable;
import inform.model.tree.Expr;
import inform.model.tree.Operator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lowers expressions for their values or their effects. A null result means that the value is not wanted. */
final class Expressions {
    private final RoutineState state;
    private final CodeBuilder out;
    private final StrictChecks checks;
    private final ArrayAccess arrays;
    private final PropertyAccess properties;

    Expressions(RoutineState state) {
        this.state = state;
        this.out = state.out;
        this.checks = new StrictChecks(state);
        this.arrays = new ArrayAccess(state, checks);
        this.properties = new PropertyAccess(state, checks);
    }

    StrictChecks checks() {
        return checks;
    }

    Conditions conditions() {
        return new Conditions(state, this);
    }

    /** Evaluates an expression whose value is used at once, and says where that value is. */
    Operand operand(Expr expr) {
        if (expr instanceof Operand leaf) {
            return RoutineState.resolve(leaf);
        }
        if (expr instanceof Expr.Binary sequence && sequence.operator() == Operator.COMMA) {
            evaluate(sequence.left(), null);
            return operand(sequence.right());
        }
        Variable holder = variableLeftWithValue(expr);
        evaluate(expr, holder == null ? Stack.TOP : null);
        return holder == null ? Stack.TOP : holder;
    }

    /** Evaluates from right to left, so that the values on the stack pop from left to right. */
    Operand[] operands(Expr... exprs) {
        return operands(false, exprs);
    }

    private Operand[] operands(boolean pushesLeaves, Expr[] exprs) {
        int lastEvaluated = 0;
        while (lastEvaluated < exprs.length && exprs[lastEvaluated] instanceof Operand) {
            lastEvaluated++;
        }
        Operand[] operands = new Operand[exprs.length];
        for (int index = exprs.length - 1; index >= 0; index--) {
            if (index <= lastEvaluated || !pushesLeaves && endsAsLeaf(exprs[index])) {
                operands[index] = operand(exprs[index]);
            } else {
                evaluate(exprs[index], Stack.TOP);
                operands[index] = Stack.TOP;
            }
        }
        return operands;
    }

    /**
     * The operands of a call: {@code first} followed by {@code rest}, of which {@code passed} are arguments. Where so
     * many go on the stack, a variable among them is read in its turn rather than last.
     */
    Operand[] ofCall(int passed, List<Expr> rest, Expr... first) {
        // Not Arrays.copyOf, which makes a typed array by reflection.
        Expr[] all = new Expr[first.length + rest.size()];
        System.arraycopy(first, 0, all, 0, first.length);
        for (int index = 0; index < rest.size(); index++) {
            all[first.length + index] = rest.get(index);
        }
        return operands(passed > state.machine.maxDirectArguments(), all);
    }

    /**
     * Whether it comes down to a leaf, which is read last. As with the reference, {@code v = a + b} comes to {@code
     * v}.
     */
    private static boolean endsAsLeaf(Expr expr) {
        if (!(expr instanceof Expr.Binary binary)) {
            return expr instanceof Operand;
        }
        if (binary.operator() == Operator.COMMA) {
            return endsAsLeaf(binary.right());
        }
        return binary.operator() == Operator.ASSIGN
                && binary.left() instanceof Variable
                && !Conditions.isCondition(binary.right())
                && !endsAsLeaf(binary.right());
    }

    private static @Nullable Variable variableLeftWithValue(Expr expr) {
        if (expr instanceof Expr.Binary binary && binary.operator() == Operator.ASSIGN) {
            return binary.left() instanceof Variable variable ? variable : null;
        }
        if (expr instanceof Expr.Unary unary && unary.operand() instanceof Variable variable) {
            Operator operator = unary.operator();
            return operator == Operator.PRE_INCREMENT || operator == Operator.PRE_DECREMENT ? variable : null;
        }
        return null;
    }

    void evaluate(Expr expr, @Nullable Variable result) {
        if (expr instanceof Operand leaf) {
            if (result != null) {
                out.copy(RoutineState.resolve(leaf), result);
            }
        } else if (expr instanceof Expr.Binary binary) {
            binary(binary, result);
        } else if (expr instanceof Expr.Call call) {
            out.compute(Op.CALL, result, ofCall(call.arguments().size(), call.arguments(), call.routine()));
        } else if (expr instanceof Expr.Unary unary) {
            unary(unary, result);
        } else if (expr instanceof Expr.Send send) {
            int passed = 2 + send.arguments().size();
            out.callVeneer("CA__Pr", result, ofCall(passed, send.arguments(), send.receiver(), send.property()));
        } else {
            Expr.SystemCall call = (Expr.SystemCall) expr;
            Operand[] arguments = ofCall(call.arguments().size(), call.arguments());
            new SystemCalls(state, checks).lower(call.function(), arguments, result);
        }
    }

    private void unary(Expr.Unary unary, @Nullable Variable result) {
        switch (unary.operator()) {
            case LOGICAL_NOT -> conditions().evaluate(unary, result);
            case NEGATE -> out.compute(Op.NEGATE, state.orScratch(result), operand(unary.operand()));
            case BITWISE_NOT -> out.compute(Op.NOT, state.orScratch(result), operand(unary.operand()));
            default -> step(unary.operand(), Step.of(unary.operator()), result);
        }
    }

    private void binary(Expr.Binary binary, @Nullable Variable result) {
        Operator operator = binary.operator();
        if (operator.isCondition()) {
            conditions().evaluate(binary, result);
        } else if (operator == Operator.ASSIGN) {
            assign(binary.left(), binary.right(), result);
        } else if (operator == Operator.COMMA) {
            evaluate(binary.left(), null);
            evaluate(binary.right(), result);
        } else {
            compute(binary, operands(binary.left(), binary.right()), state.orScratch(result));
        }
    }

    private void compute(Expr.Binary binary, Operand[] operands, Variable result) {
        switch (binary.operator()) {
            case ADD -> out.compute(Op.ADD, result, operands);
            case SUBTRACT -> out.compute(Op.SUBTRACT, result, operands);
            case MULTIPLY -> out.compute(Op.MULTIPLY, result, operands);
            case BITWISE_AND -> out.compute(Op.AND, result, operands);
            case BITWISE_OR -> out.compute(Op.OR, result, operands);
            case DIVIDE, REMAINDER -> {
                checks.checkDivisor(operands);
                out.compute(binary.operator() == Operator.DIVIDE ? Op.DIVIDE : Op.REMAINDER, result, operands);
            }
            case BYTE_ENTRY, WORD_ENTRY -> arrays.read(binary, operands, result);
            case PROPERTY -> properties.read(binary, operands, result);
            case PROPERTY_ADDRESS, PROPERTY_LENGTH -> properties.locate(binary, operands, result);
            case SUPERCLASS -> out.callVeneer("RA__Sc", result, operands);
            default -> throw new IllegalArgumentException(binary.operator() + " has no value of its own");
        }
    }

    private void assign(Expr place, Expr value, @Nullable Variable result) {
        if (place instanceof Variable variable) {
            evaluate(value, variable);
            evaluate(variable, result);
            return;
        }
        Expr.Binary entry = (Expr.Binary) place;
        Operand[] operands = operands(entry.left(), entry.right(), value);
        if (entry.operator() == Operator.PROPERTY && !properties.isWrittenInline(entry)) {
            properties.writeByCall(entry, operands, result);
            return;
        }
        boolean keepOnStack = result != null && operands[2] == Stack.TOP;
        if (keepOnStack) {
            state.makeReusable(operands);
            out.copy(operands[2], Stack.TOP);
        }
        Operand stored = operands[2];
        if (entry.operator() == Operator.PROPERTY) {
            out.perform(Op.PUT_PROPERTY, operands);
        } else {
            arrays.write(entry, operands);
        }
        if (keepOnStack) {
            state.deliver(result);
        } else {
            evaluate(stored, result);
        }
    }

    private void step(Expr place, Step step, @Nullable Variable result) {
        if (place instanceof Variable variable) {
            if (!step.isPrefix()) {
                evaluate(variable, result);
            }
            step.apply(variable, out);
            if (step.isPrefix()) {
                evaluate(variable, result);
            }
            return;
        }
        Expr.Binary entry = (Expr.Binary) place;
        Operand[] operands = operands(entry.left(), entry.right());
        if (entry.operator() == Operator.PROPERTY) {
            properties.step(entry, operands, step, result);
        } else {
            arrays.step(entry, operands, step, result);
        }
    }
}
