package inform.options;

import inform.source.CharsetMap;
import inform.source.CompileAborted;
import inform.source.Diagnostics;
import inform.source.Encoding;
import inform.source.FileAccess;
import inform.source.LoaderSettings;
import inform.source.Problem;
import inform.source.SourceFile;
import inform.source.SourceLoader;
import inform.source.SourceMap;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The files, diagnostics and options of one compile, kept in step: the main file's {@code !%} header
 * can change the options, and the options decide how that same file is read.
 */
public final class Workspace {
    private final SourceMap sources = new SourceMap();
    private final Diagnostics diagnostics = new Diagnostics(sources);
    private final SourceLoader loader;
    private Options options;
    private @Nullable CharsetMap charsetMap;

    /** Prepares a compile with the command line's options. Nothing is read yet. */
    public Workspace(Options options, FileAccess files) {
        this.loader = new SourceLoader(files, sources, diagnostics);
        this.options = options;
        adopt(options);
    }

    /**
     * Loads the main file, and lays the command line's options over those of its header.
     *
     * @throws CompileAborted if the file cannot be read or the options cannot be used
     */
    public SourceFile openMain() {
        return openMain(null);
    }

    /** As {@link #openMain()}, letting a back end change the options before they are checked. */
    public SourceFile openMain(@Nullable UnaryOperator<Options> adapter) {
        String name = options.source();
        if (name == null) {
            throw diagnostics.fatal(Problem.MISSING_FILE, SourceMap.NOWHERE, "No source file was named");
        }
        SourceFile main = loader.loadMain(name);
        OptionSink header = new OptionSink(new Choices(), diagnostics);
        new CommandParser(header, loader, options.paths(PathOption.ICL_PATH)).parseHeader(main);
        adopt(new Options(header.choices.overriddenBy(options.choices())));
        if (adapter != null) {
            adopt(adapter.apply(options));
        }
        loadCharsetMap();
        loader.reinterpret(main);
        MachineRules.check(options, diagnostics);
        if (diagnostics.hasErrors()) {
            throw new CompileAborted("The options cannot be used");
        }
        return main;
    }

    /** Makes these the options from now on, as after a {@code Switches} directive. */
    public void adopt(Options changed) {
        options = changed;
        diagnostics.setPolicy(changed.warningPolicy());
        loader.configure(new LoaderSettings(
                changed.paths(PathOption.SOURCE_PATH),
                changed.paths(PathOption.INCLUDE_PATH),
                changed.path(PathOption.LANGUAGE_NAME),
                changed.encoding(),
                charsetMap));
    }

    /** Returns the options now in force. */
    public Options options() {
        return options;
    }

    /** Returns the files loaded so far. */
    public SourceMap sources() {
        return sources;
    }

    /** Returns the collector of warnings and errors. */
    public Diagnostics diagnostics() {
        return diagnostics;
    }

    /** Returns the loader for included files. */
    public SourceLoader loader() {
        return loader;
    }

    private void loadCharsetMap() {
        String name = options.path(PathOption.CHARSET_MAP);
        if (name.isEmpty()) {
            return;
        }
        SourceFile file = loader.load("character set map", name, "", List.of(), SourceMap.NOWHERE);
        CharsetMap map = CharsetMap.parse(file, diagnostics);
        Choices changed = options.choices().copy();
        if (map.encoding() != null) {
            changed.encoding = map.encoding();
        } else if (changed.encoding == null) {
            changed.encoding = Encoding.LATIN_1;
        }
        charsetMap = map;
        adopt(new Options(changed));
    }
}
