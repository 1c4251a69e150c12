import org.jspecify.annotations.NullMarked;

/** The back end that writes C. It uses nothing that an outside plugin cannot; docs/backends.md walks through it. */
@NullMarked
module inform.c {
    requires inform.image;
    requires static org.jspecify;

    provides inform.spi.Backend with
            inform.c.CBackend;
}
