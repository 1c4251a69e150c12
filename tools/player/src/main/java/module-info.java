import org.jspecify.annotations.NullMarked;

/** The i6-run command: interpreters for both machines, made for tests and measurement. */
@NullMarked
module inform.player {
    requires static org.jspecify;
    requires info.picocli;
    requires inform.analyzer;
    requires inform.opcodes;
    requires inform.profile;
    requires java.xml;

    opens inform.player.cli to
            info.picocli;
}
