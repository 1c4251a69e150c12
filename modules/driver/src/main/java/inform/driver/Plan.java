package inform.driver;

import inform.parser.reuse.History;
import org.jspecify.annotations.Nullable;

/**
 * What kind of run a compile is.
 *
 * @param history where to resume from and to leave checkpoints; null for a compile that stands alone
 * @param frontEndOnly whether to index every name, and stop once they are checked
 */
record Plan(@Nullable History history, boolean frontEndOnly) {
    static final Plan ALONE = new Plan(null, false);
    static final Plan ANALYSIS = new Plan(null, true);
}
