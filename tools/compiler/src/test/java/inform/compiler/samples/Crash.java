package inform.compiler.samples;

import inform.ir.Machine;
import inform.ir.RoutineCode;
import inform.spi.RoutinePass;

/** Fails on the last of many routines, which a worker thread may be given. */
public final class Crash extends Sample implements RoutinePass {
    @Override
    public void run(RoutineCode code, Machine machine) {
        if (code.routine().name().equals("Last")) {
            code.localNames().get(1);
        }
    }
}
