package inform.passes.share;

import inform.ir.Instruction;
import inform.ir.Machine;
import inform.ir.Op;
import inform.ir.RoutineCode;
import inform.model.Label;
import inform.passes.code.Insertions;
import inform.passes.code.Sizes;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** One sweep of {@link MergeTails} over one routine. */
final class TailMerger {
    /** Bounds the pairs compared in a routine with very many endings. */
    private static final int MAX_RIVALS = 64;

    private final Machine machine;
    private final List<Instruction> instructions;
    private final List<List<Object>> keys;
    private final Insertions insertions;

    /** The instructions that have been removed or are being relied on. */
    private final BitSet removed = new BitSet();

    private final BitSet relied = new BitSet();

    TailMerger(RoutineCode code, Machine machine) {

        this.machine = machine;
        this.instructions = code.instructions();
        this.keys = instructions.stream().map(Likeness::of).toList();
        this.insertions = new Insertions(code);
    }

    boolean run() {
        Map<Object, List<Integer>> endings = endingsThatFall();
        for (int index = instructions.size() - 1; index >= 0; index--) {
            Instruction instruction = instructions.get(index);
            if (instruction.endsFlow() && !removed.get(index) && !relied.get(index)) {
                boolean jumps = instruction.op() == Op.JUMP;
                List<Integer> rivals = endings.computeIfAbsent(
                        jumps ? instruction.target() : keys.get(index), unused -> new ArrayList<>());
                int end = jumps ? index : index + 1;
                if (!merge(end, index, rivals) && rivals.size() < MAX_RIVALS) {
                    rivals.add(end);
                }
            }
        }
        return insertions.apply();
    }

    /** Endings are the indexes just past a tail, grouped by what follows. A tail that falls into a label is kept. */
    private Map<Object, List<Integer>> endingsThatFall() {
        Map<Object, List<Integer>> endings = new HashMap<>();
        int end = -1;
        for (int index = 0; index < instructions.size(); index++) {
            Instruction instruction = instructions.get(index);
            if (instruction.op() != Op.LABEL) {
                end = instruction.endsFlow() ? -1 : index + 1;
            } else if (end >= 0) {
                endings.put(instruction.target(), new ArrayList<>(List.of(end)));
            }
        }
        return endings;
    }

    /** Replaces the tail that ends at {@code end}, up to its {@code exit}, if a rival has enough of it. */
    private boolean merge(int end, int exit, List<Integer> rivals) {
        int length = 0;
        int keptEnd = 0;
        for (int rival : rivals) {
            int common = commonLength(end, rival);
            if (common > length) {
                length = common;
                keptEnd = rival;
            }
        }
        int start = end - length;
        if (length == 0 || !pays(start, exit)) {
            return false;
        }
        Instruction jump = Instruction.jump(
                insertions.labelAt(keptEnd - length), instructions.get(start).position());
        insertions.replace(start, exit + 1, List.of(jump));
        removed.set(start, exit + 1);
        relied.set(keptEnd - length, keptEnd);
        return true;
    }

    private int commonLength(int end, int keptEnd) {
        int length = 0;
        for (int own = end - 1, kept = keptEnd - 1; own >= 0 && kept >= 0; own--, kept--) {
            Instruction instruction = instructions.get(own);
            if (instruction.op() == Op.LABEL
                    || instruction.endsFlow() && own < end - 1
                    || relied.get(own)
                    || removed.get(kept)
                    || !keys.get(own).equals(keys.get(kept))) {
                break;
            }
            length++;
        }
        return length;
    }

    private boolean pays(int start, int exit) {
        int saved = Sizes.ofRepeats(instructions.subList(start, exit + 1), machine);
        Instruction jump = Instruction.jump(new Label(0, null), 0);
        return saved > (needsNoJump(start, exit) ? 1 : machine.sizeOf(jump));
    }

    /** Whether the branches that lead to a tail can go straight to the other. */
    private boolean needsNoJump(int start, int exit) {
        if (start == 0) {
            return false;
        }
        Instruction previous = instructions.get(start - 1);
        if (previous.op() == Op.LABEL) {
            return start > 1 && instructions.get(start - 2).endsFlow();
        }
        Instruction next = instructions.get(Math.min(exit + 1, instructions.size() - 1));
        return previous.hasTarget()
                && machine.canInvert(previous)
                && next.op() == Op.LABEL
                && next.target() == previous.target();
    }
}
