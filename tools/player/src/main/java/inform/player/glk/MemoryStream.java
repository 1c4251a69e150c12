package inform.player.glk;

/** A stream over an array of the story's. */
final class MemoryStream extends Stream {
    private final Buffer buffer;
    private int length;

    MemoryStream(Buffer buffer, int mode) {
        super(mode);
        this.buffer = buffer;
        length = mode == WRITE ? 0 : buffer.length();
    }

    @Override
    void write(int character) {
        if (position < buffer.length()) {
            buffer.set(position++, character);
            length = Math.max(length, position);
        }
    }

    @Override
    int read() {
        return buffer.get(position++);
    }

    @Override
    int length() {
        return length;
    }
}
