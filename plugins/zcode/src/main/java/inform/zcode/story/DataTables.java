package inform.zcode.story;

import inform.model.DataArray;
import inform.model.Global;
import inform.model.Globals;
import inform.model.Numeral;
import inform.model.SystemConstant;
import inform.model.Value;
import inform.zcode.machine.Variables;

/** The global variables and arrays. */
final class DataTables {
    private final Draft draft;
    private final Variables variables;
    private final Globals globals;

    DataTables(Draft draft, Variables variables) {
        this.draft = draft;
        this.variables = variables;
        globals = draft.program.globals();
    }

    /** The size of the gap between the program's variables and the built-in ones. */
    int spareBytes() {
        return (Variables.MOST_DECLARED - variables.firstSpareSlot(globals)) * Short.BYTES;
    }

    /** Returns the address of the gap. */
    int writeGlobals() {
        int start = draft.address();
        draft.define("globals_array");
        int slots = variables.slotsStored(globals);
        draft.image.addZeros(slots * Short.BYTES);
        for (Global global : globals.all()) {
            int slot = global.number() - Variables.FIRST_GLOBAL;
            int address = start + slot * Short.BYTES;
            draft.layout.place(global, address, Short.BYTES);
            if (global.initial() instanceof Numeral numeral && slot < slots) {
                draft.image.set(address, numeral.value(), Short.BYTES);
            } else if (slot < slots) {
                draft.image.relocate(address, global.initial(), Short.BYTES);
            }
        }
        draft.endSection("global variables");
        return start + variables.firstSpareSlot(globals) * Short.BYTES;
    }

    /** Some interpreters insist that all 240 variables, used or not, lie in dynamic memory. */
    void padToEndOfGlobals() {
        int end = draft.layout.valueOf(new SystemConstant("globals_array")) + Variables.GLOBAL_SLOTS * Short.BYTES;
        draft.image.addZeros(Math.max(0, end - draft.address()));
    }

    void writeArrays(boolean readOnly) {
        for (DataArray array : draft.program.arrays()) {
            if (array.isReadOnly() == readOnly) {
                write(array);
            }
        }
    }

    private void write(DataArray array) {
        int entrySize = array.kind().entrySize(Short.BYTES);
        draft.layout.place(array, draft.address(), array.sizeInBytes(Short.BYTES));
        draft.image.add(array.length(), array.kind().headerSize(Short.BYTES));
        for (Value entry : array.entries()) {
            draft.image.add(entry, entrySize);
        }
        draft.image.addZeros((array.length() - array.entries().length) * entrySize);
    }
}
