package inform.image;

import inform.emit.EncodedRoutine;
import inform.emit.Statistics;
import inform.model.DataArray;
import inform.model.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a back end wants near the start of the image, where addresses are short. */
public interface LowMemory {
    /** For a machine on which all addresses cost the same. */
    LowMemory UNUSED = new LowMemory() {};

    /** Whether a routine or string comes first. Only one that {@link ImageBuilder#mayGoAnywhere} can. */
    default boolean isLow(Value value) {
        return false;
    }

    /** The back end's own constants, to go before the low routines and strings. */
    default @Nullable DataArray nearPool() {
        return null;
    }

    /** Its constants to go just after them. */
    default @Nullable DataArray farPool() {
        return null;
    }

    /** Tells {@code -s} what all this has saved. */
    default void addSavings(Statistics statistics, List<EncodedRoutine> routines) {}
}
