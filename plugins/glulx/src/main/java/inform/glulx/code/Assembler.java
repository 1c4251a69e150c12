package inform.glulx.code;

import inform.emit.CodeBuffer;
import inform.ir.CodePrinter;
import inform.model.Global;
import inform.model.Label;
import inform.model.Local;
import inform.model.Numeral;
import inform.model.Operand;
import inform.model.Stack;
import inform.model.Value;
import inform.model.Variable;
import inform.opcodes.glulx.Mnemonic;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes Glulx instructions, giving each operand its shortest mode. An instruction is begun, given its operands in
 * order, and ended by {@link #end}, {@link #into} or {@link #to}.
 */
final class Assembler {
    private static final int MOST_OPERANDS = 10;
    private static final int TWO_BYTE_OPCODES = 0x80;
    private static final int TWO_BYTE_MARK = 0x8000;
    private static final int FOUR_BYTE_OPCODES = 0x4000;
    private static final int FOUR_BYTE_MARK = 0xc000_0000;

    private final CodeBuffer buffer;
    private final Addressing addressing;
    private final int[] modes = new int[MOST_OPERANDS];
    private final int[] widths = new int[MOST_OPERANDS];
    private final int[] numbers = new int[MOST_OPERANDS];
    private final @Nullable Value[] relocated = new Value[MOST_OPERANDS];
    private final StringBuilder text = new StringBuilder();
    private List<String> localNames = List.of();
    private boolean shortensAddresses;
    private int opcode;
    private int count;
    private int modesAt;
    private int standIn = Addressing.NOT_IN_RAM;

    Assembler(CodeBuffer buffer, Addressing addressing) {
        this.buffer = buffer;
        this.addressing = addressing;
    }

    void setLocalNames(List<String> names) {
        localNames = names;
    }

    /** When this is off, every address takes four bytes, as code that counts its own bytes expects. */
    void setShortensAddresses(boolean on) {
        shortensAddresses = on;
    }

    Assembler op(Mnemonic mnemonic) {
        return op(mnemonic.code(), buffer.isListing() ? mnemonic.spelling() : "");
    }

    Assembler op(int code, String name) {
        opcode = code;
        count = 0;
        if (buffer.isListing()) {
            text.setLength(0);
            text.append(name);
        }
        return this;
    }

    /** Adds an operand, whether it is loaded or stored. */
    Assembler with(Operand operand) {
        if (operand == Stack.TOP && hasStandIn()) {
            int offset = standIn;
            standIn = Addressing.NOT_IN_RAM;
            return withRam(offset);
        }
        if (operand instanceof Value value) {
            addValue(value);
        } else if (operand instanceof Local local) {
            addAddress(Modes.LOCAL, local.index() * Integer.BYTES);
        } else if (operand instanceof Global global) {
            addAddress(Modes.RAM, addressing.ramOffset(global));
        } else {
            add(Modes.STACK, 0, 0, null);
        }
        if (buffer.isListing()) {
            text.append(' ').append(CodePrinter.format(operand, localNames));
        }
        return this;
    }

    Assembler with(int number) {
        return with(Numeral.of(number));
    }

    /** Adds the word that lies this far into RAM. */
    Assembler withRam(int offset) {
        addAddress(Modes.RAM, offset);
        if (buffer.isListing()) {
            text.append(" [ram+").append(offset).append(']');
        }
        return this;
    }

    /** Has the next operand that would pop the stack read a word of RAM instead, which saves pushing that word. */
    void standInForStack(int offset) {
        standIn = offset;
    }

    boolean hasStandIn() {
        return standIn != Addressing.NOT_IN_RAM;
    }

    private void addValue(Value value) {
        ConstantPool.Slot slot = shortensAddresses ? addressing.slotOf(value) : null;
        if (slot != null) {
            add(Modes.MEMORY, slot.width(), 0, slot.address());
        } else if (value instanceof Numeral numeral) {
            add(Modes.CONSTANT, Modes.constantWidth(numeral.value()), numeral.value(), null);
        } else {
            add(Modes.CONSTANT, shortensAddresses && addressing.isLow(value) ? Short.BYTES : Integer.BYTES, 0, value);
        }
    }

    private void addAddress(int base, int address) {
        add(base, Modes.addressWidth(address), address, null);
    }

    private void add(int base, int width, int number, @Nullable Value value) {
        modes[count] = Modes.of(base, width);
        widths[count] = width;
        numbers[count] = number;
        relocated[count++] = value;
    }

    /** Ends an instruction with where its result goes; null throws it away. */
    void into(@Nullable Variable result) {
        with(result == null ? Numeral.ZERO : result).end();
    }

    /** Ends an instruction with where it branches. */
    void to(Label target) {
        if (buffer.isListing()) {
            text.append(" ?").append(target);
        }
        int offset = target == Label.RETURN_TRUE ? 1 : 0;
        add(Modes.CONSTANT, Modes.constantWidth(offset), offset, null);
        end();
        if (!target.returns()) {
            buffer.addBranch(target, BranchOffsets.kind(buffer.size() - modesAt - (count - 1) / 2, count - 1));
        }
    }

    void end() {
        buffer.beginInstruction();
        if (buffer.isListing()) {
            buffer.describe(text.toString());
        }
        writeOpcode();
        modesAt = buffer.size();
        for (int i = 0; i < count; i += 2) {
            buffer.add(modes[i] | (i + 1 < count ? modes[i + 1] << Modes.BITS : 0));
        }
        for (int i = 0; i < count; i++) {
            Value value = relocated[i];
            if (value != null) {
                buffer.add(value, widths[i]);
            } else {
                buffer.add(numbers[i], widths[i]);
            }
        }
    }

    private void writeOpcode() {
        if (opcode < TWO_BYTE_OPCODES) {
            buffer.add(opcode);
        } else if (opcode < FOUR_BYTE_OPCODES) {
            buffer.add(TWO_BYTE_MARK | opcode, Short.BYTES);
        } else {
            buffer.add(FOUR_BYTE_MARK | opcode, Integer.BYTES);
        }
    }

    void copy(Operand from, @Nullable Variable to) {
        op(Mnemonic.COPY).with(from).into(to);
    }

    Label newLabel() {
        return buffer.newLabel();
    }

    void mark(Label label) {
        buffer.mark(label);
    }
}
