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
    ABSORB_ROUTINES,
    SHARE_LOCALS,
    MERGE_TAILS,
    MERGE_ROUTINES,
    OUTLINE_REPEATS;

    private static final int GAP = 100;

    int order() {
        return (ordinal() + 1) * GAP;
    }
}
