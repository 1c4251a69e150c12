package inform.ir.lowering;

import inform.ir.CodeBuilder;
import inform.ir.Op;
import inform.model.Global;
import inform.model.Numeral;
import inform.model.Operand;
import inform.model.Variable;
import inform.model.tree.Expr;
import inform.model.tree.Operator;
import org.jspecify.annotations.Nullable;

/**
 * Lowers {@code .}, {@code .&} and {@code .#}: inline for a known common property if the machine can, else by the
 * veneer.
 */
final class PropertyAccess {
    private final RoutineState state;
    private final CodeBuilder out;
    private final StrictChecks checks;

    PropertyAccess(RoutineState state, StrictChecks checks) {
        this.state = state;
        this.out = state.out;
        this.checks = checks;
    }

    /** The veneer is what handles the other cases, so in it every property counts as common. */
    private boolean isNative(Expr.Binary access) {
        return state.machine.hasCommonPropertyOps()
                && (state.inVeneer
                        || RoutineState.knownValue(access.right()) instanceof Numeral property
                                && property.value() > 0
                                && property.value() < state.world.firstIndividualProperty());
    }

    void read(Expr.Binary access, Operand[] operands, Variable result) {
        if (!isNative(access)) {
            out.callVeneer("RV__Pr", result, operands);
        } else if (state.strict) {
            out.callVeneer("RT__ChPR", result, operands);
        } else {
            out.compute(Op.GET_PROPERTY, result, operands);
        }
    }

    /** A property's address or length. */
    void locate(Expr.Binary access, Operand[] operands, Variable result) {
        boolean address = access.operator() == Operator.PROPERTY_ADDRESS;
        if (!isNative(access)) {
            out.callVeneer(address ? "RA__Pr" : "RL__Pr", result, operands);
            return;
        }
        int error = address ? StrictChecks.FINDING_PROPERTY_ADDRESS : StrictChecks.FINDING_PROPERTY_LENGTH;
        Operand object = checks.objectOrClass(operands[0], error);
        out.compute(address ? Op.PROPERTY_ADDRESS : Op.PROPERTY_LENGTH, result, object, operands[1]);
    }

    boolean isWrittenInline(Expr.Binary access) {
        return !state.strict && isNative(access);
    }

    /** The operands are object, property and value. */
    void writeByCall(Expr.Binary access, Operand[] operands, @Nullable Variable result) {
        boolean checked = state.strict && (isNative(access) || !state.machine.hasCommonPropertyOps());
        out.callVeneer(checked ? "RT__ChPS" : "WV__Pr", result, operands);
    }

    void step(Expr.Binary access, Operand[] operands, Step step, @Nullable Variable result) {
        if (!isNative(access)) {
            out.callVeneer(step.propertyRoutine(), result, operands);
            return;
        }
        Global value = state.scratch(2);
        state.makeReusable(operands);
        out.compute(Op.GET_PROPERTY, value, operands);
        step.applyAndPush(value, result != null, out);
        Operand[] written = {operands[0], operands[1], value};
        if (state.strict) {
            writeByCall(access, written, null);
        } else {
            out.perform(Op.PUT_PROPERTY, written);
        }
        state.deliver(result);
    }
}
