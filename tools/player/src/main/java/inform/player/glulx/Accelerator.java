package inform.player.glulx;

/** The accelerated functions: Inform's look-ups of properties and classes, built in. */
final class Accelerator {
    /** The parameters, in the order of their numbers. */
    private enum Parameter {
        CLASSES,
        FIRST_INDIVIDUAL,
        CLASS,
        OBJECT,
        ROUTINE,
        STRING,
        SELF,
        ATTRIBUTE_BYTES,
        DEFAULTS
    }

    private static final int LAST_FUNCTION = 13;
    /** Functions 8 to 13 are 2 to 7 again, but allow for any number of attributes. */
    private static final int LAST_OLD_FUNCTION = 7;

    private static final int OBJECT = 1;
    private static final int ROUTINE = 2;
    private static final int STRING = 3;
    private static final int HEADER_SIZE = 36;
    private static final int ENTRY_SIZE = 10;
    private static final int CLASS_LIST = 2;
    // The individual properties that every class has are create, recreate, destroy, remaining, copy, and these.
    private static final int CALL = 5;
    private static final int PRINT = 6;
    private static final int PRINT_TO_ARRAY = 7;

    private final Memory memory;
    private final Printer printer;
    private final int[] parameters = new int[Parameter.values().length];
    /** Which word of an object holds its table of properties. */
    private int tableWord;

    Accelerator(Memory memory, Printer printer) {
        this.memory = memory;
        this.printer = printer;
    }

    static boolean offers(int function) {
        return function >= 1 && function <= LAST_FUNCTION;
    }

    void set(int parameter, int value) {
        if (parameter >= 0 && parameter < parameters.length) {
            parameters[parameter] = value;
        }
    }

    private int get(Parameter parameter) {
        return parameters[parameter.ordinal()];
    }

    int call(int function, int object, int argument) {
        tableWord = function <= LAST_OLD_FUNCTION ? 4 : 3 + get(Parameter.ATTRIBUTE_BYTES) / 4;
        return switch (function) {
            case 1 -> region(object);
            case 2, 8 -> entry(object, argument);
            case 3, 9 -> address(object, argument);
            case 4, 10 -> length(object, argument);
            case 5, 11 -> isOfClass(object, argument) ? 1 : 0;
            case 6, 12 -> value(object, argument);
            default -> provides(object, argument) ? 1 : 0;
        };
    }

    private int region(int address) {
        if (address < HEADER_SIZE || address >= memory.size()) {
            return 0;
        }
        int type = memory.u8(address);
        return type >= 0xE0
                ? STRING
                : type >= 0xC0 ? ROUTINE : type >> 4 == 7 && address >= memory.ramStart ? OBJECT : 0;
    }

    private int entry(int object, int property) {
        if (region(object) != OBJECT) {
            return complain("tried to find the \".\" of (something)");
        }
        int table = memory.u32(object + 4 * tableWord);
        int low = 0;
        int high = table == 0 ? 0 : memory.u32(table);
        while (low < high) {
            int middle = low + high >>> 1;
            int entry = table + 4 + middle * ENTRY_SIZE;
            int order = memory.u16(entry) - (property & 0xFFFF);
            if (order == 0) {
                return entry;
            } else if (order < 0) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return 0;
    }

    /** The property's entry, unless it is private or belongs to a class's instances. */
    private int visibleEntry(int object, int property) {
        boolean inherited = property >>> 16 != 0;
        int owner = inherited ? memory.u32(get(Parameter.CLASSES) + 4 * (property & 0xFFFF)) : object;
        if (inherited && !isOfClass(object, owner)) {
            return 0;
        }
        int number = inherited ? property >>> 16 : property;
        int entry = entry(owner, number);
        if (entry == 0 || !inherited && isInClass(owner) && !isClassMessage(number)) {
            return 0;
        }
        boolean isPrivate = (memory.u8(entry + ENTRY_SIZE - 1) & 1) != 0;
        return isPrivate && memory.u32(get(Parameter.SELF)) != owner ? 0 : entry;
    }

    private int address(int object, int property) {
        int entry = visibleEntry(object, property);
        return entry == 0 ? 0 : memory.u32(entry + 4);
    }

    private int length(int object, int property) {
        int entry = visibleEntry(object, property);
        return entry == 0 ? 0 : 4 * memory.u16(entry + 2);
    }

    private int value(int object, int property) {
        int address = address(object, property);
        if (address != 0) {
            return memory.u32(address);
        }
        return property > 0 && property < get(Parameter.FIRST_INDIVIDUAL)
                ? memory.u32(get(Parameter.DEFAULTS) + 4 * property)
                : complain("tried to read (something)");
    }

    private boolean provides(int object, int property) {
        int message = property - get(Parameter.FIRST_INDIVIDUAL);
        return switch (region(object)) {
            case STRING -> message == PRINT || message == PRINT_TO_ARRAY;
            case ROUTINE -> message == CALL;
            case OBJECT -> isClassMessage(property) && isInClass(object) || address(object, property) != 0;
            default -> false;
        };
    }

    private boolean isOfClass(int value, int wanted) {
        return switch (region(value)) {
            case STRING -> wanted == get(Parameter.STRING);
            case ROUTINE -> wanted == get(Parameter.ROUTINE);
            case OBJECT -> isObjectOfClass(value, wanted);
            default -> false;
        };
    }

    private boolean isObjectOfClass(int object, int wanted) {
        if (wanted == get(Parameter.CLASS) || wanted == get(Parameter.OBJECT)) {
            return (isInClass(object) || isMetaclass(object)) == (wanted == get(Parameter.CLASS));
        } else if (isMetaclass(wanted)) {
            return false;
        } else if (!isInClass(wanted)) {
            complain("tried to apply 'ofclass' with non-class");
            return false;
        }
        int entry = visibleEntry(object, CLASS_LIST);
        for (int i = entry == 0 ? 0 : memory.u16(entry + 2); i > 0; i--) {
            if (memory.u32(memory.u32(entry + 4) + 4 * (i - 1)) == wanted) {
                return true;
            }
        }
        return false;
    }

    private boolean isMetaclass(int object) {
        return object == get(Parameter.CLASS)
                || object == get(Parameter.OBJECT)
                || object == get(Parameter.ROUTINE)
                || object == get(Parameter.STRING);
    }

    private boolean isInClass(int object) {
        return memory.u32(object + 13 + get(Parameter.ATTRIBUTE_BYTES)) == get(Parameter.CLASS);
    }

    private boolean isClassMessage(int property) {
        int message = property - get(Parameter.FIRST_INDIVIDUAL);
        return message >= 0 && message <= PRINT_TO_ARRAY;
    }

    /** The specification gives the words. */
    private int complain(String error) {
        printer.directly("\n[** Programming error: " + error + " **]\n");
        return 0;
    }
}
