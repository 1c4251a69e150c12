package inform.analyzer.story;

/** Decodes Glulx strings, plain or Huffman-coded. */
final class GlulxText {
    private static final int DECODING_TABLE = 0x1C;
    private static final int ROOT_NODE_OFFSET = 8;
    private static final int LATIN_1_STRING = 0xE0;
    private static final int COMPRESSED_STRING = 0xE1;
    private static final int UNICODE_STRING = 0xE2;
    private static final int BRANCH_NODE = 0;
    private static final int END_NODE = 1;
    private static final int CHARACTER_NODE = 2;
    private static final int LATIN_1_NODE = 3;
    private static final int UNICODE_CHARACTER_NODE = 4;
    private static final int UNICODE_NODE = 5;
    private static final int LONGEST_TEXT = 500;
    private static final int MOST_BITS = 32 * LONGEST_TEXT;

    private final Memory memory;

    GlulxText(Memory memory) {
        this.memory = memory;
    }

    String decode(int address) {
        StringBuilder text = new StringBuilder();
        switch (memory.u8(address)) {
            case LATIN_1_STRING -> appendTerminated(text, address + 1, Byte.BYTES);
            case UNICODE_STRING -> appendTerminated(text, address + Integer.BYTES, Integer.BYTES);
            case COMPRESSED_STRING -> appendCompressed(text, address + 1);
            default -> throw new Memory.Unreadable(address);
        }
        return text.toString();
    }

    /** The address after the string that starts here. */
    int end(int address) {
        return switch (memory.u8(address)) {
            case LATIN_1_STRING -> endOfTerminated(address + 1, Byte.BYTES);
            case UNICODE_STRING -> endOfTerminated(address + Integer.BYTES, Integer.BYTES);
            case COMPRESSED_STRING -> endOfCompressed(address + 1);
            default -> throw new Memory.Unreadable(address);
        };
    }

    private int endOfTerminated(int start, int width) {
        int address = start;
        while (memory.number(address, width) != 0) {
            address += width;
        }
        return address + width;
    }

    private int endOfCompressed(int bits) {
        int root = memory.word(memory.word(DECODING_TABLE) + ROOT_NODE_OFFSET);
        int node = root;
        long bit = 0;
        for (; memory.u8(node) != END_NODE; bit++) {
            int side = memory.u8(bits + (int) (bit / Byte.SIZE)) >> (bit % Byte.SIZE) & 1;
            node = memory.word((memory.u8(node) == BRANCH_NODE ? node : root) + 1 + side * Integer.BYTES);
        }
        return bits + (int) ((bit + Byte.SIZE - 1) / Byte.SIZE);
    }

    private void appendCompressed(StringBuilder text, int bits) {
        int root = memory.word(memory.word(DECODING_TABLE) + ROOT_NODE_OFFSET);
        int node = root;
        for (int bit = 0; bit < MOST_BITS && text.length() < LONGEST_TEXT && memory.u8(node) == BRANCH_NODE; bit++) {
            int side = memory.u8(bits + bit / Byte.SIZE) >> (bit % Byte.SIZE) & 1;
            node = memory.word(node + 1 + side * Integer.BYTES);
            int type = memory.u8(node);
            if (type != BRANCH_NODE && type != END_NODE) {
                appendLeaf(text, type, node + 1);
                node = root;
            }
        }
    }

    private void appendLeaf(StringBuilder text, int type, int address) {
        switch (type) {
            case CHARACTER_NODE -> append(text, memory.u8(address));
            case UNICODE_CHARACTER_NODE -> append(text, memory.word(address));
            case LATIN_1_NODE -> appendTerminated(text, address, Byte.BYTES);
            case UNICODE_NODE -> appendTerminated(text, address, Integer.BYTES);
            default -> text.append("..."); // A dynamic string, known only in play.
        }
    }

    private void appendTerminated(StringBuilder text, int start, int width) {
        for (int address = start;
                text.length() < LONGEST_TEXT && memory.number(address, width) != 0;
                address += width) {
            append(text, memory.number(address, width));
        }
    }

    private static void append(StringBuilder text, int codePoint) {
        text.appendCodePoint(Character.isValidCodePoint(codePoint) ? codePoint : '?');
    }
}
