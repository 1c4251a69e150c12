package inform.spi;

import inform.ir.ProgramCode;
import inform.options.Options;

/** Improves a whole program's code without changing how it plays. */
public interface Pass extends Plugin {
    /** Whether the built-in pipeline for these options includes it. */
    boolean isWanted(Options options);

    /** Its place in the built-in pipelines: lower runs earlier. */
    int order();

    /** Whether the program can reach no more of the story after it than before, so that its exposure still holds. */
    default boolean keepsExposure() {
        return false;
    }

    void run(ProgramCode code, Target target, CompileContext context);
}
