package inform.compiler.samples;

import inform.ir.Machine;
import inform.ir.RoutineCode;
import inform.spi.RoutinePass;

/** Cannot even be made. */
public final class Unready extends Sample implements RoutinePass {
    public Unready() {
        throw new IllegalStateException("no licence");
    }

    @Override
    public void run(RoutineCode code, Machine machine) {}
}
