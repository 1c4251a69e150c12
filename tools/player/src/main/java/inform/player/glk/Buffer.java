package inform.player.glk;

import inform.player.glulx.Memory;

/** An array of characters in the story's memory, each of one byte or four. */
record Buffer(Memory memory, int address, int length, int width) {
    Buffer {
        memory.checkSpan(address, Integer.toUnsignedLong(length) * width);
    }

    /** A character as it can be held in so many bytes. */
    static int fit(int character, int width) {
        return width == 1 && character >>> Byte.SIZE != 0 ? '?' : character;
    }

    int get(int index) {
        return width == 1 ? memory.u8(address + index) : memory.u32(address + index * width);
    }

    void set(int index, int character) {
        if (width == 1) {
            memory.set8(address + index, fit(character, width));
        } else {
            memory.set32(address + index * width, character);
        }
    }

    /** The first characters, with a replacement for any that Unicode lacks. */
    String text(int count) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < Math.min(count, length); i++) {
            text.appendCodePoint(Character.isValidCodePoint(get(i)) ? get(i) : 0xFFFD);
        }
        return text.toString();
    }

    /** Writes as much as fits, and returns the length of all of it. */
    int fill(String text) {
        int count = 0;
        for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1), count++) {
            if (count < length) {
                set(count, text.codePointAt(at));
            }
        }
        return count;
    }
}
