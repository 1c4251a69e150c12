package inform.player.zcode;

import inform.player.format.Chunk;
import inform.player.format.Quetzal;
import inform.player.machine.Fault;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The state of play, and its form as a Quetzal file.
 *
 * @param tail the address of the saving instruction's store byte or branch
 */
record Snapshot(byte[] dynamic, char[] stack, Frame frame, int tail) {
    private static final int IDENTITY_BYTES = 10;
    private static final int ADDRESS_BYTES = 3;
    private static final int FRAME_BYTES = 8;
    private static final int LOCALS_MASK = 0x0F;
    private static final int DISCARDS = 0x10;

    byte[] encode(Memory memory) {
        ByteBuffer header = ByteBuffer.allocate(IDENTITY_BYTES + ADDRESS_BYTES).put(identity(memory));
        return Quetzal.write(List.of(
                new Chunk(Quetzal.HEADER, putAddress(header, tail).array()),
                new Chunk(Quetzal.COMPRESSED, Quetzal.compress(dynamic, memory.originalDynamic())),
                new Chunk(Quetzal.STACK, encodeFrames(memory))));
    }

    private byte[] encodeFrames(Memory memory) {
        // Only version 6 begins in a routine. The others have a frame for the values pushed outside any.
        List<Frame> frames = new ArrayList<>();
        for (Frame each = frame; each != null && (each.depth() > 0 || memory.version != 6); each = each.caller()) {
            frames.add(each);
        }
        Collections.reverse(frames);
        ByteBuffer out = ByteBuffer.allocate(frames.size() * FRAME_BYTES + stack.length * Short.BYTES);
        for (int i = 0; i < frames.size(); i++) {
            Frame each = frames.get(i);
            int end = i + 1 < frames.size() ? frames.get(i + 1).base() : stack.length;
            putAddress(out, each.returnAddress())
                    .put((byte) (each.locals() | (each.store() < 0 && each.depth() > 0 ? DISCARDS : 0)))
                    .put((byte) Math.max(0, each.store()))
                    .put((byte) ((1 << each.arguments()) - 1))
                    .putChar((char) (end - each.base() - each.locals()));
            for (int at = each.base(); at < end; at++) {
                out.putChar(stack[at]);
            }
        }
        return out.array();
    }

    /** Null unless this is a sound saved game of this story. */
    static @Nullable Snapshot decode(byte[] file, Memory memory) {
        try {
            Quetzal saved = new Quetzal(file);
            ByteBuffer header = saved.chunk(Quetzal.HEADER);
            byte[] identity = new byte[IDENTITY_BYTES];
            int tail = getAddress(header.get(identity));
            ByteBuffer frames = saved.chunk(Quetzal.STACK);
            boolean sound = Arrays.equals(identity, identity(memory))
                    && tail < memory.size()
                    && frames.hasRemaining()
                    && frames.remaining() <= ZMachine.STACK_WORDS * Short.BYTES;
            byte[] dynamic = saved.expand(saved.memoryChunk(), memory.originalDynamic());
            return sound ? decodeFrames(frames, memory, dynamic, tail) : null;
        } catch (Fault | BufferUnderflowException e) {
            return null;
        }
    }

    private static Snapshot decodeFrames(ByteBuffer in, Memory memory, byte[] dynamic, int tail) {
        StringBuilder stack = new StringBuilder();
        Frame frame = Frame.first();
        for (boolean isRoutine = memory.version == 6; in.hasRemaining(); isRoutine = true) {
            int returnAddress = getAddress(in);
            int flags = in.get();
            int variable = Byte.toUnsignedInt(in.get());
            int arguments = Integer.bitCount(in.get() & 0x7F);
            int locals = flags & LOCALS_MASK;
            int store = (flags & DISCARDS) != 0 ? Instruction.DISCARD : variable;
            if (isRoutine) {
                frame = new Frame(frame, returnAddress, store, arguments, stack.length(), locals, frame.depth() + 1);
            }
            for (int words = locals + in.getChar(); words > 0; words--) {
                stack.append(in.getChar());
            }
        }
        return new Snapshot(dynamic, stack.toString().toCharArray(), frame, tail);
    }

    /** The release, serial number and checksum. */
    private static byte[] identity(Memory memory) {
        byte[] header = memory.originalDynamic();
        return ByteBuffer.allocate(IDENTITY_BYTES)
                .put(header, Memory.RELEASE, 2)
                .put(header, Memory.SERIAL, 6)
                .put(header, Memory.CHECKSUM, 2)
                .array();
    }

    private static ByteBuffer putAddress(ByteBuffer out, int address) {
        return out.put((byte) (address >> Short.SIZE)).putChar((char) address);
    }

    private static int getAddress(ByteBuffer in) {
        return Byte.toUnsignedInt(in.get()) << Short.SIZE | in.getChar();
    }
}
