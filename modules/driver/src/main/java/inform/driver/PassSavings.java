package inform.driver;

import inform.ir.Instruction;
import inform.ir.Machine;
import inform.ir.Op;
import inform.ir.ProgramCode;
import inform.ir.RoutineCode;
import inform.spi.Batches;
import inform.spi.CompileContext;
import inform.spi.Pass;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;

/** What {@code -s} says of each pass: how much less code there is after it, by the machine's estimate. */
final class PassSavings {
    private static final int COLUMN_WIDTH = 13;

    private record Totals(int bytes, int instructions, int routines) {}

    private record Size(List<Instruction> instructions, int bytes, int count) {}

    private final ProgramCode code;
    private final CompileContext context;
    private final Machine machine;
    private final PrintWriter out;
    /** By routine id. */
    private Size[] sizes = {};

    private Totals before;

    PassSavings(ProgramCode code, Machine machine, CompileContext context) {
        this.code = code;
        this.machine = machine;
        this.context = context;
        this.out = context.out();
        before = measure();
        out.println("Saved by each pass (bytes are estimates, for code alone):");
        printRow("pass", "bytes", "instructions", "routines");
    }

    void report(Pass pass) {
        Totals after = measure();
        printRow(
                pass.name(),
                before.bytes() - after.bytes(),
                before.instructions() - after.instructions(),
                before.routines() - after.routines());
        before = after;
    }

    private void printRow(String name, Object... figures) {
        for (Object figure : figures) {
            String text = figure.toString();
            out.print(" ".repeat(Math.max(1, COLUMN_WIDTH - text.length())) + text);
        }
        out.println("  " + name);
    }

    private Totals measure() {
        List<RoutineCode> routines = code.routines();
        sizes = Arrays.copyOf(sizes, code.program().routines().size());
        new Batches(routines.size()) {
            @Override
            protected void run(int from, int to) {
                for (int index = from; index < to; index++) {
                    update(routines.get(index));
                }
            }
        }.runAll(context);
        int bytes = 0;
        int instructions = 0;
        for (RoutineCode routine : routines) {
            Size size = sizes[routine.routine().id()];
            bytes += size.bytes() + machine.headerSize(routine.localNames().size()) + machine.routineAlignment() / 2;
            instructions += size.count();
        }
        return new Totals(bytes, instructions, routines.size());
    }

    /** Inform 7 always asks for statistics, so only the routines that a pass has changed are measured again. */
    private void update(RoutineCode routine) {
        Size known = sizes[routine.routine().id()];
        if (known != null && known.instructions() == routine.instructions()) {
            return;
        }
        int bytes = 0;
        int count = 0;
        for (Instruction instruction : routine.instructions()) {
            bytes += machine.sizeOf(instruction);
            count += instruction.op() == Op.LABEL ? 0 : 1;
        }
        sizes[routine.routine().id()] = new Size(routine.instructions(), bytes, count);
    }
}
