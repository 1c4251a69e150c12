package inform.image.inline;

import inform.image.ObjectFormat;
import inform.ir.FastPath;
import inform.ir.Instruction;
import inform.ir.Op;
import inform.ir.RoutineCode;
import inform.model.Displaced;
import inform.model.GameObject;
import inform.model.Label;
import inform.model.Local;
import inform.model.Numeral;
import inform.model.Operand;
import inform.model.Program;
import inform.model.Property;
import inform.model.PropertyValue;
import inform.model.Routine;
import inform.model.Stack;
import inform.model.SystemConstant;
import inform.model.Value;
import inform.model.Variable;
import inform.model.World;
import inform.model.tree.Stmt;
import inform.opcodes.glulx.Mnemonic;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The usual cases of the veneer's array checks and property access, short enough to go where they are called. */
public final class FastPaths {
    /** The end of memory when the story starts. Memory can grow, but never shrinks below this. */
    public static final SystemConstant MEMORY_END = new SystemConstant("first_memory_end");

    public static final SystemConstant RAM_START = new SystemConstant("ram_start");
    private static final List<String> PROPERTY_ROUTINES = List.of("Z__Region", "CP__Tab", "RA__Pr", "RL__Pr", "WV__Pr");

    /** Messages that classes answer themselves, from {@code create} to {@code print_to_array}. */
    private static final int BUILT_IN_MESSAGES = 8;

    private static final Local FIRST = Local.of(0);
    private static final Local SECOND = Local.of(1);
    private static final Local THIRD = Local.of(2);

    private final World world;
    private final PropertySearch search;
    private final boolean propertiesStay;
    private final boolean traces;
    private final boolean ownProperties;
    private final BitSet privateProperties = new BitSet();

    public FastPaths(Program program, ObjectFormat format, boolean propertiesStay) {
        this.propertiesStay = propertiesStay;
        search = new PropertySearch(program.world(), format);
        world = program.world();
        traces = program.symbols().find("DEBUG") != null;
        ownProperties = program.routines().stream()
                .noneMatch(routine -> routine.isDefined()
                        && !routine.isOurs()
                        && PROPERTY_ROUTINES.stream().anyMatch(routine.name()::equalsIgnoreCase));
        for (GameObject object : world.objects()) {
            for (PropertyValue value : object.features().properties()) {
                if (value.isPrivate()) {
                    privateProperties.set(value.property().number());
                }
            }
        }
    }

    public @Nullable RoutineCode of(Instruction call) {
        Routine routine = (Routine) call.operand(0);
        return switch (routine.name()) {
            case "RT__ChLDB" -> load(routine, Op.LOAD_BYTE);
            case "RT__ChLDW" -> load(routine, Op.LOAD_WORD);
            case "RT__ChSTB" -> store(routine, Op.STORE_BYTE);
            case "RT__ChSTW" -> store(routine, Op.STORE_WORD);
            default ->
                call.operands().length > 2
                                && call.operand(2) instanceof Numeral property
                                && isIndexable(property.value())
                        ? onProperty(routine, property.value())
                        : null;
        };
    }

    public static @Nullable Op loadCheckedBy(Routine veneer) {
        return switch (veneer.name()) {
            case "RT__ChLDB" -> Op.LOAD_BYTE;
            case "RT__ChLDW" -> Op.LOAD_WORD;
            default -> null;
        };
    }

    /** Memory is never as small as 160 bytes, so the limit cannot wrap round. */
    public static List<Instruction> unlessReadable(Operand address, int bytes, Label otherwise, int position) {
        Operand[] operands = {address, new Displaced(MEMORY_END, -bytes)};
        Stmt.Assembly test = new Stmt.Assembly(
                Mnemonic.JGEU.toOpcode(), List.of(operands), List.of(), otherwise, true, false, position);
        return List.of(Instruction.assembly(test, operands));
    }

    private static RoutineCode load(Routine routine, Op op) {
        return address(new FastPath(routine, 2), Stack.TOP, op == Op.LOAD_WORD)
                .unless(Mnemonic.JGEU.toOpcode(), Stack.TOP, MEMORY_END)
                .compute(op, Stack.TOP, FIRST, SECOND)
                .returning(Stack.TOP);
    }

    private static RoutineCode store(Routine routine, Op op) {
        FastPath path = new FastPath(routine, 3);
        return address(path, path.spare(), op == Op.STORE_WORD)
                .unless(Op.IF_LESS, path.spare(), RAM_START)
                .unless(Mnemonic.JGEU.toOpcode(), path.spare(), MEMORY_END)
                .compute(op, null, FIRST, SECOND, THIRD)
                .returning(Numeral.ONE);
    }

    private static FastPath address(FastPath path, Variable result, boolean words) {
        return path.compute(Op.MULTIPLY, Stack.TOP, SECOND, Numeral.of(words ? Integer.BYTES : 1))
                .compute(Op.ADD, result, FIRST, Stack.TOP);
    }

    /** Whether finding a property depends on nothing but the object. */
    private boolean isIndexable(int property) {
        int individual = property - world.firstIndividualProperty();
        boolean declared = individual < 0
                ? property == Property.NAME
                        || property > Property.INDIVIDUALS
                                && property <= world.commonProperties().size()
                : individual >= BUILT_IN_MESSAGES
                        && individual < world.individualProperties().size();
        return ownProperties && declared && !privateProperties.get(property);
    }

    private @Nullable RoutineCode onProperty(Routine routine, int property) {
        if (!propertiesStay) {
            return search.of(routine, property, traces);
        }
        Value addresses =
                PropertyColumn.of(PropertyColumn.Kind.ADDRESS, property).index();
        return switch (routine.name()) {
            case "RA__Pr" -> lookUp(routine, 2, addresses).returning(THIRD);
            case "RL__Pr" ->
                lookUp(
                                routine,
                                2,
                                PropertyColumn.of(PropertyColumn.Kind.LENGTH, property)
                                        .index())
                        .returning(THIRD);
            case "RV__Pr" -> read(routine, property, addresses);
            case "WV__Pr", "RT__ChPS" -> traces ? null : write(routine, addresses);
            default -> null;
        };
    }

    private RoutineCode read(Routine routine, int property, Value addresses) {
        FastPath path = property < world.firstIndividualProperty()
                ? lookUp(
                        routine,
                        2,
                        PropertyColumn.of(PropertyColumn.Kind.ADDRESS_OR_DEFAULT, property)
                                .index())
                : lookUp(routine, 2, addresses).unless(Op.IF_ZERO, THIRD);
        return path.compute(Op.LOAD_WORD, Stack.TOP, path.spare(), Numeral.ZERO).returning(Stack.TOP);
    }

    private RoutineCode write(Routine routine, Value addresses) {
        FastPath path = lookUp(routine, 3, addresses);
        return path.unless(Op.IF_ZERO, path.spare())
                .compute(Op.STORE_WORD, null, path.spare(), Numeral.ZERO, THIRD)
                .returning(Numeral.ZERO);
    }

    /** Objects made during play lie elsewhere, and are left to the veneer. */
    private FastPath lookUp(Routine routine, int arguments, Value column) {
        List<GameObject> objects = world.objects();
        FastPath path = new FastPath(routine, arguments);
        return path.unless(Op.IF_LESS, FIRST, objects.get(0))
                .unless(Op.IF_GREATER, FIRST, objects.get(objects.size() - 1))
                .compute(Op.LOAD_WORD, path.spare(), FIRST, column);
    }
}
