import org.jspecify.annotations.NullMarked;

/** The i6 command. */
@NullMarked
module inform.compiler {
    requires inform.driver;
    requires static org.jspecify;
}
