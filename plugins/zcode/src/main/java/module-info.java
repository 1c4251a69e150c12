import org.jspecify.annotations.NullMarked;

/** The Z-machine back end. */
@NullMarked
module inform.zcode {
    requires inform.emit;
    requires inform.opcodes;
    requires static org.jspecify;

    provides inform.spi.Backend with
            inform.zcode.ZcodeBackend;
}
