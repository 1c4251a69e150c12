/** An example plugin. It can see only what the compiler's modules export. */
module example.tools {
    requires inform.spi;

    provides inform.spi.Backend with
            example.tools.WorldBackend;
    provides inform.spi.Pass with
            example.tools.StripCalls;
}
