package inform.player.glk;

import java.util.Arrays;

/**
 * A stream over an array of the story's. As on Glulxe it works on a copy until it is closed: Inform 7 relies on that
 * when, printing a name to an array, it prints another to the same one.
 */
final class MemoryStream extends Stream {
    private final Buffer buffer;
    private final int[] characters;
    private int length;

    MemoryStream(Buffer buffer, int mode) {
        super(mode);
        this.buffer = buffer;
        characters = new int[buffer.length()];
        Arrays.setAll(characters, buffer::get);
        length = mode == WRITE ? 0 : characters.length;
    }

    @Override
    void write(int character) {
        if (position < characters.length) {
            characters[position++] = Buffer.fit(character, buffer.width());
            length = Math.max(length, position);
        }
    }

    @Override
    int read() {
        return characters[position++];
    }

    @Override
    int length() {
        return length;
    }

    @Override
    void close() {
        for (int i = 0; mode != READ && i < characters.length; i++) {
            buffer.set(i, characters[i]);
        }
    }
}
