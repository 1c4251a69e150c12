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
    HOIST_ADDRESS_CHECKS,
    INLINE_FAST_PATHS,
    INLINE_ROUTINES,
    ABSORB_ROUTINES,
    SEPARATE_ERROR_PATHS,
    SPECIALISE_ROUTINES,
    HOIST_INVARIANTS,
    HOIST_BOUNDS_CHECKS,
    UNROLL_LOOPS,
    INVERT_LOOPS,
    SEARCH_SWITCHES,
    SINK_COPIES,
    SINK_RARE_CODE,
    ORDER_BLOCKS,
    SHARE_LOCALS,
    MERGE_TAILS,
    MERGE_ROUTINES,
    OUTLINE_REPEATS,
    GROUP_ROUTINES;

    private static final int GAP = 100;

    int order() {
        return (ordinal() + 1) * GAP;
    }
}
