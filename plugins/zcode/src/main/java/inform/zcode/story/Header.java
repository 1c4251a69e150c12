package inform.zcode.story;

import inform.ir.Exposure.Part;
import inform.model.Identity;
import inform.options.Setting;
import inform.zcode.text.Alphabet;
import inform.zcode.text.ExtraCharacters;
import org.jspecify.annotations.Nullable;

/** The first 64 bytes of a story, and the tables about text and input that they lead to. */
final class Header {
    static final int SIZE = 64;

    // Where the fields lie.
    static final int VERSION = 0x00;
    static final int FLAGS_1 = 0x01;
    static final int RELEASE = 0x02;
    static final int HIGH_MEMORY = 0x04;
    static final int START = 0x06;
    static final int DICTIONARY = 0x08;
    static final int OBJECTS = 0x0a;
    static final int GLOBALS = 0x0c;
    static final int STATIC_MEMORY = 0x0e;
    static final int FLAGS_2 = 0x10;
    static final int SERIAL = 0x12;
    static final int ABBREVIATIONS = 0x18;
    static final int LENGTH = 0x1a;
    static final int CHECKSUM = 0x1c;
    static final int ROUTINES_OFFSET = 0x28;
    static final int STRINGS_OFFSET = 0x2a;
    static final int TERMINATORS = 0x2e;
    static final int ALPHABET = 0x34;
    static final int EXTENSION = 0x36;
    static final int COMPILER_VERSION = 0x3c;

    // The words of the extension, after its length.
    private static final int UNICODE_WORD = 3;
    private static final int FLAGS_3_WORD = 4;

    private static final int TIME_GAME = 0x02;

    private final StoryDraft draft;
    private final int requestedFlags;

    /** Reserves the header. {@code requestedFlags} are the bits of Flags 2 that the program's code calls for. */
    Header(StoryDraft draft, int requestedFlags) {
        this.draft = draft;
        this.requestedFlags = requestedFlags;
        draft.image.addZeros(SIZE);
        draft.endSection("header");
    }

    /** The table, of those that a program may expose, that the field with this byte points at. */
    static @Nullable Part tableAt(int address) {
        return switch (address & ~1) {
            case OBJECTS -> Part.PROPERTY_TABLES;
            case GLOBALS -> Part.GLOBALS;
            case ABBREVIATIONS -> Part.ABBREVIATIONS;
            case ALPHABET -> Part.ALPHABET;
            case EXTENSION -> Part.HEADER_EXTENSION;
            default -> null;
        };
    }

    void set(int field, int word) {
        draft.image.set(field, word, Short.BYTES);
    }

    /** Makes a field point at what is written next. */
    void pointHere(int field) {
        set(field, draft.address());
    }

    void writeCharacterTables(Alphabet alphabet, ExtraCharacters extras) {
        int extension = writeExtension(!extras.isStandard());
        if (!alphabet.isStandard()) {
            pointHere(ALPHABET);
            draft.image.addLatin1(alphabet.table());
            draft.endSection("alphabets table");
        }
        if (!extras.isStandard()) {
            pointHere(extension + UNICODE_WORD * Short.BYTES);
            draft.image.add(extras.table().length());
            for (char character : extras.table().toCharArray()) {
                draft.addWord(character);
            }
            draft.endSection("Unicode table");
        }
    }

    private int writeExtension(boolean hasUnicodeTable) {
        int flags = draft.options.get(Setting.ZCODE_HEADER_FLAGS_3);
        int needed = flags != 0 ? FLAGS_3_WORD : hasUnicodeTable ? UNICODE_WORD : 0;
        int words = Math.max(needed, draft.options.get(Setting.ZCODE_HEADER_EXT_WORDS));
        // From version 5, interpreters report mouse clicks there.
        boolean idle = needed == 0 && !draft.version.atLeast(5) && !draft.options.isSet(Setting.ZCODE_HEADER_EXT_WORDS);
        int start = draft.address();
        if (!(idle && draft.mayShrink(Part.HEADER_EXTENSION))) {
            pointHere(EXTENSION);
            draft.addWord(words);
            for (int word = 1; word <= words; word++) {
                draft.addWord(word == FLAGS_3_WORD ? flags : 0);
            }
            draft.endSection("header extension");
        }
        return start;
    }

    void writeTerminators(String terminators) {
        if (draft.version.atLeast(5)) {
            pointHere(TERMINATORS);
            draft.image.addLatin1(terminators);
            draft.image.add(0);
        }
    }

    /** Fills in the rest, once every other byte is final. */
    void finish() {
        Identity identity = draft.program.identity();
        int flags1 = identity.statusLineShowsTime() ? TIME_GAME : 0;
        draft.image.set(VERSION, draft.version.number(), 1);
        draft.image.set(FLAGS_1, adjusted(flags1, Setting.ZCODE_HEADER_FLAGS_1, Setting.ZCODE_HEADER_FLAGS_1_CLR), 1);
        set(FLAGS_2, adjusted(requestedFlags, Setting.ZCODE_HEADER_FLAGS_2, Setting.ZCODE_HEADER_FLAGS_2_CLR));
        set(RELEASE, identity.release());
        setText(SERIAL, identity.serial());
        setText(COMPILER_VERSION, Identity.LANGUAGE_VERSION);
        set(LENGTH, draft.address() / draft.version.lengthUnit());
        int sum = 0;
        for (int address = SIZE; address < draft.address(); address++) {
            sum += draft.image.get(address);
        }
        set(CHECKSUM, sum);
    }

    private int adjusted(int flags, Setting toSet, Setting toClear) {
        return flags & ~draft.options.get(toClear) | draft.options.get(toSet);
    }

    private void setText(int field, String text) {
        for (int i = 0; i < text.length(); i++) {
            draft.image.set(field + i, text.charAt(i), 1);
        }
    }
}
