package inform.model;

import org.jspecify.annotations.Nullable;

/** An array in the story's memory. As a value it is the address of the array's first byte. */
public final class DataArray extends Value {
    /** The size of an entry, and whether the entries are preceded by their number. */
    public enum Kind {
        BYTES,
        WORDS,
        /** Bytes, after a length byte. */
        STRING,
        /** Words, after a length word. */
        TABLE,
        /** Bytes, after a length word. */
        BUFFER;

        public int entrySize(int wordSize) {
            return this == WORDS || this == TABLE ? wordSize : 1;
        }

        public int headerSize(int wordSize) {
            return switch (this) {
                case BYTES, WORDS -> 0;
                case STRING -> 1;
                case TABLE, BUFFER -> wordSize;
            };
        }
    }

    private final @Nullable String name;
    private final Kind kind;
    private final boolean readOnly;
    private final int position;
    private int number = -1;
    private int length;
    private Value[] entries = {};

    /** An array has no name when the compiler makes it, for {@code box} or {@code random}. */
    public DataArray(@Nullable String name, Kind kind, boolean readOnly, int position) {
        this.name = name;
        this.kind = kind;
        this.readOnly = readOnly;
        this.position = position;
    }

    /** Gives the array {@code newLength} entries, of which those beyond {@code initial} are zero. */
    public void fill(int newLength, Value[] initial) {
        length = newLength;
        entries = initial;
    }

    public @Nullable String name() {
        return name;
    }

    public Kind kind() {
        return kind;
    }

    /** Whether it was declared {@code static}. */
    public boolean isReadOnly() {
        return readOnly;
    }

    public int position() {
        return position;
    }

    /** Its place among the named arrays, by which run-time errors find its name; -1 if it has none. */
    public int number() {
        return number;
    }

    void setNumber(int newNumber) {
        number = newNumber;
    }

    /** The number of entries, not counting the header. */
    public int length() {
        return length;
    }

    /** The initial values, which may be fewer than {@link #length()}. Shared: a pass may replace them. */
    public Value[] entries() {
        return entries;
    }

    public int sizeInBytes(int wordSize) {
        return kind.headerSize(wordSize) + length * kind.entrySize(wordSize);
    }

    @Override
    public String toString() {
        return name == null ? "<array>" : name;
    }

    void saveIn(Snapshot snapshot) {
        int savedNumber = number;
        int savedLength = length;
        Value[] savedEntries = entries;
        snapshot.add(() -> {
            number = savedNumber;
            length = savedLength;
            entries = savedEntries;
        });
        snapshot.keep(entries);
    }
}
