import org.jspecify.annotations.NullMarked;

/** Textual Inter, the intermediate language of Inform 7: a front end that reads it and a back end that writes it. */
@NullMarked
module inform.inter {
    requires inform.spi;
    requires static org.jspecify;

    provides inform.spi.Backend with
            inform.inter.InterBackend;
    provides inform.spi.FrontEnd with
            inform.inter.InterFrontEnd;
}
