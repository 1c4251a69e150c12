package inform.zcode.story;

import inform.emit.EncodedRoutine;
import inform.emit.Layout;
import inform.emit.Segment;
import inform.ir.RoutineCode;
import inform.model.Routine;
import inform.model.SystemConstant;
import inform.zcode.machine.SystemConstants;
import inform.zcode.text.StoredText;
import java.util.List;

/**
 * The routines and strings, which are known by packed addresses. The veneer tells the kind of a value by its range:
 * objects, then routines, then strings. Under {@code -B} those two ranges overlap, and strings are the odd ones.
 */
final class HighMemory {
    /** Packed addresses start no lower than this, where the layout has any say, so that few numbers look like one. */
    private static final int LOWEST_PACKED = 0x100;
    /** The header's offsets count in units of this many bytes. */
    private static final int OFFSET_UNIT = 8;

    private static final int CALL_AND_STORE = 0xe0;
    private static final int ONE_LARGE_OPERAND = 0x3f;
    private static final int QUIT = 0xba;

    private final StoryDraft draft;
    private final Header header;
    private final Segment out;
    private final int packing;
    private final boolean separated;
    private final int alignment;
    /** The address whose packed form is 0. */
    private int base;

    HighMemory(StoryDraft draft, Header header) {
        this.draft = draft;
        this.header = header;
        out = draft.image;
        packing = draft.version.packing();
        separated = SystemConstants.separatesStrings(draft.version, draft.options);
        alignment = alignment(draft);
    }

    /** Routines and strings start at multiples of this. */
    static int alignment(StoryDraft draft) {
        return draft.version.packing() * (SystemConstants.separatesStrings(draft.version, draft.options) ? 2 : 1);
    }

    void writeRoutines(List<EncodedRoutine> routines, RoutineCode entry) {
        begin();
        boolean needsStub = !entry.localNames().isEmpty() && draft.version.number() != 6;
        int start = needsStub ? writeStub(entry.routine()) : 0;
        for (EncodedRoutine routine : routines) {
            out.align(alignment);
            draft.layout.placeRoutine(routine, packed(), draft.address());
            out.append(routine.bytes());
        }
        out.align(alignment);
        draft.limits.checkPackedAddress(packed(), "routines");
        draft.endSection("code area");

        Layout.Placement main = draft.layout.placementOf(entry.routine());
        // Version 6 calls its first routine. The others begin at an instruction, with no locals.
        header.set(Header.START, draft.version.number() == 6 ? main.value() : needsStub ? start : main.address() + 1);
    }

    private void begin() {
        out.align(draft.version.lengthUnit());
        int objects = draft.program.world().objects().size();
        if (draft.version.hasPackingOffsets()) {
            int lowest = Math.max(LOWEST_PACKED, objects + 1) * packing;
            base = Math.max(0, draft.address() - lowest) / OFFSET_UNIT * OFFSET_UNIT;
            header.set(Header.ROUTINES_OFFSET, base / OFFSET_UNIT);
        } else if (draft.version.number() == 8) {
            out.addZeros(Math.max(0, LOWEST_PACKED * packing - draft.address()));
        }
        draft.endSection("zero padding");
        draft.limits.checkReadableMemory(draft.address());
        header.pointHere(Header.HIGH_MEMORY);
        draft.define("readable_memory_offset");
        draft.layout.define("code_offset", packed());
    }

    /** Writes code that calls the first routine, and returns its address. */
    private int writeStub(Routine entry) {
        out.add(0);
        int start = draft.address();
        out.add(CALL_AND_STORE);
        out.add(ONE_LARGE_OPERAND);
        draft.addWord(entry);
        out.add(0);
        out.add(QUIT);
        return start;
    }

    void writeStrings(List<StoredText> strings) {
        int skew = separated ? packing : 0;
        if (separated) {
            base += draft.address() - draft.layout.valueOf(new SystemConstant("readable_memory_offset"));
            out.addZeros(skew);
        }
        header.set(Header.STRINGS_OFFSET, base / OFFSET_UNIT);
        draft.layout.define("strings_offset", packed());
        for (StoredText string : strings) {
            out.addZeros(Math.floorMod(skew - draft.address(), alignment));
            draft.layout.place(string.text(), packed(), draft.address(), string.bytes().length);
            out.add(string.bytes());
        }
        draft.limits.checkPackedAddress(packed(), separated ? "strings" : "routines and strings");
        out.align(draft.version.lengthUnit());
        draft.endSection("strings area");
    }

    private int packed() {
        return (draft.address() - base) / packing;
    }
}
