package inform.parser.reuse;

import inform.model.Program;
import inform.parser.core.Carried;
import inform.parser.core.Parsing;
import inform.parser.directive.DirectiveParser;
import inform.source.CompileAborted;
import inform.source.SourceFile;
import inform.spi.CompileContext;
import inform.spi.Target;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What reading a program last time has left for the next: checkpoints, and the effects that led up to them.
 *
 * <p>To resume, the effects are had again in order. Among them is each {@code Include}, so every file is sought and
 * loaded afresh, and one that has changed, or is now found elsewhere, ends the run of checkpoints that still hold.
 */
public final class History {
    private static final int MOST_CHECKPOINTS = 32;

    /** Says that effects were repeated which belong to changed text. A new attempt will stop short of them. */
    public static final class Outdated extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Outdated() {
            super(null, null, false, false);
        }
    }

    /** One compile, as far as an effect needs it. */
    record Stage(CompileContext context, Changes changes) {}

    final List<Consumer<Stage>> effects = new ArrayList<>();
    final List<String> messages = new ArrayList<>();
    private final List<Checkpoint> checkpoints = new ArrayList<>();

    /** Every checkpoint holds for these. */
    private List<SourceFile> files = List.of();

    private boolean resumed;

    /** Has nothing yet. */
    public History() {}

    /**
     * Reads a program with the same options and back end as last time, and returns it. That is the blank one, or the
     * one that was returned last time, whose later state is lost.
     *
     * @throws Outdated if the compile must begin again, with a new context
     */
    public Program read(SourceFile main, Program blank, Target target, CompileContext context) {
        Changes changes = new Changes(files);
        context.sources().files().forEach(changes::add);
        Checkpoint start = repeatEffects(new Stage(context, changes));
        files = changes.files();
        resumed = start != null;
        Recorder recorder = new Recorder(this, context, changes);
        Parsing parsing;
        if (start == null) {
            parsing = new Parsing(blank, target, context, new Carried(), recorder);
            parsing.tokens.include(main);
        } else {
            messages.forEach(context.out()::println);
            target.restore(start.target());
            parsing = new Parsing(
                    start.program().restore(), target, context, start.carried().copy(), recorder);
            parsing.tokens.moveTo(start.place(), files);
        }
        recorder.start(parsing, main);
        try {
            new DirectiveParser(parsing).readOn();
        } finally {
            recorder.stop();
        }
        return parsing.program;
    }

    /** Returns whether the last read began at a checkpoint. */
    public boolean resumed() {
        return resumed;
    }

    /** Returns the last checkpoint that holds, having forgotten all after it. */
    private @Nullable Checkpoint repeatEffects(Stage stage) {
        int kept = 0;
        int done = 0;
        while (kept < checkpoints.size() && checkpoints.get(kept).liesBefore(stage.changes())) {
            Checkpoint next = checkpoints.get(kept);
            if (!leadsTo(next, effects.subList(done, next.effects()), stage)) {
                keepOnly(kept);
                throw new Outdated();
            }
            done = next.effects();
            kept++;
        }
        keepOnly(kept);
        return kept == 0 ? null : checkpoints.get(kept - 1);
    }

    private static boolean leadsTo(Checkpoint checkpoint, List<Consumer<Stage>> steps, Stage stage) {
        try {
            steps.forEach(effect -> effect.accept(stage));
        } catch (CompileAborted | Outdated changed) {
            return false;
        }
        return checkpoint.liesBefore(stage.changes())
                && checkpoint.decodesAlike(stage.context().sources().files());
    }

    private void keepOnly(int count) {
        Checkpoint last = count == 0 ? null : checkpoints.get(count - 1);
        checkpoints.subList(count, checkpoints.size()).clear();
        effects.subList(last == null ? 0 : last.effects(), effects.size()).clear();
        messages.subList(last == null ? 0 : last.messages(), messages.size()).clear();
    }

    void add(Checkpoint checkpoint) {
        if (checkpoints.size() == MOST_CHECKPOINTS) {
            for (int index = MOST_CHECKPOINTS - 2; index >= 0; index -= 2) {
                checkpoints.remove(index);
            }
        }
        checkpoints.add(checkpoint);
    }
}
