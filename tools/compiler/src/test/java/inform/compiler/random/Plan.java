package inform.compiler.random;

import inform.testkit.Machine;
import java.util.List;

/**
 * What kind of program to write.
 *
 * @param faulty whether it may make the mistakes that strict mode reports
 */
record Plan(long seed, Machine machine, boolean strict, boolean faulty) {
    private static final List<Machine> MACHINES =
            List.of(Machine.Z5, Machine.GLULX, Machine.Z5, Machine.GLULX, Machine.Z8, Machine.GLULX, Machine.Z3);
    private static final int MODES = 3;

    /** Successive seeds go through every machine in every mode. */
    static Plan of(long seed) {
        Machine machine = MACHINES.get((int) (seed % MACHINES.size()));
        long mode = machine == Machine.Z3 ? 0 : seed % MODES;
        return new Plan(seed, machine, mode > 0, mode > 1);
    }

    boolean isGlulx() {
        return machine == Machine.GLULX;
    }

    /** Version 3 has no messages, undo, alphabet table or block copies. */
    boolean isAdvanced() {
        return machine != Machine.Z3;
    }

    int wordSize() {
        return isGlulx() ? 4 : 2;
    }

    int maxArguments() {
        return isAdvanced() ? 5 : 3;
    }
}
