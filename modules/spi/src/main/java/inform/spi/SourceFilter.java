package inform.spi;

import inform.source.SourceFile;

/** Rewrites a source file, given or included, before a front end reads it. */
public interface SourceFilter extends Plugin {
    boolean accepts(SourceFile file);

    SourceFile filter(SourceFile file, CompileContext context);
}
