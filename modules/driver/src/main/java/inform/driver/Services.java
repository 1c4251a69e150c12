package inform.driver;

import inform.driver.loading.External;
import inform.driver.loading.Kind;
import inform.driver.loading.Lineup;
import inform.parser.InformFrontEnd;
import inform.spi.Backend;
import inform.spi.FrontEnd;
import inform.spi.Pass;
import inform.spi.Plugin;
import inform.spi.SourceFilter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.ServiceLoader;

/** The providers of each service, in the order in which they are tried or run. */
record Services(List<FrontEnd> frontEnds, List<SourceFilter> filters, List<Pass> passes, List<Backend> backends) {
    /** The front end that reads whatever no other accepts. */
    static final String DEFAULT_FRONT_END = "inform6";

    /** Those on the module path. They have no descriptors, so no XML is read. */
    static Services builtIn() {

        List<FrontEnd> frontEnds = installed(FrontEnd.class);
        frontEnds.add(new InformFrontEnd());
        List<Pass> passes = installed(Pass.class);
        passes.sort(new PassOrder());
        return new Services(
                List.copyOf(frontEnds),
                List.copyOf(installed(SourceFilter.class)),
                List.copyOf(passes),
                List.copyOf(installed(Backend.class)));
    }

    /** Asking a class loader would also search for class-path providers, which loads some 200 classes of the JDK. */
    private static <T> List<T> installed(Class<T> service) {
        ModuleLayer layer = Services.class.getModule().getLayer();
        return listOf(
                layer != null
                        ? ServiceLoader.load(layer, service)
                        : ServiceLoader.load(service, Services.class.getClassLoader()));
    }

    static <T> List<T> listOf(ServiceLoader<T> loader) {
        List<T> found = new ArrayList<>();
        for (T provider : loader) {
            found.add(provider);
        }
        return found;
    }

    /** These and the plugins'. Unless it asks otherwise, a plugin's front end is tried first, and its filter last. */
    Services with(List<External> added) {
        Comparator<Plugin> asLoaded = (one, other) -> 0;
        return new Services(
                new Lineup(Kind.FRONT_END, frontEnds, added)
                        .inOrder(FrontEnd.class, Comparator.comparing(frontEnds::contains)),
                new Lineup(Kind.FILTER, filters, added).inOrder(SourceFilter.class, asLoaded),
                new Lineup(Kind.PASS, passes, added).inOrder(Pass.class, new PassOrder()),
                new Lineup(Kind.BACKEND, backends, added).inOrder(Backend.class, asLoaded));
    }

    List<Plugin> all() {
        List<Plugin> all = new ArrayList<>(backends);
        all.addAll(passes);
        all.addAll(frontEnds);
        all.addAll(filters);
        return all;
    }

    private static final class PassOrder implements Comparator<Pass> {
        @Override
        public int compare(Pass one, Pass other) {
            return one.order() != other.order()
                    ? Integer.compare(one.order(), other.order())
                    : one.name().compareTo(other.name());
        }
    }
}
