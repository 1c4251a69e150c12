package inform.ir.exposure;

import inform.ir.Exposure.Part;
import inform.ir.Machine;

/** Which of the header's fields an access to memory may touch. */
final class HeaderReach {
    private HeaderReach() {}

    /** The tables whose addresses may lie in entry {@code index} from {@code base}. */
    static int tables(Origins base, Origins index, int width, Machine machine) {
        long bytes = base.isNumber() ? starts(base.small(), base.may(Origins.NEGATIVE), index, width) : 0;
        int tables = 0;
        for (; bytes != 0; bytes &= bytes - 1) {
            int start = Long.numberOfTrailingZeros(bytes);
            for (int address = start; address < start + width; address++) {
                Part part = machine.tableInHeaderAt(address);
                tables |= part == null ? 0 : Findings.bit(part);
            }
        }
        return tables;
    }

    /**
     * Likewise for a load from what may be an address but may also be a number. Variables that are put to several uses
     * hold both, so the number counts only if it is the very address of a field, and that whole field is read.
     */
    static int tablesIfNumber(Origins base, Origins index, int width, Machine machine) {
        if (base.isNumber() || index.exact() != 0 || width != machine.wordSize()) {
            return 0;
        }
        int tables = 0;
        for (int address = width; address < Origins.SMALL_LIMIT; address += width) {
            Part part = (base.small() >>> address & 1) == 0 ? null : machine.tableInHeaderAt(address);
            tables |= part == null ? 0 : Findings.bit(part);
        }
        return tables;
    }

    /** Likewise for a number that was kept among numbers in an array or a property, and an index that is a number. */
    static int tablesIfStoredNumber(Origins base, Origins index, int width, Machine machine) {
        return base.may(Origins.STORED_NUMBER)
                ? tables(new Origins(base.small(), 0, 0), new Origins(index.small(), 0, 0), width, machine)
                : 0;
    }

    /** A bit for each address below 64 at which the entry may start. */
    private static long starts(long bases, boolean mayBeNegative, Origins index, int width) {
        if (index.mayBeNumber() && (mayBeNegative || index.may(Origins.NEGATIVE))) {
            return -1;
        } else if (index.may(Origins.LOADED)) {
            return -Long.lowestOneBit(bases);
        }
        long starts = 0;
        for (long entries = bases == 0 ? 0 : index.small(); entries != 0; entries &= entries - 1) {
            int offset = Long.numberOfTrailingZeros(entries) * width;
            starts |= offset < Origins.SMALL_LIMIT ? bases << offset : 0;
        }
        return starts;
    }
}
