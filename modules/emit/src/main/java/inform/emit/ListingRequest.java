package inform.emit;

import inform.model.Routine;
import inform.options.Dump;
import inform.options.Options;
import inform.options.Switch;
import inform.options.Trace;
import java.util.ArrayList;
import java.util.List;

/** Which routines' assembly the options ask for. */
final class ListingRequest {
    private final Options options;
    private final boolean traced;
    private final List<Dump> dumps = new ArrayList<>();

    ListingRequest(Options options) {
        this.options = options;
        traced = options.on(Switch.ASSEMBLY);
        for (Dump dump : options.dumps()) {
            if (dump.stage() == Dump.Stage.ASM) {
                dumps.add(dump);
            }
        }
    }

    /** Whether its listing is needed at all. */
    boolean covers(Routine routine) {
        return prints(routine) || routine.name().equalsIgnoreCase(options.explain());
    }

    /** Whether its listing is printed. The veneer's routines are, only when asked for by name. */
    boolean prints(Routine routine) {
        boolean isVeneer = routine.definition().origin() == Routine.Origin.VENEER;
        for (int i = 0; i < dumps.size(); i++) {
            Dump dump = dumps.get(i);
            if (dump.covers(routine.name()) && (!isVeneer || dump.routine() != null)) {
                return true;
            }
        }
        return traced && !isVeneer;
    }

    boolean isEmpty() {
        return !traced && dumps.isEmpty();
    }

    boolean showsBytes() {
        return !dumps.isEmpty() || options.trace(Trace.ASM) >= 2;
    }
}
