package inform.inter;

import inform.model.Program;
import inform.source.SourceFile;
import inform.spi.CompileContext;
import inform.spi.FrontEnd;
import inform.spi.Target;

/** Reads files whose names end in {@code .intert}. Every compile loads this class, so it only hands the work on. */
public final class InterFrontEnd implements FrontEnd {
    static final String EXTENSION = ".intert";

    /** Called by the service loader. */
    public InterFrontEnd() {}

    @Override
    public String name() {
        return "intert";
    }

    @Override
    public String description() {
        return "Reads Textual Inter (.intert)";
    }

    @Override
    public boolean accepts(SourceFile file) {
        String name = file.name();
        return name.regionMatches(true, name.length() - EXTENSION.length(), EXTENSION, 0, EXTENSION.length());
    }

    @Override
    public void read(SourceFile file, Program program, Target target, CompileContext context) {
        if (context.options().target().equalsIgnoreCase(InterBackend.NAME)) {
            new Reading(file, context).checkOnly(program, target);
        } else {
            new Reading(file, context).compile(program, target);
        }
    }
}
