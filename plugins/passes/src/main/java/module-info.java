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
            inform.passes.speed.CopyBlocks,
            inform.passes.speed.HoistAddressChecks,
            inform.passes.inline.InlineFastPaths,
            inform.passes.inline.InlineRoutines,
            inform.passes.inline.AbsorbRoutines,
            inform.passes.speed.SeparateErrorPaths,
            inform.passes.inline.SpecialiseRoutines,
            inform.passes.speed.HoistInvariants,
            inform.passes.speed.HoistBoundsChecks,
            inform.passes.speed.UnrollLoops,
            inform.passes.speed.InvertLoops,
            inform.passes.speed.SearchSwitches,
            inform.passes.speed.SinkCopies,
            inform.passes.speed.SinkRareCode,
            inform.passes.speed.OrderBlocks,
            inform.passes.locals.ShareLocals,
            inform.passes.share.MergeTails,
            inform.passes.share.MergeRoutines,
            inform.passes.share.OutlineRepeats,
            inform.passes.speed.GroupRoutines;
}
