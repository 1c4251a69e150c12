import org.jspecify.annotations.NullMarked;

/** The i6-analyze command. */
@NullMarked
module inform.analyzer {
    requires static org.jspecify;
}
