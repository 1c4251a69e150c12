package inform.zcode.code;

import inform.model.Global;
import inform.model.Label;
import inform.model.Numeral;
import inform.model.Operand;
import inform.model.Stack;
import inform.model.Variable;
import inform.opcodes.zcode.Mnemonic;
import inform.zcode.machine.Version;
import org.jspecify.annotations.Nullable;

/** Selects instructions for what changed from version to version: calls, input, saved games and the stack. */
final class Services {
    private static final int RESTORED = 2;
    private static final int PROPORTIONAL_FONT = 1;
    private static final int FIXED_FONT = 4;
    private static final int FLAGS_2_WORD = 8;
    private static final int FIXED_PITCH_FLAG = 2;

    private final Assembler out;
    private final Version version;
    private final Global spare;

    Services(Assembler out, Version version, Global spare) {
        this.out = out;
        this.version = version;
        this.spare = spare;
    }

    void call(Operand[] operands, @Nullable Variable result) {
        if (result == null && version.atLeast(5)) {
            out.perform(
                    byCount(operands, Mnemonic.CALL_1N, Mnemonic.CALL_2N, Mnemonic.CALL_VN, Mnemonic.CALL_VN2),
                    operands);
            return;
        }
        Mnemonic mnemonic = version.atLeast(4)
                ? byCount(operands, Mnemonic.CALL_1S, Mnemonic.CALL_2S, Mnemonic.CALL_VS, Mnemonic.CALL_VS2)
                : Mnemonic.CALL;
        out.compute(mnemonic, result != null ? result : spare, operands);
    }

    private static Mnemonic byCount(Operand[] operands, Mnemonic one, Mnemonic two, Mnemonic few, Mnemonic many) {
        if (operands.length <= 2) {
            return operands.length == 1 ? one : two;
        }
        return operands.length <= few.form.mostOperands ? few : many;
    }

    void discard() {
        if (version.atLeast(5)) {
            out.perform(Mnemonic.STORE, spare, Stack.TOP);
        } else {
            out.perform(Mnemonic.POP);
        }
    }

    void read(Operand text, Operand parse) {
        if (version.atLeast(4)) {
            // Otherwise the interpreter may take what the array holds as already typed.
            out.perform(Mnemonic.STOREB, text, Numeral.ONE, Numeral.ZERO);
        }
        if (version.atLeast(5)) {
            out.compute(Mnemonic.AREAD, spare, text, parse);
        } else {
            out.perform(Mnemonic.SREAD, text, parse);
        }
    }

    void save(boolean sense, Label target) {
        if (version.atLeast(4)) {
            out.compute(version.atLeast(5) ? Mnemonic.SAVE_V5 : Mnemonic.SAVE_V4, spare);
            out.branch(Mnemonic.JZ, !sense, target, spare);
        } else {
            out.branch(Mnemonic.SAVE_V3, sense, target);
        }
    }

    void restore(boolean sense, Label target) {
        if (version.atLeast(4)) {
            out.compute(version.atLeast(5) ? Mnemonic.RESTORE_V5 : Mnemonic.RESTORE_V4, spare);
            out.branch(Mnemonic.JE, sense, target, spare, Numeral.of(RESTORED));
        } else {
            out.branch(Mnemonic.RESTORE_V3, sense, target);
        }
    }

    void setFont(boolean proportional) {
        if (version.atLeast(5)) {
            out.compute(Mnemonic.SET_FONT, spare, Numeral.of(proportional ? PROPORTIONAL_FONT : FIXED_FONT));
            return;
        }
        out.compute(Mnemonic.LOADW, Stack.TOP, Numeral.ZERO, Numeral.of(FLAGS_2_WORD));
        Numeral mask = Numeral.of(proportional ? ~FIXED_PITCH_FLAG : FIXED_PITCH_FLAG);
        out.compute(proportional ? Mnemonic.AND : Mnemonic.OR, Stack.TOP, Stack.TOP, mask);
        out.perform(Mnemonic.STOREW, Numeral.ZERO, Numeral.of(FLAGS_2_WORD), Stack.TOP);
    }
}
