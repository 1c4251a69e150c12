package inform.spi;

import inform.model.Program;
import inform.source.SourceFile;

/** Reads a source language. */
public interface FrontEnd extends Plugin {
    /** Whether this file is in its language. Inform 6 is assumed if no front end says so. */
    boolean accepts(SourceFile file);

    /**
     * Adds what the file declares to {@code program}, which holds the predefined symbols. Names that it uses but
     * does not define are left for the veneer to supply, or for the driver to report.
     */
    void read(SourceFile file, Program program, Target target, CompileContext context);
}
