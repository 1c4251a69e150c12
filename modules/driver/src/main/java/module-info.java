import org.jspecify.annotations.NullMarked;

/** Finds the services and runs a pipeline: the library API. */
@NullMarked
module inform.driver {
    requires inform.inspect;
    requires inform.parser;
    requires inform.profile;
    requires com.fasterxml.jackson.core;
    requires com.fasterxml.jackson.databind;
    requires com.fasterxml.jackson.dataformat.xml;
    requires java.xml;
    requires transitive inform.spi;
    requires static org.jspecify;

    exports inform.driver;

    uses inform.spi.Backend;
    uses inform.spi.FrontEnd;
    uses inform.spi.Pass;
    uses inform.spi.SourceFilter;
}
