import org.jspecify.annotations.NullMarked;

/** The Glulx back end. */
@NullMarked
module inform.glulx {
    requires inform.image;
    requires static org.jspecify;

    provides inform.spi.Backend with
            inform.glulx.GlulxBackend;
}
