package inform.testkit;

import java.nio.file.Path;
import java.util.List;

/** Runs what a back end has written. {@link Interpreter#play} is the one for Z-code and Glulx. */
public interface Player {
    /** What the story prints in its text buffer windows, without the commands themselves. */
    String play(Path story, List<String> commands);
}
