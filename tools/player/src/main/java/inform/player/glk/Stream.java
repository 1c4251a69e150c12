package inform.player.glk;

/** Somewhere to write characters or read them from. A window's stream can only be written. */
abstract class Stream extends Registry.Entry {
    static final int END = -1;

    // The modes in which one is opened.
    static final int WRITE = 1;
    static final int READ = 2;
    static final int APPEND = 5;

    final int mode;
    int readCount;
    int writeCount;
    int position;

    Stream(int mode) {
        this.mode = mode;
    }

    final void put(int character) {
        if ((mode & WRITE) != 0) {
            writeCount++;
            write(character);
        }
    }

    final int get() {
        int character = (mode & READ) != 0 && position < length() ? read() : END;
        readCount += character == END ? 0 : 1;
        return character;
    }

    /** From the start, the present position or the end, for an origin of 0, 1 or 2. */
    final void seek(int offset, int origin) {
        long base = origin == 1 ? position : origin == 2 ? length() : 0;
        position = (int) Math.max(0, Math.min(length(), base + offset));
    }

    abstract void write(int character);

    int read() {
        return END;
    }

    int length() {
        return 0;
    }

    void setStyle(int style) {}

    void setLink(int link) {}

    void close() {
        flush();
    }

    /** False if what was written could not be kept. */
    boolean flush() {
        return true;
    }
}
