package inform.zcode.story;

import inform.model.Numeral;
import inform.model.Text;
import inform.zcode.machine.SystemConstants;
import inform.zcode.text.Abbreviations;
import inform.zcode.text.StoredText;
import java.util.ArrayList;
import java.util.List;

/**
 * The abbreviations table and the strings that it points to. Under -Os, as many of those as fit take the place of
 * global variables that the program does not have.
 */
final class LowStrings {
    /** Three spaces, which is what a dynamic string prints until it is set. */
    private static final int BLANK = 0x8000;

    private final StoryDraft draft;
    private final List<StoredText> deferred = new ArrayList<>();

    LowStrings(StoryDraft draft) {
        this.draft = draft;
    }

    /** Writes the strings but for {@code spareBytes} of them, and the first {@code slots} entries of the table. */
    void write(List<StoredText> strings, Abbreviations abbreviations, int slots, int spareBytes, Header header) {
        int blank = draft.address() / Short.BYTES;
        draft.addWord(BLANK);
        // The spare room may begin at an odd address.
        int room = spareBytes - Short.BYTES;
        for (StoredText string : strings) {
            if (string.bytes().length <= room) {
                room -= string.bytes().length;
                deferred.add(string);
            } else {
                place(string, draft.address());
                draft.image.add(string.bytes());
            }
        }
        header.pointHere(Header.ABBREVIATIONS);
        draft.define(SystemConstants.ABBREVIATIONS_TABLE);
        for (int slot = 0; slot < slots; slot++) {
            Text text = abbreviations.textAt(slot);
            draft.addWord(text != null ? text : Numeral.of(blank));
        }
        draft.endSection("abbreviations table");
    }

    /** Writes the rest over spare bytes, from this address. */
    void writeDeferred(int spareAddress) {
        int start = spareAddress + spareAddress % Short.BYTES;
        int address = start;
        for (StoredText string : deferred) {
            place(string, address);
            for (byte part : string.bytes()) {
                draft.image.set(address++, part, 1);
            }
        }
        draft.statistics.addSaving(address - start, "keeping abbreviations in unused global variables");
    }

    private void place(StoredText string, int address) {
        draft.layout.place(string.text(), address / Short.BYTES, address, string.bytes().length);
    }
}
