package inform.compiler.samples;

import inform.model.Program;
import inform.source.Rewrite;
import inform.source.SourceFile;
import inform.spi.CompileContext;
import inform.spi.FrontEnd;
import inform.spi.Target;

/** A language in which a file is the text to print. */
public final class Greeting extends Sample implements FrontEnd {
    @Override
    public boolean accepts(SourceFile file) {
        return file.name().endsWith(".greeting");
    }

    @Override
    public void read(SourceFile file, Program program, Target target, CompileContext context) {
        Rewrite main =
                new Rewrite(file).insert("[ Main; \"", 0).copy(0, file.length()).insert("\"; ];", 0);
        context.inlineInform(program, target).directives(context.sources().replace(main));
    }
}
