package inform.player;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Map;

/** Packs Blorb files. */
final class Blorbs {
    private Blorbs() {}

    /** Takes the type and data of one chunk for each use. The story has the number 0, and anything else 1. */
    static byte[] of(Map<String, Map.Entry<String, byte[]>> resources) {
        ByteBuffer index = ByteBuffer.allocate(24 + 12 * resources.size());
        ByteBuffer chunks = ByteBuffer.allocate(1 << 20);
        index.put(tag("FORM"))
                .putInt(0)
                .put(tag("IFRSRIdx"))
                .putInt(4 + 12 * resources.size())
                .putInt(resources.size());
        resources.forEach((use, chunk) -> {
            index.put(tag(use)).putInt(use.equals("Exec") ? 0 : 1).putInt(index.capacity() + chunks.position());
            byte[] data = chunk.getValue();
            chunks.put(tag(chunk.getKey())).putInt(data.length).put(data).put(new byte[data.length % 2]);
        });
        ByteBuffer file = ByteBuffer.allocate(index.capacity() + chunks.position());
        return file.put(index.flip())
                .put(chunks.flip())
                .putInt(4, file.capacity() - 8)
                .array();
    }

    private static byte[] tag(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }
}
