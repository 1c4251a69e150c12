package inform.driver;

import inform.spi.Backend;
import inform.spi.FrontEnd;
import inform.spi.Pass;
import inform.spi.SourceFilter;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;

/** The services that a compiler can use. */
public final class Plugins {
    private final List<FrontEnd> frontEnds;
    private final List<SourceFilter> filters;
    private final List<Pass> passes;
    private final List<Backend> backends;

    private Plugins() {
        frontEnds = load(ServiceLoader.load(FrontEnd.class, Plugins.class.getClassLoader()));
        filters = load(ServiceLoader.load(SourceFilter.class, Plugins.class.getClassLoader()));
        passes = load(ServiceLoader.load(Pass.class, Plugins.class.getClassLoader()));
        backends = load(ServiceLoader.load(Backend.class, Plugins.class.getClassLoader()));
    }

    /** Those on the module path. */
    public static Plugins installed() {
        return new Plugins();
    }

    private static <T> List<T> load(ServiceLoader<T> loader) {
        List<T> found = new ArrayList<>();
        for (T plugin : loader) {
            found.add(plugin);
        }
        return List.copyOf(found);
    }

    public List<FrontEnd> frontEnds() {
        return frontEnds;
    }

    public List<SourceFilter> filters() {
        return filters;
    }

    public List<Pass> passes() {
        return passes;
    }

    public List<Backend> backends() {
        return backends;
    }

    /** The providers of a service that one plugin defines for others. They are looked for only when it asks. */
    <T> List<T> providersOf(Class<T> service) {
        Plugins.class.getModule().addUses(service);
        return load(ServiceLoader.load(service, Plugins.class.getClassLoader()));
    }
}
