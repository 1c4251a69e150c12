package inform.image;

/**
 * The shape of an object: a type byte, its attributes, six words and any spare bytes.
 *
 * @param attributeBytes three more than a multiple of four, so that the words are aligned
 */
public record ObjectFormat(int attributeBytes, int spareBytes) {
    /** The first byte of every object. */
    public static final int TYPE = 0x70;

    /** The words, in order. */
    public enum Field {
        CHAIN,
        NAME,
        PROPTAB,
        PARENT,
        SIBLING,
        CHILD
    }

    public int wordIndex(Field field) {
        return (1 + attributeBytes) / Integer.BYTES + field.ordinal();
    }

    public int attributeCount() {
        return attributeBytes * Byte.SIZE;
    }

    /** The offset of the spare bytes. */
    public int spareStart() {
        return (wordIndex(Field.CHILD) + 1) * Integer.BYTES;
    }

    public int size() {
        return spareStart() + spareBytes;
    }
}
