package inform.source;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** How much of a file had been read at some moment, and as what: all that a later version must share with it. */
public final class Bookmark {
    /** Stands for an offset beyond the end, as reading a whole file also finds where it ends. */
    public static final int WHOLE_FILE = Integer.MAX_VALUE;

    private final int needed;
    private final Encoding encoding;

    private Bookmark(int needed, Encoding encoding) {
        this.needed = needed;
        this.encoding = encoding;
    }

    /**
     * Marks a file that has been read up to an offset. The rest of that line counts too, since a lexer looks ahead and
     * a message shows whole lines. Returns null if reading has left a trace that a later version would lack.
     */
    public static @Nullable Bookmark at(SourceFile file, int offset) {
        if (file.strayByte() >= 0) {
            return null;
        }
        int end = offset == WHOLE_FILE ? file.length() : file.lineEnd(offset);
        return new Bookmark(end < file.length() ? end + 1 : WHOLE_FILE, file.encodingSoFar());
    }

    /** Returns how many bytes two versions of a file share from their start, or {@link #WHOLE_FILE}. */
    public static int shared(SourceFile earlier, SourceFile later) {
        if (!earlier.identity().equals(later.identity())
                || earlier.base() != later.base()
                || earlier.isMarkedUnicode() != later.isMarkedUnicode()) {
            return 0;
        }
        int mismatch = Arrays.mismatch(earlier.bytes(), 0, earlier.length(), later.bytes(), 0, later.length());
        return mismatch < 0 ? WHOLE_FILE : mismatch;
    }

    /** Returns whether so many shared bytes are enough. */
    public boolean isWithin(int shared) {
        return needed <= shared;
    }

    /** Returns whether a later version is decoded alike. Any byte may decide that, so this may look at them all. */
    public boolean decodesAlike(SourceFile later) {
        return encoding == Encoding.DETECT || encoding == later.encoding();
    }
}
