package inform.analyzer.story;

import inform.analyzer.model.Section;
import inform.analyzer.model.Symbol;

/** The parts of decoding a story that differ between the machines. */
interface MachineDecoder {

    /** An address inside the routine where play begins. */
    int entryAddress();

    /** Reports the routine's operands, or throws {@link Memory.Unreadable} if it holds anything but standard instructions. */
    void decodeRoutine(Symbol routine, Findings findings);

    void decodeObject(Symbol object, Findings findings, ObjectTable table);

    Dictionary dictionary();

    /** The address of the string that code refers to by this value. */
    int stringAddress(int value);

    /** The address after the string that starts here. */
    int endOfString(int address);

    /** The start of the string at an address. */
    String text(int address);

    /** Where arrays declared {@code static} lie. */
    Section staticArrays();
}
