package inform.player.zcode;

import inform.opcodes.zcode.Form;
import inform.opcodes.zcode.Mnemonic;
import inform.player.machine.Fault;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Turns bytes into instructions. Those outside dynamic memory cannot change, and are kept. */
final class Decoder {
    // The types of operand.
    private static final int LARGE = 0;
    private static final int SMALL = 1;
    private static final int VARIABLE = 2;
    private static final int OMITTED = 3;

    private static final int EXTENDED = 0x100;
    private static final int LAST_EXTENDED = 29;

    private final Memory memory;
    /** By the opcode's first byte in its most general form, with the extended ones after. */
    private final @Nullable Mnemonic[] byNumber = new Mnemonic[2 * EXTENDED];

    private final @Nullable Instruction[] kept;
    private int at;

    Decoder(Memory memory) {
        this.memory = memory;
        kept = new Instruction[memory.size()];
        for (Mnemonic op : Mnemonic.values()) {
            int number = (op.form.isExtended() ? EXTENDED : op.form.base) + op.number;
            // The Standard has this one do nothing after version 3, since a released game uses it.
            if ((op.existsIn(memory.version) || op == Mnemonic.SHOW_STATUS) && byNumber[number] == null) {
                byNumber[number] = op;
            }
        }
    }

    Instruction instruction(int address) {
        Instruction known = address >= 0 && address < kept.length ? kept[address] : null;
        return known != null ? known : decode(address);
    }

    List<Instruction> kept() {
        return Arrays.stream(kept).filter(Objects::nonNull).toList();
    }

    private Instruction decode(int address) {
        at = address;
        int first = next();
        Mnemonic op;
        int types;
        if (first < Form.ONE.base) {
            op = find(Form.TWO.base + (first & 0x1F));
            types = (SMALL + (first >> 6 & 1)) << 14 | (SMALL + (first >> 5 & 1)) << 12 | 0x0FFF;
        } else if (first == Form.EXTENDED.base && memory.version >= 5) {
            op = find(EXTENDED + next());
            types = next() << 8 | 0xFF;
        } else if (first < Form.TWO.base) {
            op = find(first < Form.ZERO.base ? Form.ONE.base + (first & 0x0F) : first);
            types = (first >> 4 & 3) << 14 | 0x3FFF;
        } else {
            op = find(first);
            types = next() << 8 | (op.form == Form.VARIABLE_LONG ? next() : 0xFF);
        }
        int[] operands = readOperands(types);
        Instruction instruction = withTail(address, op, operands, at);
        if (address >= memory.staticStart) {
            kept[address] = instruction;
        }
        return instruction;
    }

    /** Reads what follows the operands. A saved game points straight at that. */
    Instruction withTail(int address, Mnemonic op, int[] operands, int tail) {
        at = tail;
        Instruction instruction = new Instruction(address, op, operands, tail);
        if (op.letters.indexOf('S') >= 0) {
            instruction.store = next();
        }
        if (op.letters.indexOf('B') >= 0) {
            int first = next();
            instruction.branchesOnTrue = (first & 0x80) != 0;
            instruction.offset = (first & 0x40) != 0 ? first & 0x3F : (first << 8 | next()) << 18 >> 18;
        }
        if (op.letters.indexOf('T') >= 0) {
            instruction.text = at;
            at = Text.endOf(memory, at);
        } else if (op == Mnemonic.PRINT_PADDR && operands[0] >= 0) {
            instruction.text = memory.stringAddress(operands[0]);
        }
        instruction.next = at;
        return instruction;
    }

    private Mnemonic find(int number) {
        Mnemonic op = byNumber[number];
        if (op == null && number <= EXTENDED + LAST_EXTENDED) {
            String opcode = number >= EXTENDED ? "EXT:" + (number - EXTENDED) : Fault.hex(number);
            throw new Fault("version " + memory.version + " of the Z-machine has no opcode " + opcode);
        }
        // The Standard says to pass over extended opcodes beyond its own.
        return op == null ? Mnemonic.NOP : op;
    }

    private int[] readOperands(int types) {
        int[] operands = new int[8];
        int count = 0;
        for (int type; count < operands.length && (type = types >> 14 - 2 * count & 3) != OMITTED; count++) {
            operands[count] = type == LARGE ? next() << 8 | next() : type == VARIABLE ? ~next() : next();
        }
        return Arrays.copyOf(operands, count);
    }

    private int next() {
        return memory.u8(at++);
    }
}
