package inform.driver.loading;

import inform.spi.Backend;
import inform.spi.FrontEnd;
import inform.spi.Pass;
import inform.spi.Plugin;
import inform.spi.SourceFilter;

/** The four services, and what descriptors call them. */
public enum Kind {
    BACKEND("backend", Backend.class),
    PASS("pass", Pass.class),
    FRONT_END("front-end", FrontEnd.class),
    FILTER("filter", SourceFilter.class);

    final String element;
    final Class<? extends Plugin> service;

    Kind(String element, Class<? extends Plugin> service) {
        this.element = element;
        this.service = service;
    }

    /** How messages name one of this kind. */
    String label(String name) {
        return element + " \"" + name + '"';
    }
}
