package inform.zcode.story;

import inform.emit.RoutineEncoder;
import inform.ir.RoutineCode;
import inform.model.DataArray;
import inform.model.Global;
import inform.model.Globals;
import inform.model.Numeral;
import inform.model.SystemConstant;
import inform.model.Value;
import inform.zcode.code.ConstantPool;
import inform.zcode.machine.Variables;
import java.util.List;

/** The global variables and arrays. */
final class DataTables {
    private final StoryDraft draft;
    private final Variables variables;
    private final Globals globals;
    private final ConstantPool constants;

    DataTables(StoryDraft draft, Variables variables, ConstantPool constants) {
        this.constants = constants;
        this.draft = draft;
        this.variables = variables;
        globals = draft.program.globals();
    }

    void poolConstants(List<RoutineCode> routines, RoutineEncoder trial) {
        int first = Variables.FIRST_GLOBAL + variables.firstSpareSlot(globals);
        int saved = constants.fill(routines, trial, first, variables.spareSlots(globals));
        draft.statistics.addSaving(saved, "keeping constants in unused global variables");
    }

    /** The size of the gap that is left between the program's variables and the built-in ones. */
    int spareBytes() {
        int slots = variables.spareSlots(globals) - constants.values().size();
        return variables.storesSpareSlots() ? slots * Short.BYTES : 0;
    }

    /** Returns the address of the gap. */
    int writeGlobals() {
        int start = draft.address();
        draft.define("globals_array");
        int slots = variables.slotsStored(globals, constants.values().size());
        draft.image.addZeros(slots * Short.BYTES);
        for (Global global : globals.all()) {
            int slot = global.number() - Variables.FIRST_GLOBAL;
            int address = start + slot * Short.BYTES;
            draft.layout.place(global, address, Short.BYTES);
            if (slot < slots && !Numeral.is(global.initial(), 0)) {
                draft.image.relocate(address, global.initial(), Short.BYTES);
            }
        }
        int spare = start + variables.firstSpareSlot(globals) * Short.BYTES;
        for (Value constant : constants.values()) {
            draft.image.relocate(spare, constant, Short.BYTES);
            spare += Short.BYTES;
        }
        draft.endSection("global variables");
        return spare;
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
