import org.jspecify.annotations.NullMarked;

/** Reads, writes and merges the profiles that i6-run records. The file's format is public; these classes are not. */
@NullMarked
module inform.profile {
    requires static org.jspecify;

    exports inform.profile to
            inform.analyzer,
            inform.driver,
            inform.player;
}
