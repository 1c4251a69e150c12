package inform.image.text;

import inform.emit.Bytes;
import inform.emit.Segment;
import inform.model.Displaced;
import inform.model.SystemConstant;
import inform.model.Text;

/** A Huffman tree in the form that an interpreter reads. */
final class DecodingTable {
    /** A type byte and the addresses of two children. */
    static final int BRANCH_SIZE = 9;

    private static final int HEADER_SIZE = 12;
    private static final int BRANCH = 0;
    private static final int END = 1;
    private static final int CHARACTER = 2;
    private static final int PHRASE = 3;
    private static final int UNICODE_CHARACTER = 4;
    private static final int UNICODE_PHRASE = 5;
    private static final int DOUBLE_INDIRECT = 9;
    private static final SystemConstant DYNAMIC_STRINGS = new SystemConstant("dynam_string_table");

    private DecodingTable() {}

    /** Writes the table at the end of an image of the story. */
    static void write(HuffmanCode code, Alphabet alphabet, Segment image) {
        int start = image.size();
        image.addZeros(HEADER_SIZE);
        int[] addresses = new int[code.root() + 1];
        int nodes = 0;
        for (int node = 0; node < addresses.length; node++) {
            if (!code.isInTree(node)) {
                continue;
            }
            nodes++;
            addresses[node] = image.size();
            if (code.isLeaf(node)) {
                writeLeaf(alphabet.spelling(node), image);
            } else {
                image.add(BRANCH);
                image.add(addresses[code.left(node)], Integer.BYTES);
                image.add(addresses[code.right(node)], Integer.BYTES);
            }
        }
        image.set(start, image.size() - start, Integer.BYTES);
        image.set(start + Integer.BYTES, nodes, Integer.BYTES);
        image.set(start + 2 * Integer.BYTES, addresses[code.root()], Integer.BYTES);
    }

    private static void writeLeaf(int[] characters, Segment out) {
        if (characters.length == 0) {
            out.add(END);
            return;
        }
        if ((characters[0] & Text.DYNAMIC) != 0) {
            out.add(DOUBLE_INDIRECT);
            int entry = 1 + (characters[0] & Text.CODE_MASK);
            out.add(new Displaced(DYNAMIC_STRINGS, entry * Integer.BYTES), Integer.BYTES);
            return;
        }
        int width = widthOf(characters);
        if (characters.length == 1) {
            out.add(width == 1 ? CHARACTER : UNICODE_CHARACTER);
            out.add(characters[0], width);
        } else {
            out.add(width == 1 ? PHRASE : UNICODE_PHRASE);
            writeTerminated(characters, width, out);
        }
    }

    /** The bytes that each of these characters takes when they are stored together uncompressed. */
    static int widthOf(int[] characters) {
        for (int character : characters) {
            if ((character & Text.CODE_MASK) >= Alphabet.END) {
                return Integer.BYTES;
            }
        }
        return Byte.BYTES;
    }

    static void writeTerminated(int[] characters, int width, Bytes out) {
        for (int character : characters) {
            out.add(character & Text.CODE_MASK, width);
        }
        out.addZeros(width);
    }

    /** What a phrase adds to the table: its leaf, and a branch to hang it from. */
    static int costOfPhrase(int[] characters) {
        return BRANCH_SIZE + 1 + (characters.length + 1) * widthOf(characters);
    }

    /** Whether these characters can be stored as they are: none is a dynamic string, or the zero that ends them. */
    static boolean isPlain(int[] characters) {
        for (int character : characters) {
            if ((character & Text.DYNAMIC) != 0 || (character & Text.CODE_MASK) == 0) {
                return false;
            }
        }
        return true;
    }
}
