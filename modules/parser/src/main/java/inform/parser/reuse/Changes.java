package inform.parser.reuse;

import inform.source.Bookmark;
import inform.source.SourceFile;
import java.util.ArrayList;
import java.util.List;

/** How the files of this compile, so far, differ from those of the last. Only contents count, and never dates. */
final class Changes {
    private final List<SourceFile> earlier;
    private final List<SourceFile> files = new ArrayList<>();
    private final List<Integer> shared = new ArrayList<>();

    Changes(List<SourceFile> earlier) {
        this.earlier = earlier;
    }

    void add(SourceFile file) {
        int index = files.size();
        files.add(file);
        shared.add(index < earlier.size() ? Bookmark.shared(earlier.get(index), file) : 0);
    }

    /** Grows as files are added. */
    List<SourceFile> files() {
        return files;
    }

    int fileCount() {
        return files.size();
    }

    int sharedBytes(int index) {
        return shared.get(index);
    }

    /** Where the author is at work in a file, or {@link Bookmark#WHOLE_FILE} if it is unchanged or new. */
    int firstEdit(int index) {
        boolean sameFile = index < earlier.size()
                && earlier.get(index).path().equals(files.get(index).path());
        return sameFile ? shared.get(index) : Bookmark.WHOLE_FILE;
    }
}
