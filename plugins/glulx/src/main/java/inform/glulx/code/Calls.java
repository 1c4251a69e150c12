package inform.glulx.code;

import inform.ir.Instruction;
import inform.ir.Op;
import inform.ir.RoutineCode;
import inform.model.Operand;
import inform.model.Stack;
import inform.opcodes.glulx.Mnemonic;

/** Selects the instructions of a call. */
final class Calls {
    private static final Mnemonic[] WITH_OPERANDS = {
        Mnemonic.CALLF, Mnemonic.CALLFI, Mnemonic.CALLFII, Mnemonic.CALLFIII
    };

    private final Assembler out;
    private final boolean keepsFrames;

    Calls(Assembler out, boolean keepsFrames) {
        this.keepsFrames = keepsFrames;
        this.out = out;
    }

    /** Whether a call's arguments are all operands of one instruction. */
    static boolean isOneInstruction(Instruction call) {
        return call.operands().length <= WITH_OPERANDS.length;
    }

    void call(Instruction call) {
        Operand[] operands = call.operands();
        int arguments = operands.length - 1;
        if (!isOneInstruction(call)) {
            stackArguments(operands);
            out.op(Mnemonic.CALL).with(operands[0]).with(arguments);
        } else {
            out.op(WITH_OPERANDS[arguments]);
            for (Operand operand : operands) {
                out.with(operand);
            }
        }
        out.into(call.result());
    }

    /** Writes a call and the return of its result as a tail call, where that is shorter and takes no more steps. */
    boolean tailCall(Instruction call, Instruction next, RoutineCode code) {
        if (keepsFrames
                || out.hasStandIn()
                || call.op() != Op.CALL
                || next.op() != Op.RETURN
                || call.result() != Stack.TOP) {
            return false;
        }
        Operand[] operands = call.operands();
        // Endless recursion should overflow the stack and be reported, rather than hang.
        if (next.operand(0) != Stack.TOP || operands[0] == code.routine()) {
            return false;
        }
        if (isOneInstruction(call) && !needsOnePushAtMost(operands)) {
            return false;
        }
        stackArguments(operands);
        out.op(Mnemonic.TAILCALL).with(operands[0]).with(operands.length - 1).end();
        return true;
    }

    private static boolean needsOnePushAtMost(Operand[] operands) {
        for (int i = 2; i < operands.length; i++) {
            if (operands[i] != Stack.TOP) {
                return false;
            }
        }
        return operands.length == 1 || operands[0] != Stack.TOP || operands[1] == Stack.TOP;
    }

    /** Leaves the arguments on the stack, the first on top. Each is slipped under the earlier ones that are there. */
    private void stackArguments(Operand[] operands) {
        int above = 0;
        for (Operand operand : operands) {
            above += operand == Stack.TOP ? 1 : 0;
        }
        for (int i = operands.length - 1; i > 0; i--) {
            if (operands[i] == Stack.TOP) {
                above--;
                continue;
            }
            out.copy(operands[i], Stack.TOP);
            if (above == 1) {
                out.op(Mnemonic.STKSWAP).end();
            } else if (above > 1) {
                out.op(Mnemonic.STKROLL).with(above + 1).with(1).end();
            }
        }
    }
}
