import org.jspecify.annotations.NullMarked;

/** The instruction sets of the Z-machine and Glulx, for the back ends that write them and the player that runs them. */
@NullMarked
module inform.opcodes {
    requires transitive inform.model;
    requires static org.jspecify;

    exports inform.opcodes.glulx;
    exports inform.opcodes.zcode to
            inform.player,
            inform.zcode;
}
