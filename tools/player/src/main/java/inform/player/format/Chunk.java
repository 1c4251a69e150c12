package inform.player.format;

import inform.player.machine.Fault;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A piece of an IFF file, the container of both Blorb and Quetzal. */
public record Chunk(String type, byte[] data) {
    static final int HEADER = 8;
    static final String FORM = "FORM";

    private static final int FIRST = 12;

    static String tag(byte[] file, int at) {
        return at + Integer.BYTES > file.length ? "" : new String(file, at, Integer.BYTES, StandardCharsets.ISO_8859_1);
    }

    static boolean isForm(byte[] file, String type) {
        return tag(file, 0).equals(FORM) && tag(file, HEADER).equals(type);
    }

    /** The chunks of a form, by their places in the file. */
    static Map<Integer, Chunk> split(byte[] file) {
        Map<Integer, Chunk> chunks = new LinkedHashMap<>();
        long end = Math.min(file.length, HEADER + lengthAt(file, 0));
        int at = FIRST;
        while (at + HEADER <= end) {
            long length = lengthAt(file, at);
            if (at + HEADER + length > file.length) {
                throw new Fault("the file is cut short, in the chunk at byte " + at);
            }
            // A form within a form is a file of its own, header and all.
            int start = tag(file, at).equals(FORM) ? at : at + HEADER;
            chunks.put(at, new Chunk(tag(file, at), Arrays.copyOfRange(file, start, at + HEADER + (int) length)));
            at += HEADER + (int) (length + length % 2);
        }
        return chunks;
    }

    private static long lengthAt(byte[] file, int chunk) {
        return Integer.toUnsignedLong(ByteBuffer.wrap(file).getInt(chunk + Integer.BYTES));
    }

    static byte[] join(String type, List<Chunk> chunks) {
        int size = FIRST;
        for (Chunk chunk : chunks) {
            size += HEADER + chunk.data.length + chunk.data.length % 2;
        }
        ByteBuffer file = ByteBuffer.allocate(size);
        file.put(ascii(FORM)).putInt(size - HEADER).put(ascii(type));
        for (Chunk chunk : chunks) {
            file.put(ascii(chunk.type)).putInt(chunk.data.length).put(chunk.data);
            file.put(new byte[chunk.data.length % 2]);
        }
        return file.array();
    }

    private static byte[] ascii(String tag) {
        return tag.getBytes(StandardCharsets.US_ASCII);
    }
}
