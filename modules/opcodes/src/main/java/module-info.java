import org.jspecify.annotations.NullMarked;

/** The instruction sets of the Z-machine and Glulx, for the back ends, the player and the analyzer. */
@NullMarked
module inform.opcodes {
    requires transitive inform.model;
    requires static org.jspecify;

    exports inform.opcodes.glulx;
    exports inform.opcodes.zcode to
            inform.analyzer,
            inform.player,
            inform.zcode;
}
