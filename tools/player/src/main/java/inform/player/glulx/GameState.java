package inform.player.glulx;

import inform.player.format.Chunk;
import inform.player.format.Quetzal;
import inform.player.machine.Fault;
import inform.player.machine.UndoStates;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Saving, restoring, undo and restart. */
final class GameState {
    private static final int SUCCEEDED = 0;
    private static final int FAILED = 1;
    private static final int RESTORED = -1;
    private static final int IDENTITY_BYTES = 128;
    private static final String HEAP_CHUNK = "MAll";

    /** The stack ends with a call stub that says where to go on from. */
    private record Snapshot(byte[] ram, int[] stack, int[] heap) {}

    private final GlulxMachine machine;
    private final Memory memory;
    private final CallStack stack;
    private final Heap heap;
    private final UndoStates<Snapshot> undo = new UndoStates<>();
    private long protectedStart;
    private long protectedEnd;

    GameState(GlulxMachine machine, Memory memory, CallStack stack, Heap heap) {
        this.machine = machine;
        this.memory = memory;
        this.stack = stack;
        this.heap = heap;
    }

    void protect(int start, int length) {
        protectedStart = Integer.toUnsignedLong(start);
        protectedEnd = protectedStart + Integer.toUnsignedLong(length);
    }

    void restart() {
        machine.spend(memory.size() / Long.SIZE);
        memory.replaceRam(memory.originalRam(memory.leastSize), protectedStart, protectedEnd);
        heap.restore(new int[0]);
        if (machine.observer != null) {
            machine.backtrace()
                    .forEach(frame -> Objects.requireNonNull(machine.observer).returned());
        }
        machine.start();
    }

    boolean hasUndo() {
        return !undo.isEmpty();
    }

    void discardUndo() {
        undo.pop();
    }

    void saveUndo(Instruction in) {
        undo.push(snapshot(in), memory.size());
        machine.store(in, SUCCEEDED);
    }

    void restoreUndo(Instruction in) {
        goBackTo(undo.pop(), in);
    }

    void save(Instruction in, int stream) {
        machine.store(in, machine.glk.write(stream, encode(snapshot(in))) ? SUCCEEDED : FAILED);
    }

    void restore(Instruction in, int stream) {
        goBackTo(decode(machine.glk.readForm(stream)), in);
    }

    private Snapshot snapshot(Instruction in) {
        machine.spend(memory.size() / Long.SIZE);
        stack.pushStub(in.storeMode, in.storeAt, machine.pc);
        int[] words = Arrays.copyOf(stack.words, stack.top);
        stack.popStub();
        return new Snapshot(memory.ram(), words, heap.summary());
    }

    private void goBackTo(@Nullable Snapshot snapshot, Instruction in) {
        if (snapshot == null) {
            machine.store(in, FAILED);
            return;
        }
        machine.spend(memory.size() / Long.SIZE);
        memory.replaceRam(snapshot.ram, protectedStart, protectedEnd);
        heap.restore(snapshot.heap);
        System.arraycopy(snapshot.stack, 0, stack.words, 0, snapshot.stack.length);
        stack.top = snapshot.stack.length;
        machine.resumeElsewhere(RESTORED);
    }

    private byte[] encode(Snapshot snapshot) {
        byte[] changes = Quetzal.compress(snapshot.ram, memory.originalRam(memory.size()));
        ByteBuffer ram = ByteBuffer.allocate(Integer.BYTES + changes.length);
        List<Chunk> chunks = new ArrayList<>();
        chunks.add(new Chunk(Quetzal.HEADER, identity()));
        chunks.add(new Chunk(
                Quetzal.COMPRESSED, ram.putInt(memory.size()).put(changes).array()));
        if (heap.start() != 0) {
            chunks.add(new Chunk(HEAP_CHUNK, bytesOf(snapshot.heap)));
        }
        chunks.add(new Chunk(Quetzal.STACK, bytesOf(snapshot.stack)));
        return Quetzal.write(chunks);
    }

    /** Null unless this is a sound saved game of this story. */
    private @Nullable Snapshot decode(byte[] file) {
        try {
            Quetzal saved = new Quetzal(file);
            ByteBuffer ram = saved.memoryChunk();
            int size = ram.getInt();
            int[] words = wordsOf(saved.chunk(Quetzal.STACK));
            int[] blocks = wordsOf(saved.chunk(HEAP_CHUNK));
            boolean sound = saved.chunk(Quetzal.HEADER).equals(ByteBuffer.wrap(identity()))
                    && size >= memory.leastSize
                    && size <= Memory.LARGEST
                    && words.length > CallStack.STUB_WORDS
                    && words.length <= stack.words.length
                    && heap.isSound(blocks, size);
            return sound ? new Snapshot(saved.expand(ram, memory.originalRam(size)), words, blocks) : null;
        } catch (Fault | BufferUnderflowException e) {
            return null;
        }
    }

    private byte[] identity() {
        byte[] identity = new byte[IDENTITY_BYTES];
        for (int i = 0; i < identity.length; i++) {
            identity[i] = (byte) memory.u8(i);
        }
        return identity;
    }

    private static byte[] bytesOf(int[] words) {
        ByteBuffer bytes = ByteBuffer.allocate(words.length * Integer.BYTES);
        bytes.asIntBuffer().put(words);
        return bytes.array();
    }

    private static int[] wordsOf(ByteBuffer bytes) {
        int[] words = new int[bytes.remaining() / Integer.BYTES];
        bytes.asIntBuffer().get(words);
        return words;
    }
}
