package inform.compiler.samples;

import inform.options.Options;
import inform.spi.Plugin;
import java.util.Locale;

/** A service that tests put in a plugin's jar. */
public abstract class Sample implements Plugin {
    @Override
    public String name() {
        return getClass().getSimpleName().toLowerCase(Locale.ROOT);
    }

    @Override
    public String description() {
        return "A sample";
    }

    public boolean isWanted(Options options) {
        return true;
    }

    public int order() {
        return Integer.MAX_VALUE;
    }
}
