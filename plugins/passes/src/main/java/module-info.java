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
            inform.passes.basic.UnusedRoutines,
            inform.passes.whole.TranslateAssembly,
            inform.passes.whole.ConstantGlobals,
            inform.passes.locals.TrimArguments,
            inform.passes.values.PropagateValues,
            inform.passes.inline.AbsorbRoutines,
            inform.passes.locals.ShareLocals,
            inform.passes.share.MergeTails,
            inform.passes.share.MergeRoutines,
            inform.passes.share.OutlineRepeats;
}
