package inform.parser;

import inform.model.Program;
import inform.parser.core.Parsing;
import inform.parser.directive.DirectiveParser;
import inform.parser.directive.InlineParser;
import inform.source.SourceFile;
import inform.spi.CompileContext;
import inform.spi.FrontEnd;
import inform.spi.InlineInform;
import inform.spi.Target;

/** The front end for Inform 6. */
public final class InformFrontEnd implements FrontEnd {
    public InformFrontEnd() {}

    @Override
    public String name() {
        return "inform6";
    }

    @Override
    public String description() {
        return "Reads Inform 6 source";
    }

    /** It is the default, and so claims nothing. */
    @Override
    public boolean accepts(SourceFile file) {
        return false;
    }

    @Override
    public void read(SourceFile file, Program program, Target target, CompileContext context) {
        new DirectiveParser(new Parsing(program, target, context)).read(file);
    }

    /** A reader for the pieces of Inform 6 that another front end meets. */
    public static InlineInform inline(Program program, Target target, CompileContext context) {
        return new InlineParser(new Parsing(program, target, context));
    }
}
