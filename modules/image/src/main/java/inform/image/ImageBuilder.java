package inform.image;

import inform.emit.EncodedRoutine;
import inform.ir.Exposure;
import inform.ir.ProgramCode;
import inform.model.Global;
import inform.model.Routine;
import inform.model.Text;
import inform.model.Value;
import java.util.List;

/**
 * A memory image whose data and strings are settled, and which waits for its code. Call one of the two methods that
 * build, once. The others help a back end that puts machine code in the image to choose short operands.
 */
public interface ImageBuilder {
    /** What {@link #ramOffset(Value)} answers for anything but an address in writable memory. */
    int NOT_IN_RAM = -1;

    /** Where code and strings begin, if the story {@linkplain #keepsSmallNumbersClear() keeps small numbers clear}. */
    int FIRST_ADDRESS = 256;

    /** The bytes of each stub that {@link #buildWithStubs} makes. */
    int STUB_SIZE = 4;

    /** Lays the image out around these routines, each of which begins with its {@link #typeOf type byte}. */
    MemoryImage build(List<EncodedRoutine> routines, LowMemory low);

    /**
     * Lays the image out for code that lives elsewhere. Each routine that the program uses as a value gets a stub, so
     * that it has an address and a type. The stubs are adjacent, in the order of {@link ProgramCode#routines()}.
     *
     * @param machine what reports call the machine
     */
    MemoryImage buildWithStubs(String machine);

    /** What the program can see of the image. */
    Exposure exposure();

    /** How far a variable is from the start of writable memory. */
    int ramOffset(Global global);

    /** How far an address is from the start of writable memory, or {@link #NOT_IN_RAM}. */
    int ramOffset(Value value);

    /** The routines and strings that the code mentions, in order of first use; with {@code -O2} or {@code -Os}, all values. */
    List<Use> uses();

    /** Whether it is a routine that is only called, or a string that is only printed. */
    boolean mayGoAnywhere(Value value);

    /** The texts that are stored as the same string as this one. The first stands for them all in {@link #uses}. */
    List<Text> textsSharing(Text text);

    /** The bytes that a text's string takes. */
    int sizeOf(Text text);

    /** Whether the story ever asks what kind of thing a value is, so that nothing may lie below {@link #FIRST_ADDRESS}. */
    boolean keepsSmallNumbersClear();

    /** The byte at a routine's address, by which the veneer knows it for one. */
    static int typeOf(Routine routine) {
        return routine.definition().takesStackArguments() ? 0xc0 : 0xc1;
    }
}
