package inform.image.inline;

import inform.image.ObjectFormat;
import inform.ir.FastPath;
import inform.ir.Op;
import inform.ir.RoutineCode;
import inform.model.GameObject;
import inform.model.Local;
import inform.model.Numeral;
import inform.model.Routine;
import inform.model.Stack;
import inform.model.SystemConstant;
import inform.model.World;
import inform.opcodes.glulx.Mnemonic;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Fast paths that find a property as the veneer does, in the table that the object has at the time. */
final class PropertySearch {
    private static final Local OBJECT = Local.of(0);
    private static final Local PROPERTY = Local.of(1);
    private static final Local VALUE = Local.of(2);

    // An entry has a two-byte id, a two-byte length in words, an address and two bytes of flags.
    private static final Numeral ID_SIZE = Numeral.of(2);
    private static final Numeral ENTRY_SIZE = Numeral.of(10);
    private static final Numeral LENGTH_SHORT = Numeral.ONE;
    private static final Numeral ADDRESS_WORD = Numeral.ONE;

    private static final Numeral WORD = Numeral.of(Integer.BYTES);
    private static final SystemConstant DEFAULTS = new SystemConstant("cpv__start");

    private final World world;
    private final ObjectFormat format;

    PropertySearch(World world, ObjectFormat format) {
        this.world = world;
        this.format = format;
    }

    /** For a property that no object has as a private one. */
    @Nullable
    RoutineCode of(Routine routine, int property, boolean tracesChanges) {
        return switch (routine.name()) {
            case "RA__Pr" -> address(routine);
            case "RL__Pr" -> length(routine);
            case "RV__Pr" -> read(routine, property);
            case "WV__Pr", "RT__ChPS" -> tracesChanges ? null : write(routine);
            default -> null;
        };
    }

    private RoutineCode address(Routine routine) {
        FastPath path = findEntry(routine, 2).returnIfSpareIsZero(Op.COPY, Numeral.ZERO);
        return path.compute(Op.LOAD_WORD, Stack.TOP, path.spare(), ADDRESS_WORD).returning(Stack.TOP);
    }

    private RoutineCode length(Routine routine) {
        FastPath path = findEntry(routine, 2).returnIfSpareIsZero(Op.COPY, Numeral.ZERO);
        return path.compute(Mnemonic.ALOADS.toOpcode(), Stack.TOP, path.spare(), LENGTH_SHORT)
                .compute(Op.MULTIPLY, Stack.TOP, Stack.TOP, WORD)
                .returning(Stack.TOP);
    }

    private RoutineCode read(Routine routine, int property) {
        FastPath path = findEntry(routine, 2);
        if (property < world.firstIndividualProperty()) {
            path.returnIfSpareIsZero(Op.LOAD_WORD, DEFAULTS, PROPERTY);
        } else {
            path.unless(Op.IF_ZERO, path.spare());
        }
        return path.compute(Op.LOAD_WORD, Stack.TOP, path.spare(), ADDRESS_WORD)
                .compute(Op.LOAD_WORD, Stack.TOP, Stack.TOP, Numeral.ZERO)
                .returning(Stack.TOP);
    }

    private RoutineCode write(Routine routine) {
        FastPath path = findEntry(routine, 3);
        return path.unless(Op.IF_ZERO, path.spare())
                .compute(Op.LOAD_WORD, Stack.TOP, path.spare(), ADDRESS_WORD)
                .compute(Op.STORE_WORD, null, Stack.TOP, Numeral.ZERO, VALUE)
                .returning(Numeral.ZERO);
    }

    /** Leaves the entry, or zero, in the spare local. Classes, and objects made during play, go to the veneer. */
    private FastPath findEntry(Routine routine, int arguments) {
        List<GameObject> objects = world.objects();
        FastPath path = new FastPath(routine, arguments);
        Local table = path.spare();
        return path.unless(Op.IF_LESS, OBJECT, objects.get(0))
                .unless(Op.IF_GREATER, OBJECT, objects.get(objects.size() - 1))
                .unless(Op.IF_IN, OBJECT, world.classes().get(0))
                .compute(Op.LOAD_WORD, table, OBJECT, Numeral.of(format.wordIndex(ObjectFormat.Field.PROPTAB)))
                .unless(Op.IF_ZERO, table)
                .compute(Op.LOAD_WORD, Stack.TOP, table, Numeral.ZERO)
                .compute(Op.ADD, Stack.TOP, table, WORD)
                .compute(
                        Mnemonic.BINARYSEARCH.toOpcode(),
                        table,
                        PROPERTY,
                        ID_SIZE,
                        Stack.TOP,
                        ENTRY_SIZE,
                        Stack.TOP,
                        Numeral.ZERO,
                        Numeral.ZERO);
    }
}
