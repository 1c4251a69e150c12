package inform.image.layout;

import inform.emit.ThingMap;
import inform.image.Printing;
import inform.image.Use;
import inform.image.text.StringPool;
import inform.ir.Instruction;
import inform.ir.Mentions;
import inform.ir.Op;
import inform.ir.ProgramCode;
import inform.ir.RoutineCode;
import inform.model.Global;
import inform.model.Numeral;
import inform.model.Operand;
import inform.model.Routine;
import inform.model.Text;
import inform.model.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** One look through all the code before any is written, to find its strings and count what it refers to. */
final class UseCounts {
    private final StringPool strings;
    private final boolean countsEverything;
    private final List<Value> values = new ArrayList<>();
    private final ThingMap<int[]> byIdentity = new ThingMap<>();
    private final Map<Value, int[]> byEquality = new HashMap<>();
    private final Map<Global, int[]> globalUses = new IdentityHashMap<>();

    /** Unless it is to count everything, it counts only routines and strings, which is quicker. */
    UseCounts(ProgramCode code, StringPool strings, boolean countsEverything) {
        this.strings = strings;
        this.countsEverything = countsEverything;
        for (RoutineCode routine : code.routines()) {
            visit(routine);
        }
    }

    private void visit(RoutineCode routine) {
        Mentions mentions = routine.mentions();
        Instruction[] instructions = routine.instructionArray();
        int next = 0;
        for (int place = 0; countsEverything && place < instructions.length; place++) {
            for (; next < mentions.size() && mentions.place(next) == place; next++) {
                countMention(mentions, next);
            }
            countData(instructions[place]);
        }
        for (; next < mentions.size(); next++) {
            countMention(mentions, next);
        }
    }

    private void countMention(Mentions mentions, int index) {
        Value value = mentions.value(index);
        if (value instanceof Routine) {
            count(value);
        } else if (!(value instanceof Text text)) {
            strings.addWithin(value);
        } else if (mentions.instruction(index).op() != Op.PRINT_TEXT) {
            count(strings.add(text));
        } else if (Printing.needsString(text)) {
            count(strings.share(text));
        }
    }

    private void countData(Instruction instruction) {
        for (Operand operand : instruction.operands()) {
            if (operand instanceof Global global) {
                count(global);
            } else if (operand instanceof Value value
                    && !(value instanceof Text || value instanceof Routine || isReachedDirectly(instruction, value))) {
                count(value);
            }
        }
        if (instruction.result() instanceof Global global) {
            count(global);
        }
    }

    /** Whether the operand will be folded into the address of a word in RAM. */
    private static boolean isReachedDirectly(Instruction instruction, Value value) {
        return switch (instruction.op()) {
            case LOAD_WORD, STORE_WORD -> instruction.operand(0) == value && instruction.operand(1) instanceof Numeral;
            case PARENT, CHILD, SIBLING, IF_IN -> instruction.operand(0) == value;
            default -> false;
        };
    }

    private static boolean isUnique(Value value) {
        return value instanceof Text || value instanceof Routine;
    }

    private void count(Value value) {
        boolean isUnique = isUnique(value);
        int[] use = isUnique ? byIdentity.get(value) : byEquality.get(value);
        if (use == null) {
            use = new int[1];
            if (isUnique) {
                byIdentity.put(value, use);
            } else {
                byEquality.put(value, use);
            }
            values.add(value);
        }
        use[0]++;
    }

    private void count(Global global) {
        int[] count = globalUses.get(global);
        if (count == null) {
            count = new int[1];
            globalUses.put(global, count);
        }
        count[0]++;
    }

    /** In order of first use. A shared string is counted under the text that stands for it. */
    List<Use> uses() {
        List<Use> uses = new ArrayList<>(values.size());
        for (Value value : values) {
            int[] count = isUnique(value) ? byIdentity.get(value) : byEquality.get(value);
            uses.add(new Use(value, Objects.requireNonNull(count)[0]));
        }
        return uses;
    }

    int usesOf(Global global) {
        int[] count = globalUses.get(global);
        return count == null ? 0 : count[0];
    }
}
