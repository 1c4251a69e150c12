package inform.passes;

/** The places in the built-in pipelines, in the order that they run. Passes of other plugins can go in the gaps. */
public enum Stage {
    FOLD_CONSTANTS,
    UNREACHABLE_CODE,
    SIMPLIFY_BRANCHES,
    UNUSED_ROUTINES,
    TRANSLATE_ASSEMBLY,
    CONSTANT_GLOBALS,
    TRIM_ARGUMENTS,
    PROPAGATE_VALUES,
    COPY_BLOCKS,
    INLINE_FAST_PATHS,
    INLINE_ROUTINES,
    ABSORB_ROUTINES,
    SEPARATE_ERROR_PATHS,
    HOIST_INVARIANTS,
    INVERT_LOOPS,
    SEARCH_SWITCHES,
    SINK_RARE_CODE,
    SHARE_LOCALS,
    MERGE_TAILS,
    MERGE_ROUTINES,
    OUTLINE_REPEATS;

    private static final int GAP = 100;

    int order() {
        return (ordinal() + 1) * GAP;
    }
}
