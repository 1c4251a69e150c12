package inform.zcode.machine;

import inform.model.Global;
import inform.model.Globals;
import inform.options.Options;
import inform.options.Setting;

/** How the global variables are numbered. The stack is variable 0, and the locals are 1 to 15. */
public final class Variables {
    public static final int MOST_LOCALS = 15;
    public static final int FIRST_GLOBAL = 16;
    public static final int GLOBAL_SLOTS = 240;

    private static final String[] BUILT_IN = {
        "temp_global", "temp__global2", "temp__global3", "temp__global4", "self", "sender", "sw__var"
    };
    public static final int MOST_DECLARED = GLOBAL_SLOTS - BUILT_IN.length;

    /** Version 3 draws its status line from the first three globals. */
    private static final int STATUS_VARIABLES = 3;

    private final boolean compact;
    /** How many of the program's variables come before the built-in ones. */
    private final int declaredFirst;

    public Variables(Version version, Options options) {
        compact = options.get(Setting.ZCODE_COMPACT_GLOBALS) != 0;
        declaredFirst = !compact ? MOST_DECLARED : version.number() == 3 ? STATUS_VARIABLES : 0;
    }

    public void predefine(Globals globals) {
        for (int index = 0; index < BUILT_IN.length; index++) {
            int slot = compact ? declaredFirst + index : GLOBAL_SLOTS - 1 - index;
            globals.predefine(BUILT_IN[index], FIRST_GLOBAL + slot);
        }
        for (int index = 0; index < STATUS_VARIABLES; index++) {
            globals.predefine("sys__glob" + index, numberOfDeclared(index));
        }
    }

    public boolean isOnStatusLine(Global global) {
        return global.number() < FIRST_GLOBAL + STATUS_VARIABLES;
    }

    public int numberOfDeclared(int index) {
        return FIRST_GLOBAL + index + (index < declaredFirst ? 0 : BUILT_IN.length);
    }

    /** How many slots the story gives to variables, when it has this many constants in spare ones. */
    public int slotsStored(Globals globals, int constants) {
        return compact ? firstSpareSlot(globals) + constants : GLOBAL_SLOTS;
    }

    /** The first of the slots that belong to no variable. */
    public int firstSpareSlot(Globals globals) {
        int declared = globals.declared().size();
        return compact ? Math.max(declaredFirst, declared) + BUILT_IN.length : Math.max(STATUS_VARIABLES, declared);
    }

    public int spareSlots(Globals globals) {
        return (compact ? GLOBAL_SLOTS : MOST_DECLARED) - firstSpareSlot(globals);
    }

    /** Whether the story holds the spare slots even if nothing is put in them. */
    public boolean storesSpareSlots() {
        return !compact;
    }
}
