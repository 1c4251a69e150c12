import org.jspecify.annotations.NullMarked;

/** The source filter for the Inform 6 template language, and its API. */
@NullMarked
module inform.i6t {
    requires transitive inform.spi;
    requires static org.jspecify;

    exports inform.i6t;

    // The driver does the loading, but only this makes the JVM resolve a module that provides nothing else.
    uses inform.i6t.TemplateExtension;

    provides inform.spi.SourceFilter with
            inform.i6t.TemplateFilter;
}
