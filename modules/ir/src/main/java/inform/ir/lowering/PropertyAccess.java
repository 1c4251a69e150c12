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
    private final Workbench bench;
    private final CodeBuilder out;
    private final StrictChecks checks;

    PropertyAccess(Workbench bench, StrictChecks checks) {
        this.bench = bench;
        this.out = bench.out;
        this.checks = checks;
    }

    /** The veneer is what handles the other cases, so in it every property counts as common. */
    private boolean isNative(Expr.Binary access) {
        return bench.machine.hasCommonPropertyOps()
                && (bench.inVeneer
                        || Workbench.knownValue(access.right()) instanceof Numeral property
                                && property.value() > 0
                                && property.value() < bench.world.firstIndividualProperty());
    }

    void read(Expr.Binary access, Operand[] operands, Variable result) {
        if (!isNative(access)) {
            out.callVeneer("RV__Pr", result, operands);
        } else if (bench.strict) {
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
        return !bench.strict && isNative(access);
    }

    /** The operands are object, property and value. */
    void writeByCall(Expr.Binary access, Operand[] operands, @Nullable Variable result) {
        boolean checked = bench.strict && (isNative(access) || !bench.machine.hasCommonPropertyOps());
        out.callVeneer(checked ? "RT__ChPS" : "WV__Pr", result, operands);
    }

    void step(Expr.Binary access, Operand[] operands, Step step, @Nullable Variable result) {
        if (!isNative(access)) {
            out.callVeneer(step.propertyRoutine(), result, operands);
            return;
        }
        Global value = bench.scratch(2);
        bench.makeReusable(operands);
        out.compute(Op.GET_PROPERTY, value, operands);
        step.applyAndPush(value, result != null, out);
        Operand[] written = {operands[0], operands[1], value};
        if (bench.strict) {
            writeByCall(access, written, null);
        } else {
            out.perform(Op.PUT_PROPERTY, written);
        }
        bench.deliver(result);
    }
}
