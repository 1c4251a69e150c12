package inform.player.regtest;

import java.nio.file.Path;
import java.util.List;

/**
 * One test: a play from the start of a story. Its first step has the checks on the opening text.
 *
 * @param game the story that its file names, or empty
 */
public record Script(Path file, String name, String game, boolean needsGraphics, List<Step> steps) {
    /** Whether it is only there for other tests to include. */
    public boolean isPartial() {
        return name.startsWith("-") || name.startsWith("_");
    }
}
