package inform.lexer;

import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Lexes a large file on a second thread, ahead of the lexer that the parser uses. That lexer never waits for it, and
 * takes a token only if it was sought from the very offset that the lexer has reached. So the scout can be late, or
 * lose its way in text that only the parser understands, without changing a token.
 */
final class Scout implements Runnable {
    private static final int TOKENS_IN_BATCH = 1024;

    /** Few enough that the tokens die young, and are still in a cache when they are wanted. */
    private static final int MOST_BATCHES_AHEAD = 48;

    private static final long PAUSE_NANOS = 500_000;

    /** A lexer that takes nothing for this long has been abandoned. */
    private static final int MOST_PAUSES = 2000;

    /** Token n was sought from offset n and ends at offset n + 1. It is null if the lexer must read it itself. */
    private static final class Batch {
        final @Nullable Token[] tokens = new Token[TOKENS_IN_BATCH];
        final int[] offsets = new int[TOKENS_IN_BATCH + 1];
        int count;
        volatile @Nullable Batch next;
    }

    /** The lexer's end of the batches. It is an object of its own, so that the two threads write to different ones. */
    static final class Reader {
        private Batch batch = new Batch();
        private int index;
        private volatile int batchesTaken;

        /** The token that comes next at the cursor, which is moved past it; null if it is not known. */
        @Nullable
        Token take(Cursor cursor) {
            if ((index == batch.count || batch.offsets[index] != cursor.offset) && !catchUp(cursor.offset)) {
                return null;
            }
            Token token = batch.tokens[index++];
            if (token == null || token.kind() == TokenKind.STRING && !acceptsString(token, cursor)) {
                return null;
            }
            cursor.offset = batch.offsets[index];
            return token;
        }

        private boolean acceptsString(Token string, Cursor cursor) {
            if (cursor.tolerant || cursor.verbatim) {
                return false;
            }
            cursor.missingQuotes.noteString(string.position() - cursor.file.base(), batch.offsets[index] - 1);
            return true;
        }

        private boolean catchUp(int offset) {
            while (true) {
                while (index < batch.count && batch.offsets[index] < offset) {
                    index++;
                }
                if (index < batch.count) {
                    return batch.offsets[index] == offset;
                }
                Batch next = batch.next;
                if (next == null) {
                    return false;
                }
                // A dead batch in the old generation would otherwise keep all later ones alive.
                batch.next = null;
                batch = next;
                index = 0;
                batchesTaken++;
            }
        }
    }

    private final Lexer lexer;
    private final Reader reader;
    private Batch last;

    /** The lexer is the scout's own. */
    Scout(Lexer lexer, Reader reader) {
        this.lexer = lexer;
        this.reader = reader;
        this.last = reader.batch;
    }

    @Override
    public void run() {
        try {
            for (int made = 0; lexer.offset() < lexer.file().length() && awaitRoom(made); made++) {
                Batch batch = readBatch();
                last.next = batch;
                last = batch;
            }
        } catch (OutOfMemoryError e) {
            // The parser's thread will meet this too, and can report it.
            return;
        }
    }

    private Batch readBatch() {
        Batch batch = new Batch();
        int length = lexer.file().length();
        int count = 0;
        batch.offsets[0] = lexer.offset();
        while (count < TOKENS_IN_BATCH && lexer.offset() < length) {
            batch.tokens[count++] = lexer.nextIfHarmless();
            batch.offsets[count] = lexer.offset();
        }
        batch.count = count;
        return batch;
    }

    private boolean awaitRoom(int made) {
        for (int pauses = 0; made - reader.batchesTaken >= MOST_BATCHES_AHEAD; pauses++) {
            if (pauses == MOST_PAUSES) {
                return false;
            }
            LockSupport.parkNanos(PAUSE_NANOS);
        }
        return true;
    }
}
