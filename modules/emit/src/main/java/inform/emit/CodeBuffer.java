package inform.emit;

import inform.ir.RoutineCode;
import inform.model.Label;
import inform.options.Options;
import inform.options.Switch;
import inform.source.SourceMap;
import java.util.ArrayList;
import java.util.List;

/**
 * The machine code of one routine as it is being written. Branch fields take no room until {@link #finish} has chosen
 * their sizes. A buffer serves one thread, and is reused from routine to routine.
 */
public final class CodeBuffer extends Segment {
    private static final int FIRST_CAPACITY = 256;
    private static final int[] NO_POINTS = {};

    private final Branches branches;
    private final boolean keepsSequencePoints;
    private final Marks sequencePoints = new Marks();
    private final Marks lineStarts = new Marks();
    private final List<String> lineTexts = new ArrayList<>();
    private final ListingRequest listingRequest;
    private boolean listing;
    private int position;
    private boolean positionIsNew;
    private int instructionCount;

    /** The options say whether sequence points and listings are wanted. */
    public CodeBuffer(BranchFormat format, Options options) {
        super(FIRST_CAPACITY);
        branches = new Branches(format);
        keepsSequencePoints = options.on(Switch.DEBUG_FILE);
        listingRequest = new ListingRequest(options);
    }

    /** Empties the buffer for another routine. */
    public void begin(RoutineCode code) {
        clear();
        branches.clear(code.labelCount());
        sequencePoints.clear();
        lineStarts.clear();
        lineTexts.clear();
        listing = listingRequest.covers(code.routine());
        position = code.routine().definition().position();
        positionIsNew = false;
        instructionCount = 0;
    }

    /** Says where the following machine instructions come from. */
    public void setPosition(int newPosition) {
        if (newPosition != position && newPosition != SourceMap.NOWHERE) {
            position = newPosition;
            positionIsNew = true;
        }
    }

    /** Call this before the first byte of each machine instruction. */
    public void beginInstruction() {
        instructionCount++;
        if (positionIsNew && keepsSequencePoints) {
            sequencePoints.add(size(), branches.count(), position);
        }
        positionIsNew = false;
    }

    /** Whether this routine is to be listed, so that it is worth making texts for {@link #describe}. */
    public boolean isListing() {
        return listing;
    }

    /** Begins a line of the listing, which covers the bytes from here to the next line. */
    public void describe(String text) {
        if (listing) {
            lineStarts.add(size(), branches.count(), position);
            lineTexts.add(text);
        }
    }

    /** A label for the back end's own use, which is none of the routine's. */
    public Label newLabel() {
        return new Label(branches.newLabel(), null);
    }

    /** Puts a label here. */
    public void mark(Label label) {
        branches.mark(label.id(), size());
        if (listing) {
            describe(label + ":");
        }
    }

    /** Adds a field that leads to a label, other than the two that return. */
    public void addBranch(Label target, int kind) {
        branches.add(size(), target.id(), kind);
    }

    /** Gives each branch its shortest form. */
    public EncodedRoutine finish(RoutineCode code) {
        branches.relax();
        Segment bytes = branches.insertInto(this);
        int[] points = keepsSequencePoints ? sequencePoints.settle(branches) : NO_POINTS;
        List<EncodedRoutine.Line> lines = listing ? lines(bytes.size()) : List.of();
        return new EncodedRoutine(code, bytes, instructionCount, points, lines);
    }

    private List<EncodedRoutine.Line> lines(int routineSize) {
        int[] starts = lineStarts.settle(branches);
        List<EncodedRoutine.Line> lines = new ArrayList<>();
        for (int i = 0; i < starts.length; i += 2) {
            int end = i + 2 < starts.length ? starts[i + 2] : routineSize;
            lines.add(new EncodedRoutine.Line(starts[i], end - starts[i], lineTexts.get(i / 2), starts[i + 1]));
        }
        return lines;
    }

    /** Places in the code, each with a source position, that move as the branches before them grow. */
    private static final class Marks {
        private final Ints offsets = new Ints();
        private final Ints branchesBefore = new Ints();
        private final Ints positions = new Ints();

        void add(int offset, int branchCount, int position) {
            offsets.add(offset);
            branchesBefore.add(branchCount);
            positions.add(position);
        }

        void clear() {
            offsets.clear();
            branchesBefore.clear();
            positions.clear();
        }

        /** Each final offset, followed by its position. */
        int[] settle(Branches branches) {
            int[] pairs = new int[offsets.size() * 2];
            for (int i = 0; i < offsets.size(); i++) {
                pairs[2 * i] = offsets.get(i) + branches.bytesBefore(branchesBefore.get(i));
                pairs[2 * i + 1] = positions.get(i);
            }
            return pairs;
        }
    }
}
