package inform.ir;

import inform.model.Label;
import inform.model.Routine;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The IR of one routine. Passes replace its instructions; only one thread works on a routine at a time. */
public final class RoutineCode {
    private final Routine routine;
    private List<String> localNames;
    private Instruction[] instructions = {};
    private int labelCount;
    private boolean opaque;
    private @Nullable Mentions mentions;

    /** Empty code, with the locals and labels of the routine's definition. */
    public RoutineCode(Routine routine) {
        this.routine = routine;
        this.localNames = routine.definition().localNames();
        this.labelCount = routine.definition().labelCount();
    }

    public Routine routine() {
        return routine;
    }

    /**
     * Unless the routine is opaque, control never runs off the end of these. To change them, give {@link
     * #setInstructions} a new list.
     */
    public List<Instruction> instructions() {
        return Arrays.asList(instructions);
    }

    /**
     * The same instructions, for walks over a whole program, which are much quicker on an array until the JIT has
     * caught up. Shared: do not change it.
     */
    public Instruction[] instructionArray() {
        return instructions;
    }

    public void setInstructions(List<Instruction> newInstructions) {
        instructions = newInstructions.toArray(new Instruction[0]);
    }

    /** Takes the array for its own. */
    public void setInstructionArray(Instruction[] newInstructions) {
        instructions = newInstructions;
    }

    /** Of the instructions as they now are. */
    public Mentions mentions() {
        Mentions known = mentions;
        if (known == null || !known.describe(instructions)) {
            known = new Mentions(instructions);
            mentions = known;
        }
        return known;
    }

    /** One for each local, in order. */
    public List<String> localNames() {
        return localNames;
    }

    public void setLocalNames(List<String> names) {
        localNames = names;
    }

    public Label newLabel() {
        return new Label(labelCount++, null);
    }

    /** One more than the highest label id. */
    public int labelCount() {
        return labelCount;
    }

    /** Whether it holds assembly whose effects cannot be known, and so must be left as written. */
    public boolean isOpaque() {
        return opaque;
    }

    public void markOpaque() {
        opaque = true;
    }
}
