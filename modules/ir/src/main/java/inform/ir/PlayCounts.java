package inform.ir;

import inform.model.Routine;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How often a profile says that routines and statements ran. It may be wrong, so it can only guide a choice. */
public final class PlayCounts {
    /** How often a statement was begun, and the routine that it was written in. */
    public record Statement(Routine routine, long count) {}

    private final Map<Routine, Long> calls;
    private final Map<Integer, Statement> statements;

    /** The statements are by their positions. */
    public PlayCounts(Map<Routine, Long> calls, Map<Integer, Statement> statements) {
        this.calls = calls;
        this.statements = statements;
    }

    /** False for a routine that is newer than the profile. */
    public boolean knows(Routine routine) {
        return calls.containsKey(routine);
    }

    public long calls(Routine routine) {
        return calls.getOrDefault(routine, 0L);
    }

    /** Null if the profile does not have the statement that an instruction comes from. */
    public @Nullable Statement of(Instruction instruction) {
        return statements.get(instruction.position());
    }
}
