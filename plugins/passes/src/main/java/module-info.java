import org.jspecify.annotations.NullMarked;

/** The optimisation passes. */
@NullMarked
module inform.passes {
    requires inform.spi;
    requires static org.jspecify;

    provides inform.spi.Pass with
            inform.passes.basic.FoldConstants,
            inform.passes.basic.UnreachableCode,
            inform.passes.basic.SimplifyBranches,
            inform.passes.basic.UnusedRoutines;
}
