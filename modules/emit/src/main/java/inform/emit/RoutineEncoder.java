package inform.emit;

import inform.ir.RoutineCode;
import inform.spi.Batches;
import inform.spi.CompileContext;
import java.util.Arrays;
import java.util.List;

/** Turns IR into machine code. An instance serves one thread, and so may reuse its buffers. */
public interface RoutineEncoder {
    /** Makes the encoders. */
    interface Factory {
        RoutineEncoder newEncoder();
    }

    EncodedRoutine encode(RoutineCode code);

    /** Encodes routines in parallel. Neither the result nor the order of diagnostics depends on the threads. */
    static List<EncodedRoutine> encodeAll(List<RoutineCode> routines, Factory factory, CompileContext context) {
        EncodedRoutine[] encoded = new EncodedRoutine[routines.size()];
        int mark = context.diagnostics().mark();
        new Batches(routines.size()) {
            @Override
            protected void run(int from, int to) {
                RoutineEncoder encoder = factory.newEncoder();
                for (int i = from; i < to; i++) {
                    encoded[i] = encoder.encode(routines.get(i));
                }
            }
        }.runAll(context);
        context.diagnostics().sortSince(mark);
        return Arrays.asList(encoded);
    }
}
