package inform.model;

/**
 * A string literal with its escapes decoded. As a value it is the string's address, and two literals are two strings
 * even when they read the same, so texts compare by identity.
 */
public final class Text extends Value {
    /** Marks a character as the dynamic string ({@code @01}) whose number is in its low bits. */
    public static final int DYNAMIC = 1 << 30;

    /** Marks a character as a code of the machine's own character set ({@code @@64}) rather than Unicode. */
    public static final int NATIVE = 1 << 29;

    /** Removes the two marks from a character. */
    public static final int CODE_MASK = NATIVE - 1;

    /** What the program does with a text, which decides where a back end may put it. */
    public enum Use {
        /** Its address is a value in code or data. */
        VALUE,
        /** It is only printed, so nothing can see its address. */
        PRINTED,
        /** It is assigned to a dynamic string, which some machines can only do from low memory. */
        LOW_STRING,
        OBJECT_NAME,
        ABBREVIATION
    }

    private final int[] characters;
    private final Use use;
    private final int position;
    private final int wordingHash;
    private final boolean latin1;
    private int number = -1;

    public Text(int[] characters, Use use, int position) {
        this.characters = characters;
        this.use = use;
        this.position = position;
        // Worked out while the characters are in the processor's cache.
        int hash = 1;
        int allBits = 0;
        for (int character : characters) {
            hash = hash * 31 + character;
            allBits |= character;
        }
        this.wordingHash = hash;
        this.latin1 = allBits >>> Byte.SIZE == 0;
    }

    /** A text with no escapes in it. */
    public static Text of(String plain, Use use, int position) {
        int[] characters = new int[plain.codePointCount(0, plain.length())];
        for (int i = 0, offset = 0; i < characters.length; i++) {
            characters[i] = plain.codePointAt(offset);
            offset += Character.charCount(characters[i]);
        }
        return new Text(characters, use, position);
    }

    /** Unicode code points, with {@code '\n'} for a new line, and marked codes. Shared: do not change it. */
    public int[] characters() {
        return characters;
    }

    /** The same for all texts that have the same characters. */
    public int wordingHash() {
        return wordingHash;
    }

    /** Whether every character is unmarked and in Latin-1. */
    public boolean isLatin1() {
        return latin1;
    }

    /** Its place in {@link Program#texts()}; -1 for a text that the compiler made. */
    public int number() {
        return number;
    }

    void setNumber(int newNumber) {
        number = newNumber;
    }

    public Use use() {
        return use;
    }

    public int position() {
        return position;
    }

    /** The text as an Inform literal, without the quotes. */
    public String spelling() {
        StringBuilder out = new StringBuilder(characters.length);
        for (int character : characters) {
            if ((character & DYNAMIC) != 0) {
                out.append("@(").append(character & CODE_MASK).append(')');
            } else if ((character & NATIVE) != 0) {
                out.append("@@").append(character & CODE_MASK);
            } else if (character == '\n' || character == '"') {
                out.append(character == '"' ? '~' : '^');
            } else if ("@^~\\".indexOf(character) >= 0 || !Character.isValidCodePoint(character)) {
                out.append("@{").append(Integer.toHexString(character)).append('}');
            } else {
                out.appendCodePoint(character);
            }
        }
        return out.toString();
    }

    @Override
    public String toString() {
        return '"' + spelling() + '"';
    }
}
