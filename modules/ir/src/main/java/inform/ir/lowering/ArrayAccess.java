package inform.ir.lowering;

import inform.ir.CodeBuilder;
import inform.ir.Op;
import inform.model.DataArray;
import inform.model.Global;
import inform.model.Label;
import inform.model.Numeral;
import inform.model.Operand;
import inform.model.Stack;
import inform.model.Variable;
import inform.model.tree.Expr;
import inform.model.tree.Operator;
import org.jspecify.annotations.Nullable;

/**
 * Lowers {@code ->} and {@code -->}. Strict mode checks a named array's bounds inline, and calls the veneer for the
 * rest.
 */
final class ArrayAccess {
    // Added to the kind of array in an error, when the operator is not the one that it was declared for.
    private static final int BYTE_OF_WORDS = 8;
    private static final int WORD_OF_BYTES = 16;

    private final RoutineState state;
    private final CodeBuilder out;
    private final StrictChecks checks;

    ArrayAccess(RoutineState state, StrictChecks checks) {
        this.state = state;
        this.out = state.out;
        this.checks = checks;
    }

    void read(Expr.Binary entry, Operand[] operands, Variable result) {
        boolean words = isWordEntry(entry);
        if (state.strict && RoutineState.knownValue(entry.left()) instanceof DataArray array) {
            checkedAccess(array, words, operands, result);
        } else {
            load(words, operands, result);
        }
    }

    /** The operands are array, index and value. */
    void write(Expr.Binary entry, Operand[] operands) {
        boolean words = isWordEntry(entry);
        if (state.strict && RoutineState.knownValue(entry.left()) instanceof DataArray array) {
            checkedAccess(array, words, operands, null);
        } else {
            store(words, operands);
        }
    }

    void step(Expr.Binary entry, Operand[] operands, Step step, @Nullable Variable result) {
        boolean words = isWordEntry(entry);
        Global value = state.scratch(2);
        state.makeReusable(operands);
        if (state.strict) {
            state.save(operands[0]);
            state.save(operands[1]);
        }
        load(words, operands, value);
        if (state.strict) {
            state.restore(operands[1]);
            state.restore(operands[0]);
        }
        step.applyAndPush(value, result != null, out);
        store(words, operands[0], operands[1], value);
        state.deliver(result);
    }

    private static boolean isWordEntry(Expr.Binary entry) {
        return entry.operator() == Operator.WORD_ENTRY;
    }

    private void load(boolean words, Operand[] operands, Variable result) {
        if (state.strict) {
            out.callVeneer(words ? "RT__ChLDW" : "RT__ChLDB", result, operands);
        } else {
            out.compute(words ? Op.LOAD_WORD : Op.LOAD_BYTE, result, operands);
        }
    }

    private void store(boolean words, Operand... operands) {
        if (state.strict) {
            out.callVeneer(words ? "RT__ChSTW" : "RT__ChSTB", null, operands);
        } else {
            out.perform(words ? Op.STORE_WORD : Op.STORE_BYTE, operands);
        }
    }

    /** A read into {@code result}, or a write if there is none. An access out of bounds is skipped. */
    private void checkedAccess(DataArray array, boolean words, Operand[] operands, @Nullable Variable result) {
        boolean writing = result == null;
        Op op = writing ? words ? Op.STORE_WORD : Op.STORE_BYTE : words ? Op.LOAD_WORD : Op.LOAD_BYTE;
        int wordSize = state.machine.wordSize();
        int low = writing ? firstWritable(array, words) : 0;
        int limit = array.sizeInBytes(wordSize) / (words ? wordSize : 1);
        if (operands[1] instanceof Numeral index && index.value() >= low && index.value() < limit) {
            out.compute(op, result, operands);
            return;
        }
        Label valid = out.newLabel();
        Label done = out.newLabel();
        operands[1] = state.reusable(operands[1], 0);
        checks.branchIfWithin(operands[1], low, limit, valid);
        reportOutOfBounds(array, words, writing, operands[1]);
        if (writing) {
            state.discard(operands[2]);
        } else if (result == Stack.TOP) {
            out.copy(Numeral.ZERO, result);
        }
        out.jump(done);
        out.mark(valid);
        out.compute(op, result, operands);
        out.mark(done);
    }

    /** The length entry of a string or table is read-only. */
    private int firstWritable(DataArray array, boolean words) {
        return switch (array.kind()) {
            case STRING -> 1;
            case TABLE -> words ? 1 : state.machine.wordSize();
            default -> 0;
        };
    }

    private void reportOutOfBounds(DataArray array, boolean words, boolean writing, Operand index) {
        int wordSize = state.machine.wordSize();
        int entrySize = array.kind().entrySize(wordSize);
        int last = array.sizeInBytes(wordSize) / entrySize - 1;
        int mismatch = words == (entrySize > 1) ? 0 : words ? WORD_OF_BYTES : BYTE_OF_WORDS;
        int error = writing
                ? words ? StrictChecks.WRITING_WORD : StrictChecks.WRITING_BYTE
                : words ? StrictChecks.READING_WORD : StrictChecks.READING_BYTE;
        Numeral kind = Numeral.of(array.kind().ordinal() + mismatch);
        checks.report(error, index, Numeral.wrapped(last, wordSize), kind, Numeral.of(array.number()));
    }
}
