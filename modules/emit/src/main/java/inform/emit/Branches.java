package inform.emit;

/**
 * Branch relaxation. Every branch starts in its shortest form, and those that cannot reach their label grow until none
 * needs to. Offsets given to this class do not count the branch fields.
 */
final class Branches {
    private static final int UNMARKED = -1;

    private final BranchFormat format;
    private final Ints offsets = new Ints();
    private final Ints targets = new Ints();
    private final Ints kinds = new Ints();
    private final Ints sizes = new Ints();
    private final Ints labelOffsets = new Ints();
    private final Ints branchesBeforeLabel = new Ints();
    private int[] runningSizes = new int[1];

    Branches(BranchFormat format) {
        this.format = format;
    }

    void clear(int labelCount) {
        offsets.clear();
        targets.clear();
        kinds.clear();
        sizes.clear();
        labelOffsets.clear();
        branchesBeforeLabel.clear();
        for (int i = 0; i < labelCount; i++) {
            newLabel();
        }
    }

    int newLabel() {
        labelOffsets.add(UNMARKED);
        branchesBeforeLabel.add(0);
        return labelOffsets.size() - 1;
    }

    void mark(int label, int offset) {
        labelOffsets.set(label, offset);
        branchesBeforeLabel.set(label, count());
    }

    void add(int offset, int label, int kind) {
        offsets.add(offset);
        targets.add(label);
        kinds.add(kind);
        sizes.add(format.sizeFor(kind, 0));
    }

    int count() {
        return offsets.size();
    }

    /** The total size of the fields of this many branches. */
    int bytesBefore(int branch) {
        return runningSizes[branch];
    }

    void relax() {
        if (runningSizes.length <= count()) {
            runningSizes = new int[count() * 2];
        }
        do {
            for (int branch = 0; branch < count(); branch++) {
                runningSizes[branch + 1] = runningSizes[branch] + sizes.get(branch);
            }
        } while (growShortBranches());
    }

    private boolean growShortBranches() {
        boolean grew = false;
        for (int branch = 0; branch < count(); branch++) {
            int needed = format.sizeFor(kinds.get(branch), distance(branch));
            if (needed > sizes.get(branch)) {
                sizes.set(branch, needed);
                grew = true;
            }
        }
        return grew;
    }

    private int distance(int branch) {
        int label = targets.get(branch);
        if (labelOffsets.get(label) == UNMARKED) {
            throw new IllegalStateException("A branch goes to label " + label + ", which is not in its routine");
        }
        int destination = labelOffsets.get(label) + runningSizes[branchesBeforeLabel.get(label)];
        return destination - (offsets.get(branch) + runningSizes[branch + 1]);
    }

    /** A copy of the code with the branch fields in place. Its relocations must be in order of offset. */
    Segment insertInto(Segment code) {
        Segment out = new Segment(code.size() + runningSizes[count()]);
        int copied = 0;
        for (int branch = 0; branch < count(); branch++) {
            out.add(code, copied, offsets.get(branch));
            copied = offsets.get(branch);
            format.write(out, kinds.get(branch), sizes.get(branch), distance(branch));
        }
        out.add(code, copied, code.size());
        out.reserveRelocations(code.relocationCount());
        int passed = 0;
        for (int i = 0; i < code.relocationCount(); i++) {
            int offset = code.relocationOffset(i);
            while (passed < count() && offsets.get(passed) <= offset) {
                passed++;
            }
            out.relocate(offset + runningSizes[passed], code.relocationValue(i), code.relocationWidth(i));
        }
        return out;
    }
}
