package inform.ir.lowering;

import inform.ir.CodeBuilder;
import inform.ir.Op;
import inform.model.GameObject;
import inform.model.Global;
import inform.model.Label;
import inform.model.Numeral;
import inform.model.Operand;
import inform.model.Stack;
import inform.model.Value;
import inform.model.World;

/** Strict mode's inline checks. A failed check calls {@code RT__Err} with its number, and play goes on. */
final class StrictChecks {
    // These numbers are an interface: programs replace RT__Err and decode them.
    static final int TESTING_IN = 2;
    static final int TESTING_HAS = 3;
    static final int FINDING_PARENT = 4;
    static final int FINDING_ELDEST = 5;
    static final int FINDING_CHILD = 6;
    static final int FINDING_YOUNGER = 7;
    static final int FINDING_SIBLING = 8;
    static final int COUNTING_CHILDREN = 9;
    static final int FINDING_YOUNGEST = 10;
    static final int FINDING_ELDER = 11;
    static final int STARTING_LOOP = 12;
    static final int CONTINUING_LOOP = 13;
    static final int BAD_ATTRIBUTE = 19;
    static final int DIVIDING_BY_ZERO = 20;
    static final int FINDING_PROPERTY_ADDRESS = 21;
    static final int FINDING_PROPERTY_LENGTH = 22;
    static final int READING_BYTE = 28;
    static final int READING_WORD = 29;
    static final int WRITING_BYTE = 30;
    static final int WRITING_WORD = 31;
    static final int LOOP_BROKEN = 32;

    private final RoutineState state;
    private final CodeBuilder out;

    StrictChecks(RoutineState state) {
        this.state = state;
        this.out = state.out;
    }

    void report(int error, Operand... details) {
        Operand[] arguments = new Operand[details.length + 1];
        arguments[0] = Numeral.of(error);
        System.arraycopy(details, 0, arguments, 1, details.length);
        out.callVeneer("RT__Err", null, arguments);
    }

    boolean needsObjectCheck(Operand operand) {
        return state.strict && !(operand instanceof GameObject);
    }

    /** The operand if it is an object or class; otherwise an error, and the class {@code Object} in its place. */
    Operand objectOrClass(Operand operand, int error) {
        if (!needsObjectCheck(operand)) {
            return operand;
        }
        Label valid = out.newLabel();
        Global checked = state.scratch(0);
        out.copy(operand, checked);
        out.branch(Op.IF_OBJECT, true, valid, checked);
        substitute(checked, error, valid);
        return checked;
    }

    /** As {@link #objectOrClass}, but a class is an error too. */
    Operand instance(Operand operand, int error) {
        if (!needsObjectCheck(operand)) {
            return operand;
        }
        Label valid = out.newLabel();
        Global checked = state.scratch(0);
        out.copy(operand, checked);
        branchIfInstance(checked, valid);
        substitute(checked, error, valid);
        return checked;
    }

    private void substitute(Global checked, int error, Label valid) {
        report(error, checked);
        out.copy(state.world.classes().get(1), checked);
        out.mark(valid);
    }

    /** Goes to {@code valid} if a reusable operand is an object other than a class. */
    void branchIfInstance(Operand operand, Label valid) {
        Label invalid = out.newLabel();
        if (state.machine.objectsAreNumbers()) {
            out.branch(Op.IF_LESS, true, invalid, operand, Numeral.of(World.METACLASS_COUNT + 1));
            out.branch(
                    Op.IF_GREATER,
                    true,
                    invalid,
                    operand,
                    Numeral.of(state.world.objects().size()));
        } else {
            out.branch(Op.IF_OBJECT, false, invalid, operand);
        }
        out.branch(Op.IF_IN, false, valid, operand, state.world.classes().get(0));
        out.mark(invalid);
    }

    /** Replaces a zero divisor, the second operand, by 1 after an error. */
    void checkDivisor(Operand[] operands) {
        if (!state.strict || operands[1] instanceof Value && !Numeral.is(operands[1], 0)) {
            return;
        }
        if (operands[1] == Stack.TOP) {
            operands[0] = state.reusable(operands[0], 0);
        }
        Label valid = out.newLabel();
        Global divisor = state.scratch(1);
        out.copy(operands[1], divisor);
        out.branch(Op.IF_ZERO, false, valid, divisor);
        state.save(operands[0]);
        report(DIVIDING_BY_ZERO);
        state.restore(operands[0]);
        out.copy(Numeral.ONE, divisor);
        out.mark(valid);
        operands[1] = divisor;
    }

    /** Goes to {@code valid} if a reusable operand is from {@code low} to one below {@code limit}. */
    void branchIfWithin(Operand operand, int low, int limit, Label valid) {
        Numeral end = Numeral.wrapped(limit, state.machine.wordSize());
        if (end.value() != limit) {
            out.branch(Op.IF_LESS, false, valid, operand, Numeral.of(low));
            return;
        }
        Label invalid = out.newLabel();
        out.branch(Op.IF_LESS, true, invalid, operand, Numeral.of(low));
        out.branch(Op.IF_LESS, true, valid, operand, end);
        out.mark(invalid);
    }
}
