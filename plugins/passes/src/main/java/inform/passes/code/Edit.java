package inform.passes.code;

import inform.ir.Instruction;
import inform.ir.RoutineCode;
import org.jspecify.annotations.Nullable;

/** Changes to a routine's instructions, by index. Nothing is copied until the first change, since most get none. */
public final class Edit {
    private final RoutineCode code;
    private final Instruction[] original;
    private @Nullable Instruction @Nullable [] changed;

    public Edit(RoutineCode code) {
        this.code = code;
        this.original = code.instructionArray();
    }

    public int size() {
        return original.length;
    }

    /** Null if the instruction has been removed, or if there is no such index. */
    public @Nullable Instruction get(int index) {
        if (index < 0 || index >= original.length) {
            return null;
        }
        return changed != null ? changed[index] : original[index];
    }

    /** Replaces an instruction, or removes it if the replacement is null. */
    public void set(int index, @Nullable Instruction replacement) {
        if (changed == null) {
            if (replacement == original[index]) {
                return;
            }
            // Not Arrays.copyOf, which makes a typed array by reflection.
            changed = new Instruction[original.length];
            System.arraycopy(original, 0, changed, 0, original.length);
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
        int count = 0;
        for (Instruction instruction : changed) {
            count += instruction == null ? 0 : 1;
        }
        Instruction[] kept = new Instruction[count];
        for (int index = changed.length - 1; index >= 0; index--) {
            Instruction instruction = changed[index];
            if (instruction != null) {
                kept[--count] = instruction;
            }
        }
        code.setInstructionArray(kept);
        return true;
    }
}
