package inform.emit;

import inform.model.Routine;
import inform.options.Dump;
import inform.options.Options;
import inform.options.Trace;
import java.util.ArrayList;
import java.util.List;

/** Which routines' assembly the options and the {@code Trace} directives ask for. */
final class ListingRequest {
    private final Options options;
    private final int optionsLevel;
    private final List<Dump> dumps = new ArrayList<>();

    ListingRequest(Options options) {
        this.options = options;
        optionsLevel = options.trace(Trace.ASM);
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
        return levelOf(routine) > 0 && !isVeneer;
    }

    boolean showsBytes(Routine routine) {
        return !dumps.isEmpty() || levelOf(routine) >= 2;
    }

    private int levelOf(Routine routine) {
        int level = routine.definition().listingLevel();
        return level == Routine.Definition.LISTED_BY_OPTIONS ? optionsLevel : level;
    }
}
