package inform.parser.reuse;

import inform.model.Snapshot;
import inform.parser.core.Carried;
import inform.parser.core.Parsing;
import inform.parser.core.TokenStream;
import inform.source.Bookmark;
import inform.source.SourceFile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The front end's whole state between two directives. It never changes.
 *
 * @param files what had been read of each file so far, by index
 * @param effects how many of the history's effects had happened
 * @param messages how many of its messages had been printed
 */
record Checkpoint(
        Snapshot program,
        Object target,
        Carried carried,
        TokenStream.Place place,
        List<Bookmark> files,
        int effects,
        int messages) {
    /** Returns null if the parser is in a state that cannot be saved. */
    static @Nullable Checkpoint of(Parsing parsing, int effects, int messages) {
        TokenStream.Place place = parsing.tokens.place();
        Object target = place == null ? null : parsing.target.snapshot();
        if (place == null || target == null) {
            return null;
        }
        List<SourceFile> sources = parsing.context.sources().files();
        int[] offsets = new int[sources.size()];
        Arrays.fill(offsets, Bookmark.WHOLE_FILE);
        place.files().forEach(open -> offsets[open.index()] = open.place().offset());
        List<Bookmark> files = new ArrayList<>();
        for (SourceFile file : sources) {
            Bookmark bookmark = Bookmark.at(file, offsets[file.index()]);
            if (bookmark == null) {
                return null;
            }
            files.add(bookmark);
        }
        return new Checkpoint(
                parsing.program.snapshot(), target, parsing.carried.copy(), place, files, effects, messages);
    }

    /** Whether the files that are loaded, which may be fewer than it has read, are unchanged as far as it has. */
    boolean liesBefore(Changes changes) {
        for (int index = 0; index < Math.min(files.size(), changes.fileCount()); index++) {
            if (!files.get(index).isWithin(changes.sharedBytes(index))) {
                return false;
            }
        }
        return true;
    }

    boolean decodesAlike(List<SourceFile> sources) {
        return sources.size() == files.size()
                && sources.stream().allMatch(file -> files.get(file.index()).decodesAlike(file));
    }
}
