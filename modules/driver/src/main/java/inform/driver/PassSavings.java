package inform.driver;

import inform.ir.Instruction;
import inform.ir.Machine;
import inform.ir.Op;
import inform.ir.ProgramCode;
import inform.ir.RoutineCode;
import inform.model.Routine;
import inform.spi.CompileContext;
import inform.spi.Pass;
import inform.spi.RoutinePass;
import inform.spi.Target;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;

/** What {@code -s} says of each pass: how much less code there is after it, by the machine's estimate. */
final class PassSavings {
    private static final int COLUMN_WIDTH = 13;
    private static final Instruction[] NO_CODE = {};

    /** How far to look for the point at which the old code and the new agree again. */
    private static final int LONGEST_CHANGE = 8;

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
    }

    /** A routine as it was before a pass. */
    private record Before(Routine routine, Instruction[] instructions, int locals) {}

    private final ProgramCode code;
    private final Machine machine;
    private final PrintWriter out;

    PassSavings(ProgramCode code, Machine machine, PrintWriter out) {
        this.code = code;
        this.machine = machine;
        this.out = out;
        out.println("Saved by each pass (bytes are estimates, for code alone):");
        printRow("pass", "bytes", "instructions", "routines");
    }

    /** Runs a pass on one routine, and adds what it saves to a tally that belongs to this thread. */
    void run(RoutinePass pass, RoutineCode routine, Tally saved) {
        Instruction[] instructions = routine.instructionArray();
        List<String> locals = routine.localNames();
        pass.run(routine, machine);
        if (locals != routine.localNames()) {
            saved.bytes += machine.headerSize(locals.size())
                    - machine.headerSize(routine.localNames().size());
        }
        addDifference(instructions, routine.instructionArray(), saved);
    }

    /** Runs a pass on the whole program, and reports it. */
    void run(Pass pass, Target target, CompileContext context) {
        List<Before> earlier = new ArrayList<>(code.routines().size());
        for (RoutineCode routine : code.routines()) {
            earlier.add(new Before(
                    routine.routine(),
                    routine.instructionArray(),
                    routine.localNames().size()));
        }
        pass.run(code, target, context);
        Tally saved = new Tally();
        boolean[] existed = new boolean[code.program().routines().size()];
        for (Before before : earlier) {
            existed[before.routine().id()] = true;
            RoutineCode now = code.codeOf(before.routine());
            addHeader(before.locals(), 1, saved);
            addDifference(before.instructions(), now == null ? NO_CODE : now.instructionArray(), saved);
        }
        for (RoutineCode routine : code.routines()) {
            addHeader(routine.localNames().size(), -1, saved);
            if (!existed[routine.routine().id()]) {
                addDifference(NO_CODE, routine.instructionArray(), saved);
            }
        }
        report(pass, saved);
    }

    void report(Pass pass, Tally saved) {
        printRow(pass.name(), saved.bytes, saved.instructions, saved.routines);
    }

    private void addHeader(int locals, int sign, Tally saved) {
        saved.bytes += sign * (machine.headerSize(locals) + machine.routineAlignment() / 2);
        saved.routines += sign;
    }

    /**
     * Inform 7 always asks for statistics, so the instructions that a pass has kept are paired off rather than measured
     * twice. A pair that is missed costs only time.
     */
    private void addDifference(Instruction[] before, Instruction[] after, Tally saved) {
        if (before == after) {
            return;
        }
        int next = 0;
        for (Instruction instruction : after) {
            int end = Math.min(before.length, next + LONGEST_CHANGE);
            int match = next;
            while (match < end && before[match] != instruction) {
                match++;
            }
            if (match == end) {
                add(instruction, -1, saved);
                continue;
            }
            while (next < match) {
                add(before[next++], 1, saved);
            }
            next++;
        }
        while (next < before.length) {
            add(before[next++], 1, saved);
        }
    }

    private void add(Instruction instruction, int sign, Tally saved) {
        if (instruction.op() != Op.LABEL) {
            saved.bytes += sign * machine.sizeOf(instruction);
            saved.instructions += sign;
        }
    }

    private void printRow(String name, Object... figures) {
        for (Object figure : figures) {
            String text = figure.toString();
            out.print(" ".repeat(Math.max(1, COLUMN_WIDTH - text.length())) + text);
        }
        out.println("  " + name);
    }
}
