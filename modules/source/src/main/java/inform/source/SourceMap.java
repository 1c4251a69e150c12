package inform.source;

import inform.source.SourceFile.Identity;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Gives each file of a compile its own range of numbers, so that a position is a single {@code
 * int}. A range is rounded up to a power of two, so editing one file seldom moves the positions in
 * another. Any thread may use it.
 */
public final class SourceMap {
    /** The position of something that is in no file. */
    public static final int NOWHERE = 0;

    private static final int SMALLEST_RANGE = 1024;
    private static final Origin NO_ORIGIN = new Origin("", 0, 0);

    private final List<SourceFile> files = new ArrayList<>();
    private final TreeMap<Integer, Origin> origins = new TreeMap<>();
    private volatile SourceFile[] ranges = new SourceFile[0];
    private int nextBase = NOWHERE + 1;
    private int size;

    /** Makes a map with no files. */
    public SourceMap() {}

    /** Adds a file that nothing includes, given as it was saved; its encoding is detected. */
    public SourceFile add(String name, byte[] saved) {
        return add(name, name, saved, NOWHERE);
    }

    /** Adds a file, given as it was saved; its encoding is detected. */
    public synchronized SourceFile add(String name, String path, byte[] saved, int includedAt) {
        return list(new Identity(name, path, files.size(), includedAt, false), saved);
    }

    /** Adds text of the compiler's own. */
    public synchronized SourceFile addVeneer(String name, byte[] bytes) {
        return addVeneer(name, bytes, NOWHERE);
    }

    /** Adds a veneer routine's source, whose diagnostics are shown at the position that needs it. */
    public synchronized SourceFile addVeneer(String name, byte[] bytes, int neededAt) {
        return list(new Identity(name, name, files.size(), neededAt, true), bytes);
    }

    /** Returns a file to compile in place of the rewritten one, and located in the rewritten one. */
    public synchronized SourceFile replace(Rewrite rewrite) {
        return place(new SourceFile(rewrite.original().identity(), rewrite.text(), nextBase, rewrite));
    }

    /** Returns the files in the order in which they were added, without their replacements. */
    public synchronized List<SourceFile> files() {
        return List.copyOf(files);
    }

    /** Returns the file that holds a position, which must not be {@link #NOWHERE}. */
    public SourceFile fileAt(int position) {
        SourceFile[] sorted = ranges;
        if (position <= NOWHERE || sorted.length == 0) {
            throw new IllegalArgumentException("Position " + position + " is in no file");
        }
        int low = 0;
        int high = sorted.length - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (sorted[middle].base() <= position) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return sorted[low];
    }

    /** Spells out a position, which must not be {@link #NOWHERE}. */
    public Location locate(int position) {
        SourceFile file = fileAt(position);
        return file.locate(Math.min(position - file.base(), file.length()));
    }

    /** Records an {@code Origsource} directive; a null file ends the last one's effect. */
    public synchronized void setOrigin(int position, @Nullable String file, int line, int column) {
        origins.put(position, file == null ? NO_ORIGIN : new Origin(file, line, column));
    }

    /** Returns what the last {@code Origsource} before a position in its file says, if any. */
    public synchronized @Nullable Origin originAt(int position) {
        Map.Entry<Integer, Origin> last = origins.isEmpty() ? null : origins.floorEntry(position);
        if (last == null || last.getKey() < fileAt(position).base()) {
            return null;
        }
        return last.getValue().file().isEmpty() ? null : last.getValue();
    }

    /** Returns the files that {@code Origsource} has named, each once. */
    public synchronized List<String> originFiles() {
        Set<String> names = new LinkedHashSet<>();
        for (Origin origin : origins.values()) {
            names.add(origin.file());
        }
        names.remove(NO_ORIGIN.file());
        return List.copyOf(names);
    }

    synchronized int size() {
        return size;
    }

    private SourceFile list(Identity identity, byte[] saved) {
        SourceFile file = place(new SourceFile(identity, SavedText.of(saved), nextBase, null));
        files.add(file);
        if (!identity.isVeneer()) {
            nextBase = file.base() + Math.max(SMALLEST_RANGE, 2 * Integer.highestOneBit(file.bytes().length));
        }
        return file;
    }

    private SourceFile place(SourceFile file) {
        SourceFile[] grown = Arrays.copyOf(ranges, ranges.length + 1);
        grown[grown.length - 1] = file;
        ranges = grown;
        nextBase += file.bytes().length;
        size += file.bytes().length;
        return file;
    }
}
