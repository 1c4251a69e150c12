package inform.zcode.code;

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
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The usual cases of the veneer's checks, short enough to go where they are called. */
public final class FastPaths {
    /** Adding this to both sides makes a comparison unsigned. */
    private static final int BIAS = Short.MIN_VALUE;

    private static final Local FIRST = Local.of(0);
    private static final Local SECOND = Local.of(1);
    private static final Local THIRD = Local.of(2);

    private final World world;

    /** The common properties that some object has more than one word of. */
    private final BitSet lists = new BitSet();

    private final boolean traces;
    private final boolean lengthsStay;

    public FastPaths(Program program, boolean lengthsStay) {
        this.lengthsStay = lengthsStay;
        world = program.world();
        traces = program.symbols().find("DEBUG") != null;
        for (GameObject object : world.objects()) {
            for (PropertyValue value : object.features().properties()) {
                if (value.values().length != 1) {
                    lists.set(value.property().number());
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
            case "RT__ChPR" ->
                namesSingleWord(call)
                        ? onObject(routine, 2)
                                .compute(Op.GET_PROPERTY, Stack.TOP, FIRST, SECOND)
                                .returning(Stack.TOP)
                        : null;
            case "RT__ChPS" -> namesSingleWord(call) && !traces ? putProperty(routine) : null;
            default -> null;
        };
    }

    public static @Nullable Op loadCheckedBy(Routine veneer) {
        return switch (veneer.name()) {
            case "RT__ChLDB" -> Op.LOAD_BYTE;
            case "RT__ChLDW" -> Op.LOAD_WORD;
            default -> null;
        };
    }

    /** The header and the object table alone take more than 160 bytes, so the limit cannot wrap round. */
    public static List<Instruction> unlessReadable(Operand address, int bytes, Label otherwise, int position) {
        Value highest = biased("readable_memory_offset", -1 - bytes);
        return List.of(
                Instruction.of(Op.ADD, Stack.TOP, position, address, Numeral.of(BIAS)),
                Instruction.branch(Op.IF_GREATER, true, otherwise, position, Stack.TOP, highest));
    }

    private static RoutineCode load(Routine routine, Op op) {
        return biasedAddress(new FastPath(routine, 2), Stack.TOP, op == Op.LOAD_WORD)
                .unless(Op.IF_GREATER, Stack.TOP, biased("readable_memory_offset", -1))
                .compute(op, Stack.TOP, FIRST, SECOND)
                .returning(Stack.TOP);
    }

    private static RoutineCode store(Routine routine, Op op) {
        FastPath path = new FastPath(routine, 3);
        return biasedAddress(path, path.spare(), op == Op.STORE_WORD)
                .unless(Op.IF_LESS, path.spare(), biased("array__start", 0))
                .unless(Op.IF_GREATER, path.spare(), biased("array__end", -1))
                .compute(op, null, FIRST, SECOND, THIRD)
                .returning(Numeral.ONE);
    }

    /** The bias is added first, since that part seldom changes within a loop. */
    private static FastPath biasedAddress(FastPath path, Variable result, boolean words) {
        path.compute(Op.ADD, Stack.TOP, FIRST, Numeral.of(BIAS));
        if (words) {
            path.compute(Op.ADD, Stack.TOP, Stack.TOP, SECOND);
        }
        return path.compute(Op.ADD, result, Stack.TOP, SECOND);
    }

    private static Value biased(String systemConstant, int offset) {
        return new Displaced(new SystemConstant(systemConstant), -BIAS + offset);
    }

    private boolean namesSingleWord(Instruction call) {
        return lengthsStay
                && call.operands().length > 2
                && call.operand(2) instanceof Numeral property
                && property.value() > Property.INDIVIDUALS
                && property.value() <= world.commonProperties().size()
                && !lists.get(property.value());
    }

    private FastPath onObject(Routine routine, int arguments) {
        return new FastPath(routine, arguments)
                .unless(Op.IF_LESS, FIRST, Numeral.of(World.METACLASS_COUNT + 1))
                .unless(Op.IF_GREATER, FIRST, Numeral.of(world.objects().size()));
    }

    private RoutineCode putProperty(Routine routine) {
        FastPath path = onObject(routine, 3);
        return path.compute(Op.PROPERTY_ADDRESS, path.spare(), FIRST, SECOND)
                .unless(Op.IF_ZERO, path.spare())
                .compute(Op.STORE_WORD, null, path.spare(), Numeral.ZERO, THIRD)
                .returning(THIRD);
    }
}
