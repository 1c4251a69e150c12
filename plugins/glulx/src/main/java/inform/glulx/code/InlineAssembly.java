package inform.glulx.code;

import inform.ir.Instruction;
import inform.model.Global;
import inform.model.Label;
import inform.model.Opcode;
import inform.model.Operand;
import inform.model.Stack;
import inform.opcodes.glulx.Mnemonic;
import java.util.List;

/** Writes the program's own assembly as it stands, expanding the macros. */
final class InlineAssembly {
    private final Assembler out;
    private final Global scratch;

    InlineAssembly(Assembler out, Global scratch) {
        this.out = out;
        this.scratch = scratch;
    }

    void write(Instruction line) {
        int code = line.assembly().opcode().encoding();
        List<Operand> results = line.assembly().results();
        if (code == Mnemonic.PUSH.code()) {
            out.copy(line.operand(0), Stack.TOP);
        } else if (code == Mnemonic.PULL.code()) {
            out.op(Mnemonic.COPY).with(Stack.TOP).with(results.get(0)).end();
        } else if (code == Mnemonic.DLOAD.code()) {
            Operand address = reusable(line.operand(0), results.get(0));
            out.op(Mnemonic.ALOAD).with(address).with(1).with(results.get(0)).end();
            out.op(Mnemonic.ALOAD).with(address).with(0).with(results.get(1)).end();
        } else if (code == Mnemonic.DSTORE.code()) {
            Operand address = reusable(line.operand(0), Stack.TOP);
            out.op(Mnemonic.ASTORE).with(address).with(0).with(line.operand(1)).end();
            out.op(Mnemonic.ASTORE).with(address).with(1).with(line.operand(2)).end();
        } else {
            writeInstruction(line);
        }
    }

    /** An operand that can be read again after {@code written} has been. */
    private Operand reusable(Operand operand, Operand written) {
        if (operand == Stack.TOP || operand == written) {
            out.copy(operand, scratch);
            return scratch;
        }
        return operand;
    }

    private void writeInstruction(Instruction line) {
        Opcode opcode = line.assembly().opcode();
        if (opcode.encoding() == Mnemonic.COPYS.code() || opcode.encoding() == Mnemonic.COPYB.code()) {
            // These would read the wrong end of a word in the constant pool.
            out.setShortensAddresses(false);
        }
        Operand[] operands = line.operands();
        Mnemonic opposite = line.sense() ? null : Mnemonic.oppositeOf(opcode);
        if (opposite != null) {
            out.op(opposite).with(operands[0]).with(operands[1]).to(line.target());
            return;
        }
        out.op(opcode.encoding(), opcode.name());
        for (int i = 0; i < opcode.maxLoads(); i++) {
            out.with(operands[i]);
        }
        for (Operand result : line.assembly().results()) {
            out.with(result);
        }
        if (line.hasTarget()) {
            branch(line.target(), line.sense());
        } else if (operands.length > opcode.maxLoads()) {
            out.with(operands[opcode.maxLoads()]).end();
        } else {
            out.end();
        }
    }

    private void branch(Label target, boolean sense) {
        if (sense) {
            out.to(target);
            return;
        }
        Label holds = out.newLabel();
        out.to(holds);
        out.op(Mnemonic.JUMP).to(target);
        out.mark(holds);
    }
}
