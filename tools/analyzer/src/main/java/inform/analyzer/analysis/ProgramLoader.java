package inform.analyzer.analysis;

import inform.analyzer.debug.DebugFileReader;
import inform.analyzer.model.AnalysisException;
import inform.analyzer.model.Block;
import inform.analyzer.model.DebugFile;
import inform.analyzer.model.Evidence;
import inform.analyzer.model.Links;
import inform.analyzer.model.Program;
import inform.analyzer.story.StoryDecoder;
import inform.analyzer.story.StoryFile;
import java.nio.file.Path;
import java.util.List;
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
        DebugFileReader.Exact exact = contents.exact();
        if (exact != null) {
            Evidence evidence = new Evidence(Evidence.Source.EXACT, exact.hasAccesses(), "exact, from the debug file");
            List<Block> blocks = exact.hasAccesses() ? exact.blocks() : recoverBlocks(debug, named);
            return new Program(debug, exact.links(), blocks, evidence);
        }
        return named.or(() -> StoryFile.findBeside(debug))
                .map(found -> decode(debug, found))
                .orElseGet(() -> new Program(
                        debug,
                        new Links(),
                        List.of(),
                        new Evidence(Evidence.Source.NONE, false, StoryFile.explainAbsence(debug))));
    }

    public static Program decode(DebugFile debug, StoryFile story) {
        StoryDecoder.Decoded decoded = StoryDecoder.decode(debug, story);
        String description = "decoded from " + story.path().getFileName();
        return new Program(
                debug, decoded.links(), decoded.blocks(), new Evidence(Evidence.Source.STORY, false, description));
    }

    /** The first release did not list whose each string is. Its files need no story, so a damaged one is passed over. */
    private static List<Block> recoverBlocks(DebugFile debug, Optional<StoryFile> named) {
        try {
            return named.or(() -> StoryFile.findBeside(debug))
                    .map(story -> StoryDecoder.decode(debug, story).blocks())
                    .orElse(List.of());
        } catch (AnalysisException damaged) {
            return List.of();
        }
    }
}
