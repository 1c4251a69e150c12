package inform.player.format;

import inform.player.machine.Fault;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What the saved games of both machines share. A damaged one causes a {@link Fault}. */
public final class Quetzal {
    public static final String HEADER = "IFhd";
    public static final String COMPRESSED = "CMem";
    public static final String UNCOMPRESSED = "UMem";
    public static final String STACK = "Stks";

    private static final String TYPE = "IFZS";
    private static final int LONGEST_RUN = 256;

    private final Map<String, byte[]> chunks = new HashMap<>();

    public Quetzal(byte[] file) {
        if (!Chunk.isForm(file, TYPE)) {
            throw damaged();
        }
        Chunk.split(file).values().forEach(chunk -> chunks.putIfAbsent(chunk.type(), chunk.data()));
    }

    public static byte[] write(List<Chunk> chunks) {
        return Chunk.join(TYPE, chunks);
    }

    public static Fault damaged() {
        return new Fault("this is not a saved game of this story");
    }

    /** A chunk's data, which is empty if there is no such chunk. */
    public ByteBuffer chunk(String type) {
        return ByteBuffer.wrap(chunks.getOrDefault(type, new byte[0]));
    }

    /** The chunk that holds memory, in either form. */
    public ByteBuffer memoryChunk() {
        return chunk(chunks.containsKey(COMPRESSED) ? COMPRESSED : UNCOMPRESSED);
    }

    /** Makes the saved memory from the rest of {@link #memoryChunk}, and memory as it is when play begins. */
    public byte[] expand(ByteBuffer data, byte[] original) {
        byte[] memory = original.clone();
        if (!chunks.containsKey(COMPRESSED)) {
            data.get(memory);
            return memory;
        }
        for (int at = 0; data.hasRemaining(); at++) {
            byte difference = data.get();
            if (at >= memory.length) {
                throw damaged();
            }
            memory[at] ^= difference;
            at += difference == 0 ? Byte.toUnsignedInt(data.get()) : 0;
        }
        return memory;
    }

    /** The differences between two arrays of one length, with runs of zeros counted. */
    public static byte[] compress(byte[] memory, byte[] original) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        int same = 0;
        for (int at = 0; at < memory.length; at++) {
            if (memory[at] == original[at]) {
                same++;
                continue;
            }
            for (; same > 0; same -= Math.min(same, LONGEST_RUN)) {
                out.write(0);
                out.write(Math.min(same, LONGEST_RUN) - 1);
            }
            out.write(memory[at] ^ original[at]);
        }
        return out.toByteArray();
    }
}
