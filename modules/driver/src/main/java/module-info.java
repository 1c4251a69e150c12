import org.jspecify.annotations.NullMarked;

/** Finds the services and runs a pipeline: the library API. */
@NullMarked
module inform.driver {
    requires inform.parser;
    requires transitive inform.spi;
    requires static org.jspecify;

    exports inform.driver;

    uses inform.spi.Backend;
    uses inform.spi.FrontEnd;
    uses inform.spi.Pass;
    uses inform.spi.SourceFilter;
}
