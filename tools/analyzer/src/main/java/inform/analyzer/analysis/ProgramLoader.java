package inform.analyzer.analysis;

import inform.analyzer.debug.DebugFileReader;
import inform.analyzer.model.DebugFile;
import inform.analyzer.model.Evidence;
import inform.analyzer.model.Links;
import inform.analyzer.model.Program;
import inform.analyzer.story.StoryDecoder;
import inform.analyzer.story.StoryFile;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Builds a {@link Program} from the best evidence at hand. */
public final class ProgramLoader {
    private ProgramLoader() {}

    /** @param story the story file, or null to look for it beside the debug file */
    public static Program load(Path debugFile, @Nullable Path story) {
        DebugFileReader.Contents contents = DebugFileReader.read(debugFile);
        DebugFile debug = contents.debug();
        Optional<StoryFile> named = Optional.ofNullable(story).map(path -> StoryFile.open(path, debug));
        Links exact = contents.exactLinks();
        if (exact != null) {
            return new Program(debug, exact, new Evidence(Evidence.Source.EXACT, "exact, from the debug file"));
        }
        return named.or(() -> StoryFile.findBeside(debug))
                .map(found -> new Program(
                        debug,
                        StoryDecoder.decode(debug, found),
                        new Evidence(
                                Evidence.Source.STORY,
                                "decoded from " + found.path().getFileName())))
                .orElseGet(() -> new Program(
                        debug, new Links(), new Evidence(Evidence.Source.NONE, StoryFile.explainAbsence(debug))));
    }
}
