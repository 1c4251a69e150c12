package inform.player.glulx;

import inform.opcodes.glulx.Mnemonic;
import inform.player.machine.Fault;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Turns bytes into instructions and function headers. Those in ROM cannot change, and are kept. */
final class Decoder {
    /** The first mode that is an address relative to RAM. */
    private static final int IN_RAM = 0xD;

    private static final int STACK_MODE = 0x8;

    private final Memory memory;
    private final @Nullable Mnemonic[] byNumber = new Mnemonic[Mnemonic.JDISINF.code() + 1];
    private final @Nullable Instruction[] instructions;
    private final @Nullable Header[] headers;
    private final Map<Integer, Integer> accelerated = new HashMap<>();
    private int at;

    Decoder(Memory memory) {
        this.memory = memory;
        instructions = new Instruction[memory.ramStart];
        headers = new Header[memory.ramStart];
        for (Mnemonic mnemonic : Mnemonic.values()) {
            if (mnemonic.code() >= 0) {
                byNumber[mnemonic.code()] = mnemonic;
            }
        }
    }

    Instruction instruction(int address) {
        Instruction kept = address >= 0 && address < instructions.length ? instructions[address] : null;
        return kept != null ? kept : decode(address);
    }

    Header header(int address) {
        Header kept = address >= 0 && address < headers.length ? headers[address] : null;
        return kept != null ? kept : decodeHeader(address);
    }

    List<Instruction> kept() {
        return Arrays.stream(instructions).filter(Objects::nonNull).toList();
    }

    /** Has a built-in function, or with 0 none, stand in for the one at an address. */
    void accelerate(int address, int function) {
        accelerated.put(address, function);
        header(address).accelerated = function;
    }

    private Header decodeHeader(int address) {
        Header header = new Header(memory, address);
        header.accelerated = accelerated.getOrDefault(address, 0);
        if (header.code <= headers.length) {
            headers[address] = header;
        }
        return header;
    }

    private Instruction decode(int address) {
        at = address;
        Mnemonic op = readOpcode();
        int loads = op.loads() + (op.branches() ? 1 : 0);
        int count = loads + op.stores();
        int[] modes = new int[count];
        int[] values = new int[count];
        int modeBytes = at;
        at += (count + 1) / 2;
        for (int i = 0; i < count; i++) {
            // Only @catch has a store before a load.
            int slot = op == Mnemonic.CATCH ? 1 - i : i;
            int mode = memory.u8(modeBytes + i / 2) >> i % 2 * 4 & 0xF;
            modes[slot] = classify(mode, slot >= loads);
            values[slot] = readOperand(mode);
        }
        Instruction instruction = new Instruction(address, op, loads, modes, values);
        instruction.next = at;
        if (at <= instructions.length) {
            instructions[address] = instruction;
        }
        return instruction;
    }

    private Mnemonic readOpcode() {
        int first = memory.u8(at);
        int number = first < 0x80 ? read(1) : first < 0xC0 ? read(2) & 0x3FFF : read(4) & 0x0FFFFFFF;
        Mnemonic op = number < byNumber.length ? byNumber[number] : null;
        if (op == null) {
            throw new Fault("Glulx has no opcode " + Fault.hex(number));
        }
        return op;
    }

    private static int classify(int mode, boolean stored) {
        if (mode == 0x4 || mode == 0xC || stored && mode >= 1 && mode <= 3) {
            throw new Fault("an operand cannot have mode " + mode + " here");
        }
        return switch (mode >> 2) {
            case 0 -> Instruction.CONSTANT;
            case 2 -> mode == STACK_MODE ? Instruction.STACK : Instruction.LOCAL;
            default -> Instruction.MEMORY;
        };
    }

    /** The low two bits of a mode choose 0, 1, 2 or 4 bytes. */
    private int readOperand(int mode) {
        int value = read(1 << (mode & 3) >> 1);
        return mode == 1 ? (byte) value : mode == 2 ? (short) value : mode >= IN_RAM ? value + memory.ramStart : value;
    }

    private int read(int length) {
        int value = 0;
        for (int i = 0; i < length; i++) {
            value = value << Byte.SIZE | memory.u8(at++);
        }
        return value;
    }
}
