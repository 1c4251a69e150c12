package inform.driver;

import inform.ir.Instruction;
import inform.ir.Machine;
import inform.ir.Op;
import inform.ir.ProgramCode;
import inform.ir.RoutineCode;
import inform.spi.CompileContext;
import inform.spi.Pass;
import inform.spi.RoutinePass;
import inform.spi.Target;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;

/** What {@code -s} says of each pass: how much less code there is after it, by the machine's estimate. */
final class PassSavings {
    private static final int COLUMN_WIDTH = 13;

    /** An amount of code. */
    static final class Tally {
        private int bytes;
        private int instructions;
        private int routines;

        synchronized void add(Tally other) {
            bytes += other.bytes;
            instructions += other.instructions;
            routines += other.routines;
        }

        private void add(Size size, int sign) {
            bytes += sign * size.bytes();
            instructions += sign * size.count();
            routines += sign;
        }
    }

    private record Size(List<Instruction> instructions, int locals, int bytes, int count) {}

    private final ProgramCode code;
    private final Machine machine;
    private final PrintWriter out;

    /** By routine id. Inform 7 always asks for statistics, so a routine is measured again only if it has changed. */
    private Size[] sizes;

    PassSavings(ProgramCode code, Machine machine, PrintWriter out) {
        this.code = code;
        this.machine = machine;
        this.out = out;
        this.sizes = new Size[code.program().routines().size()];
        out.println("Saved by each pass (bytes are estimates, for code alone):");
        printRow("pass", "bytes", "instructions", "routines");
    }

    /** Runs a pass on one routine, and adds what it saves to a tally that belongs to this thread. */
    void run(RoutinePass pass, RoutineCode routine, Tally saved) {
        saved.add(sizeOf(routine), 1);
        pass.run(routine, machine);
        saved.add(sizeOf(routine), -1);
    }

    /** Runs a pass on the whole program, and reports it. */
    void run(Pass pass, Target target, CompileContext context) {
        Tally saved = new Tally();
        addProgram(saved, 1);
        pass.run(code, target, context);
        sizes = Arrays.copyOf(sizes, code.program().routines().size());
        addProgram(saved, -1);
        report(pass, saved);
    }

    void report(Pass pass, Tally saved) {
        printRow(pass.name(), saved.bytes, saved.instructions, saved.routines);
    }

    private void addProgram(Tally tally, int sign) {
        for (RoutineCode routine : code.routines()) {
            tally.add(sizeOf(routine), sign);
        }
    }

    private Size sizeOf(RoutineCode routine) {
        int id = routine.routine().id();
        int locals = routine.localNames().size();
        if (sizes[id] == null || sizes[id].instructions() != routine.instructions() || sizes[id].locals() != locals) {
            int bytes = machine.headerSize(locals) + machine.routineAlignment() / 2;
            int count = 0;
            for (Instruction instruction : routine.instructions()) {
                if (instruction.op() != Op.LABEL) {
                    bytes += machine.sizeOf(instruction);
                    count++;
                }
            }
            sizes[id] = new Size(routine.instructions(), locals, bytes, count);
        }
        return sizes[id];
    }

    private void printRow(String name, Object... figures) {
        for (Object figure : figures) {
            String text = figure.toString();
            out.print(" ".repeat(Math.max(1, COLUMN_WIDTH - text.length())) + text);
        }
        out.println("  " + name);
    }
}
