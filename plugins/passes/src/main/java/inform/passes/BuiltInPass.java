package inform.passes;

import inform.options.Optimisation;
import inform.options.Options;
import inform.spi.Pass;
import java.util.Locale;

/** What our own passes have in common: each is named after its stage, and belongs to some of the levels. */
public abstract class BuiltInPass implements Pass {
    /** The levels at which a pass runs. */
    public enum Levels {
        /** Every level but {@code -O0}. */
        ALL,
        /** {@code -O2} and {@code -Os}. */
        THOROUGH,
        SPEED,
        SIZE
    }

    private final Stage stage;
    private final Levels levels;
    private final String description;

    protected BuiltInPass(Stage stage, Levels levels, String description) {
        this.stage = stage;
        this.levels = levels;
        this.description = description;
    }

    @Override
    public final String name() {
        return stage.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    @Override
    public final String description() {
        return description;
    }

    @Override
    public final int order() {
        return stage.order();
    }

    @Override
    public final boolean keepsExposure() {
        return true;
    }

    @Override
    public boolean isWanted(Options options) {
        Optimisation level = options.optimisation();
        if (level == Optimisation.SPEED) {
            return levels != Levels.SIZE;
        }
        if (level == Optimisation.SIZE) {
            return levels != Levels.SPEED;
        }
        return level == Optimisation.DEFAULT && levels == Levels.ALL;
    }
}
