package inform.zcode.story;

import inform.emit.Layout;
import inform.emit.Segment;
import inform.emit.Statistics;
import inform.ir.Exposure;
import inform.model.Program;
import inform.model.Value;
import inform.options.Optimisation;
import inform.options.Options;
import inform.spi.CompileContext;
import inform.zcode.machine.Version;
import java.util.List;

/** A story as it is being written: the bytes so far, where things lie in them, and what every part of the writer needs. */
final class StoryDraft {
    private static final int FIRST_CAPACITY = 1 << 17;

    final Program program;
    final Exposure exposure;
    final Version version;
    final Options options;
    final StoryLimits limits;
    final Segment image = new Segment(FIRST_CAPACITY);
    final Layout layout = new Layout();
    final Statistics statistics = new Statistics();

    StoryDraft(Program program, Exposure exposure, Version version, CompileContext context) {
        this.exposure = exposure;
        this.program = program;
        this.version = version;
        options = context.options();
        limits = new StoryLimits(version, context);
    }

    /** Whether every byte counts. */
    boolean isFrugal() {
        return options.optimisation() == Optimisation.SIZE;
    }

    /** Whether a part of the story may be made smaller: every byte counts, and the program cannot reach it. */
    boolean mayShrink(Exposure.Part part) {
        return isFrugal() && !exposure.exposes(part);
    }

    int address() {
        return image.size();
    }

    void addWord(int word) {
        image.add(word, Short.BYTES);
    }

    void addWord(Value value) {
        image.add(value, Short.BYTES);
    }

    void addWords(List<? extends Value> values) {
        for (Value value : values) {
            addWord(value);
        }
    }

    /** Gives {@code #name} the current address. */
    void define(String name) {
        layout.define(name, address());
    }

    /** Names what has been written since the last section. */
    void endSection(String name) {
        layout.endSection(name, address());
    }
}
