package inform.compiler;

import inform.compiler.output.Content;
import inform.compiler.output.OutputException;
import inform.compiler.output.OutputFiles;
import inform.compiler.report.Report;
import inform.driver.Compiler;
import inform.driver.Result;
import inform.driver.Session;
import inform.options.Options;
import inform.options.PathOption;
import inform.source.Diagnostic;
import inform.source.FileAccess;
import inform.source.Problem;
import inform.source.SourceFile;
import inform.spi.SideFile;
import inform.spi.Story;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One compile as the command does it: runs the compiler, saves what it made, and reports. */
final class Build {
    private static final int PIECE_SIZE = 1 << 16;

    private final Terminal terminal;
    private final Host host;
    private final Compiler compiler;
    private final FileAccess files;
    private final List<Diagnostic> diagnostics = new ArrayList<>();
    private Options options;
    private int suppressed;
    private @Nullable Sessions sessions;
    private Sessions.@Nullable Key key;

    Build(Terminal terminal, Host host, Compiler compiler, Options options, FileAccess files) {
        this.terminal = terminal;
        this.host = host;
        this.compiler = compiler;
        this.options = options;
        this.files = files;
    }

    /** Lets it start from what an earlier compile with this key left, and leave its own work for a later one. */
    void reuse(Sessions kept, Sessions.Key ownKey) {
        sessions = kept;
        key = ownKey;
    }

    /** Returns whether the story was written. The command line's own warnings join the compile's. */
    boolean run(List<Diagnostic> earlier) {
        diagnostics.addAll(earlier);
        try {
            if (sessions == null || key == null) {
                compileAndSave(null);
            } else {
                Session session = sessions.borrow(key, options);
                sessions.giveBack(key, session, compileAndSave(session).sources());
            }
        } catch (RuntimeException | Error e) {
            diagnostics.add(compiler.plugins(options).describeFailure(e, terminal.err()));
        }
        host.reporting(diagnostics);
        Report report = new Report(diagnostics, suppressed);
        terminal.reporter(options).show(report);
        return report.errors() == 0;
    }

    private Result compileAndSave(@Nullable Session session) {
        long started = System.nanoTime();
        Result result;
        long compiled;
        try (Progress progress = Progress.start(terminal, host)) {
            PrintWriter listing = terminal.listings(options);
            result = session == null
                    ? compiler.compile(options, files, listing, progress)
                    : session.compile(files, listing, progress);
            compiled = System.nanoTime();
            options = result.options();
            suppressed = result.suppressedWarnings();
            diagnostics.addAll(result.diagnostics());
            Story story = result.story();
            if (story != null) {
                progress.stageStarted("write");
                save(story, result.sources().files());
            }
        }
        long finished = System.nanoTime();
        new Measurements(terminal.listings(options), result).print(finished - compiled, finished - started);
        return result;
    }

    private void save(Story story, List<SourceFile> sources) {
        List<String> inputs = new ArrayList<>();
        for (SourceFile source : sources) {
            if (!source.isVeneer()) {
                inputs.add(source.path());
            }
        }
        try (OutputFiles outputs = new OutputFiles(inputs, host)) {
            for (SideFile sideFile : story.sideFiles()) {
                outputs.stage(options.path(sideFile.destination()), new SideContent(sideFile));
            }
            // The story comes last, so that whatever waits for it finds its side files ready.
            outputs.stage(options.storyPath("." + story.extension()), new StoryContent(story));
            outputs.commit();
            if (options.explain() != null) {
                terminal.listings(options)
                        .println("Wrote " + options.path(PathOption.EXPLAIN_NAME) + ", which explains "
                                + options.explain());
            }
        } catch (OutputException e) {
            diagnostics.add(Diagnostic.of(Problem.UNWRITABLE_FILE, String.valueOf(e.getMessage())));
        }
    }

    private record StoryContent(Story story) implements Content {
        @Override
        public void writeTo(OutputStream out) throws IOException {
            // A stream given the whole story at once would first copy it to native memory.
            byte[] bytes = story.bytes();
            for (int at = 0; at < bytes.length; at += PIECE_SIZE) {
                out.write(bytes, at, Math.min(PIECE_SIZE, bytes.length - at));
            }
        }
    }

    private record SideContent(SideFile file) implements Content {
        @Override
        public void writeTo(OutputStream out) throws IOException {
            file.writeTo(out);
        }
    }
}
