package inform.emit.debug;

import inform.emit.Ints;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The places where one definition makes one reference, and what it does there. */
final class Occurrences {
    final Set<Access> accesses = EnumSet.noneOf(Access.class);
    final Ints positions = new Ints();
    private @Nullable Entry into;
    private boolean escapes;

    /** Notes the variable, array or property that the value is put in; null if it goes anywhere else. */
    void flowInto(@Nullable Entry holder) {
        escapes |= holder == null || into != null && into != holder;
        into = holder;
    }

    /** The one place where the value is stored, if nothing else is ever done with it. */
    @Nullable
    Entry into() {
        return escapes ? null : into;
    }

    Occurrences at(int position) {
        positions.add(position);
        return this;
    }
}
