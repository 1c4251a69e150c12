package inform.driver;

import inform.ir.Instruction;
import inform.ir.Machine;
import inform.ir.Op;
import inform.ir.ProgramCode;
import inform.ir.RoutineCode;
import inform.spi.Pass;
import java.io.PrintWriter;

/** What {@code -s} says of each pass: how much less code there is after it, by the machine's estimate. */
final class PassSavings {
    private static final String ROW = "%10s %13s %9s  %s%n";

    private record Totals(int bytes, int instructions, int routines) {}

    private final ProgramCode code;
    private final Machine machine;
    private final PrintWriter out;
    private Totals before;

    PassSavings(ProgramCode code, Machine machine, PrintWriter out) {
        this.code = code;
        this.machine = machine;
        this.out = out;
        before = measure();
        out.println("Saved by each pass (bytes are estimates, for code alone):");
        out.printf(ROW, "bytes", "instructions", "routines", "pass");
    }

    void report(Pass pass) {
        Totals after = measure();
        out.printf(
                ROW,
                before.bytes() - after.bytes(),
                before.instructions() - after.instructions(),
                before.routines() - after.routines(),
                pass.name());
        before = after;
    }

    private Totals measure() {
        int bytes = 0;
        int instructions = 0;
        for (RoutineCode routine : code.routines()) {
            bytes += machine.headerSize(routine.localNames().size()) + machine.routineAlignment() / 2;
            for (Instruction instruction : routine.instructions()) {
                bytes += machine.sizeOf(instruction);
                instructions += instruction.op() == Op.LABEL ? 0 : 1;
            }
        }
        return new Totals(bytes, instructions, code.routines().size());
    }
}
