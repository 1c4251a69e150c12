package inform.i6t;

import inform.options.Options;
import inform.source.SourceFile;
import inform.spi.CompileContext;
import inform.spi.SourceFilter;
import java.util.Map;

/** Expands files whose names end in {@code .i6t}. */
public final class TemplateFilter implements SourceFilter {
    private static final String EXTENSION = ".i6t";

    /** Called by the service loader. */
    public TemplateFilter() {}

    @Override
    public String name() {
        return "i6t";
    }

    @Override
    public String description() {
        return "Expands Inform 6 templates and kit sections (.i6t)";
    }

    /** Its options are read, and checked, when a template is met. */
    @Override
    public SourceFilter configured(Map<String, String> options) {
        return this;
    }

    @Override
    public boolean accepts(SourceFile file) {
        String name = file.name();
        return name.regionMatches(true, name.length() - EXTENSION.length(), EXTENSION, 0, EXTENSION.length());
    }

    @Override
    public SourceFile filter(SourceFile file, CompileContext context) {
        Options options = context.options();
        Bindings bindings =
                new Bindings(options.pluginOptions(), context.plugins(TemplateExtension.class), context.diagnostics());
        return context.sources()
                .replace(new Template(file, options.encoding(), context.diagnostics()).expand(bindings));
    }
}
