package inform.player.format;

import java.nio.ByteBuffer;
import java.util.Optional;

/** The size of a picture in a Blorb, which is all that a text player needs of it. */
public record Picture(int width, int height) {
    private static final int PNG_WIDTH = 16;
    private static final int FIRST_JPEG_FRAME = 0xFFC0;
    private static final int LAST_JPEG_FRAME = 0xFFC3;

    static Optional<Picture> measure(Chunk chunk) {
        ByteBuffer data = ByteBuffer.wrap(chunk.data());
        try {
            return switch (chunk.type()) {
                case "PNG " -> Optional.of(new Picture(data.getInt(PNG_WIDTH), data.getInt(PNG_WIDTH + 4)));
                case "Rect" -> Optional.of(new Picture(data.getInt(0), data.getInt(4)));
                case "JPEG" -> Optional.of(measureJpeg(data));
                default -> Optional.empty();
            };
        } catch (IndexOutOfBoundsException e) {
            return Optional.empty();
        }
    }

    /** Each segment is a marker and a length. A frame's goes on with its precision, height and width. */
    private static Picture measureJpeg(ByteBuffer data) {
        int at = 2;
        while (data.getChar(at) < FIRST_JPEG_FRAME || data.getChar(at) > LAST_JPEG_FRAME) {
            at += 2 + data.getChar(at + 2);
        }
        return new Picture(data.getChar(at + 7), data.getChar(at + 5));
    }
}
