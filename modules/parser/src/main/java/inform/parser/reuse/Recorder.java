package inform.parser.reuse;

import inform.lexer.Lexer;
import inform.parser.core.Effects;
import inform.parser.core.Parsing;
import inform.source.Bookmark;
import inform.source.Diagnostics;
import inform.source.SourceFile;
import inform.spi.CompileContext;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Adds to a history as a program is read, until the first error or the place where the author is at work. */
final class Recorder extends Effects {
    /** A checkpoint costs time for each symbol. At this spacing that is a small part of the time to read. */
    private static final int BYTES_FOR_EACH_SYMBOL = 24;

    private static final int CLOSEST_SPACING = 128;

    private final History history;
    private final CompileContext context;
    private final Changes changes;

    /** Null while nothing is being recorded. */
    private @Nullable Parsing parsing;

    private @Nullable Lexer lastLexer;
    private int lastOffset;
    private int bytesSinceCheckpoint;

    Recorder(History history, CompileContext context, Changes changes) {
        super(context);
        this.history = history;
        this.context = context;
        this.changes = changes;
    }

    void start(Parsing newParsing, SourceFile main) {
        if (!newParsing.traces.arePrinting() && isAsLoaded(main, context)) {
            parsing = newParsing;
            lastLexer = newParsing.tokens.lexer();
            lastOffset = lastLexer == null ? 0 : lastLexer.offset();
            context.diagnostics().setRecorder(this::noteReport);
        }
    }

    void stop() {
        parsing = null;
        context.diagnostics().setRecorder(null);
    }

    private void noteReport(Consumer<Diagnostics> report) {
        note(stage -> report.accept(stage.context().diagnostics()));
    }

    private void note(Consumer<History.Stage> effect) {
        if (parsing != null) {
            history.effects.add(effect);
        }
    }

    /** What a filter makes of a file may depend on anything. */
    private static boolean isAsLoaded(SourceFile file, CompileContext context) {
        return context.sources().files().get(file.index()) == file;
    }

    @Override
    public @Nullable SourceFile include(String name, int from, int position) {
        // Whatever loading reports, it will report again by itself.
        context.diagnostics().setRecorder(null);
        SourceFile file = super.include(name, from, position);
        if (file == null || parsing == null || !isAsLoaded(file, context)) {
            stop();
            return file;
        }
        context.diagnostics().setRecorder(this::noteReport);
        changes.add(file);
        note(stage -> includeAgain(name, from, position, stage));
        return file;
    }

    private static void includeAgain(String name, int from, int position, History.Stage stage) {
        SourceFile file = new Effects(stage.context()).include(name, from, position);
        if (file == null || !isAsLoaded(file, stage.context())) {
            throw new History.Outdated();
        }
        stage.changes().add(file);
    }

    @Override
    public void markSystem(int position) {
        super.markSystem(position);
        note(stage -> new Effects(stage.context()).markSystem(position));
    }

    @Override
    public void setOrigin(int position, @Nullable String file, int line, int column) {
        super.setOrigin(position, file, line, column);
        note(stage -> new Effects(stage.context()).setOrigin(position, file, line, column));
    }

    @Override
    public void print(String message) {
        super.print(message);
        if (parsing != null) {
            history.messages.add(message);
        }
    }

    @Override
    public void beyondRepeating() {
        stop();
    }

    @Override
    public void betweenDirectives() {
        super.betweenDirectives();
        Parsing at = parsing;
        Lexer lexer = at == null ? null : at.tokens.lexer();
        if (at == null || lexer == null) {
            return;
        }
        // The directive read on entering or leaving a file goes uncounted, which is no matter.
        bytesSinceCheckpoint += lexer == lastLexer ? lexer.offset() - lastOffset : 0;
        lastLexer = lexer;
        lastOffset = lexer.offset();
        int edit = changes.firstEdit(lexer.file().index());
        if (lastOffset > edit || context.diagnostics().hasErrors()) {
            stop();
        } else if (isDue(at, edit == Bookmark.WHOLE_FILE ? edit : edit - lastOffset)) {
            Checkpoint checkpoint = Checkpoint.of(at, history.effects.size(), history.messages.size());
            if (checkpoint != null) {
                history.add(checkpoint);
                bytesSinceCheckpoint = 0;
            }
        }
    }

    /** The next edit is likely to be near the last, so checkpoints come closer together on the way to that. */
    private boolean isDue(Parsing at, int bytesToEdit) {
        int usual = BYTES_FOR_EACH_SYMBOL * at.program.symbols().all().size();
        return bytesSinceCheckpoint >= Math.max(CLOSEST_SPACING, Math.min(usual, bytesToEdit));
    }
}
