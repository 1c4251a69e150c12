package inform.passes.code;

import inform.ir.Instruction;
import inform.ir.RoutineCode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Changes to a routine's instructions, by index. Nothing is copied until the first change, since most get none. */
public final class Edit {
    private final RoutineCode code;
    private final List<Instruction> original;
    private @Nullable Instruction @Nullable [] changed;

    public Edit(RoutineCode code) {
        this.code = code;
        this.original = code.instructions();
    }

    public int size() {
        return original.size();
    }

    /** Null if the instruction has been removed, or if there is no such index. */
    public @Nullable Instruction get(int index) {
        if (index < 0 || index >= original.size()) {
            return null;
        }
        return changed != null ? changed[index] : original.get(index);
    }

    /** Replaces an instruction, or removes it if the replacement is null. */
    public void set(int index, @Nullable Instruction replacement) {
        if (changed == null) {
            if (replacement == original.get(index)) {
                return;
            }
            changed = original.toArray(new Instruction[0]);
        }
        changed[index] = replacement;
    }

    public void remove(int index) {
        set(index, null);
    }

    /** The index of the nearest earlier instruction that remains, or -1. */
    public int before(int index) {
        int earlier = index - 1;
        while (earlier >= 0 && get(earlier) == null) {
            earlier--;
        }
        return earlier;
    }

    /** Gives the routine its new instructions, and says whether there were any changes. */
    public boolean apply() {
        if (changed == null) {
            return false;
        }
        List<Instruction> kept = new ArrayList<>(changed.length);
        for (Instruction instruction : changed) {
            if (instruction != null) {
                kept.add(instruction);
            }
        }
        code.setInstructions(kept);
        return true;
    }
}
