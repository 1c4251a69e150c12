package inform.compiler.samples;

import inform.source.Rewrite;
import inform.source.SourceFile;
import inform.spi.CompileContext;
import inform.spi.SourceFilter;

/** Defines a constant at the top of Inform 6 files. */
public final class Answer extends Sample implements SourceFilter {
    @Override
    public boolean accepts(SourceFile file) {
        return file.name().endsWith(".inf");
    }

    @Override
    public SourceFile filter(SourceFile file, CompileContext context) {
        return context.sources()
                .replace(new Rewrite(file).insert("Default ANSWER 42;", 0).copy(0, file.length()));
    }
}
