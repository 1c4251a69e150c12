package inform.passes.speed;

import inform.ir.Instruction;
import inform.ir.Machine;
import inform.ir.Op;
import inform.model.DataArray;
import inform.model.Displaced;
import inform.model.Label;
import inform.model.Local;
import inform.model.Numeral;
import inform.model.Stack;
import inform.model.Variable;
import inform.passes.Stage;
import inform.passes.code.Insertions;
import inform.passes.code.Instructions;
import inform.passes.values.Tidying;
import inform.passes.whole.AnalysingPass;
import inform.passes.whole.ProgramAnalysis;
import java.util.List;

/** Replaces a loop that copies part of one array to another by the machine's instruction for that, if it has one. */
public final class CopyBlocks extends AnalysingPass {
    /** Label, test, load, store, step and jump. */
    private static final int LOOP_LENGTH = 6;

    public CopyBlocks() {
        super(Stage.COPY_BLOCKS, Levels.THOROUGH, "Copies between arrays with one instruction");
    }

    @Override
    protected void run(ProgramAnalysis analysis) {
        analysis.forEachRoutine(code -> {
            List<Instruction> instructions = code.instructions();
            Insertions insertions = new Insertions(code);
            for (int index = 1; index + LOOP_LENGTH <= instructions.size(); index++) {
                List<Instruction> loop = instructions.subList(index, index + LOOP_LENGTH);
                List<Instruction> copy = isCopyingLoop(loop)
                                && isEnteredOnlyFromAbove(loop.get(0).target(), instructions)
                        ? asBlockCopy(instructions.get(index - 1), loop, analysis.machine())
                        : List.of();
                if (!copy.isEmpty()) {
                    insertions.replace(index, index + LOOP_LENGTH, copy);
                }
            }
            if (insertions.apply()) {
                Tidying.apply(code, analysis);
            }
        });
    }

    /** Whether it is {@code for (: i < n : i++) to->i = from->i;} or the same with words. */
    private static boolean isCopyingLoop(List<Instruction> loop) {
        Instruction test = loop.get(1);
        Instruction load = loop.get(2);
        Instruction store = loop.get(3);
        Instruction step = loop.get(4);
        Instruction back = loop.get(5);
        if (loop.get(0).op() != Op.LABEL
                || back.op() != Op.JUMP
                || back.target() != loop.get(0).target()
                || step.op() != Op.ADD) {
            return false;
        }
        Variable counter = step.result();
        boolean sameWidth = load.op() == Op.LOAD_BYTE && store.op() == Op.STORE_BYTE
                || load.op() == Op.LOAD_WORD && store.op() == Op.STORE_WORD;
        return counter instanceof Local
                && step.operand(0) == counter
                && Numeral.is(step.operand(1), 1)
                && test.op() == Op.IF_LESS
                && !test.sense()
                && test.operand(0) == counter
                && sameWidth
                && load.operand(1) == counter
                && load.result() == Stack.TOP
                && store.operand(1) == counter
                && store.operand(2) == Stack.TOP;
    }

    private static boolean isEnteredOnlyFromAbove(Label head, List<Instruction> instructions) {
        return instructions.stream()
                        .filter(branch -> Instructions.goesToLabel(branch) && branch.target() == head)
                        .count()
                == 1;
    }

    /** Empty unless both ends are known, and lie within two different arrays. */
    private static List<Instruction> asBlockCopy(Instruction start, List<Instruction> loop, Machine machine) {
        Instruction test = loop.get(1);
        Variable counter = (Variable) test.operand(0);
        int width = loop.get(2).op() == Op.LOAD_WORD ? machine.wordSize() : 1;
        if (start.op() != Op.COPY
                || start.result() != counter
                || !(start.operand(0) instanceof Numeral first && test.operand(1) instanceof Numeral limit)
                || !(loop.get(2).operand(0) instanceof DataArray from
                        && loop.get(3).operand(0) instanceof DataArray to)) {
            return List.of();
        }
        int entries = Math.min(from.sizeInBytes(machine.wordSize()), to.sizeInBytes(machine.wordSize())) / width;
        if (from == to
                || to.isReadOnly()
                || first.value() < 0
                || first.value() >= limit.value()
                || limit.value() > entries) {
            return List.of();
        }
        int offset = first.value() * width;
        Instruction copy = machine.copyBytes(
                new Displaced(from, offset),
                new Displaced(to, offset),
                limit.value() * width - offset,
                test.position());
        return copy == null
                ? List.of()
                : List.of(
                        copy,
                        Instructions.copy(limit, counter, test.position()),
                        Instructions.goTo(test.target(), test.position()));
    }
}
