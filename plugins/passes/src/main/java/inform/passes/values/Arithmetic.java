package inform.passes.values;

import inform.ir.Machine;
import inform.ir.Op;
import inform.model.DataArray;
import inform.model.DictionaryWord;
import inform.model.GameObject;
import inform.model.Numeral;
import inform.model.Program;
import inform.model.Routine;
import inform.model.Text;
import inform.model.Value;
import inform.model.World;
import org.jspecify.annotations.Nullable;

/** Works out facts about constants, and about results from the facts about their operands. */
final class Arithmetic {
    private static final int HIGHEST_BYTE = 0xff;

    final Fact unknown;
    private final int objectCount;
    private final boolean objectsAreNumbers;
    private final int wordSize;
    private final boolean classesStay;

    Arithmetic(Program program, Machine machine, boolean classesStay) {
        this.classesStay = classesStay;
        wordSize = machine.wordSize();
        int highest = wordSize == Short.BYTES ? Short.MAX_VALUE : Integer.MAX_VALUE;
        unknown = new Fact(null, -highest - 1, highest, Fact.ANY);
        objectCount = program.world().objects().size();
        objectsAreNumbers = machine.objectsAreNumbers();
    }

    /** The one object that stands for knowing nothing, if that is what a fact amounts to. */
    Fact canonical(Fact fact) {
        boolean isUnknown = fact.same() == null
                && fact.kinds() == Fact.ANY
                && fact.low() == unknown.low()
                && fact.high() == unknown.high();
        return isUnknown ? unknown : fact;
    }

    Fact of(Value value) {
        if (value instanceof Numeral numeral) {
            return between(numeral.value(), numeral.value()).withSame(value);
        }
        if (value instanceof GameObject object) {
            int kind = object.number() <= World.METACLASS_COUNT
                    ? Fact.METACLASS
                    : object.startsInClass() ? Fact.CLASS : Fact.INSTANCE;
            return objectsAreNumbers
                    ? new Fact(value, object.number(), object.number(), kind)
                    : ofKinds(kind).withSame(value);
        }
        boolean nonZero = value instanceof Routine
                || value instanceof DictionaryWord
                || value instanceof DataArray
                || value instanceof Text text && text.use() == Text.Use.VALUE;
        return new Fact(value, unknown.low(), unknown.high(), nonZero ? Fact.ANY & ~Fact.ZERO : Fact.ANY);
    }

    /** An object of one of these kinds, or perhaps zero. */
    Fact ofKinds(int kinds) {
        int first = objectsAreNumbers && (kinds & Fact.METACLASS) == 0 ? World.METACLASS_COUNT + 1 : 1;
        return new Fact(
                null, (kinds & Fact.ZERO) != 0 ? 0 : first, objectsAreNumbers ? objectCount : unknown.high(), kinds);
    }

    /** Nothing is known if the range overflows a word. */
    private Fact between(long low, long high) {
        if (low < unknown.low() || high > unknown.high()) {
            return unknown;
        }
        int kinds = low == 0 && high == 0 ? Fact.ZERO : low > 0 || high < 0 ? Fact.ANY & ~Fact.ZERO : Fact.ANY;
        return new Fact(null, (int) low, (int) high, kinds);
    }

    /** The result of an operation on one operand, or two. */
    Fact result(Op op, Fact left, Fact right) {
        return switch (op) {
            case ADD -> between((long) left.low() + right.low(), (long) left.high() + right.high());
            case SUBTRACT -> between((long) left.low() - right.high(), (long) left.high() - right.low());
            case MULTIPLY ->
                left.low() >= 0 && right.low() >= 0
                        ? between((long) left.low() * right.low(), (long) left.high() * right.high())
                        : unknown;
            case DIVIDE -> left.low() >= 0 && right.low() > 0 ? between(0, left.high() / right.low()) : unknown;
            case REMAINDER ->
                right.low() > 0 ? between(left.low() >= 0 ? 0 : 1L - right.high(), right.high() - 1L) : unknown;
            case AND -> masked(left, right);
            case LOAD_BYTE -> between(0, HIGHEST_BYTE);
            case PARENT, CHILD, SIBLING, NEXT_OBJECT -> left.isOnly(Fact.OBJECT) ? relative(op, left) : unknown;
            default -> unknown;
        };
    }

    private Fact masked(Fact left, Fact right) {
        if (left.low() < 0 && right.low() < 0) {
            return unknown;
        }
        return between(
                0, Math.min(left.low() < 0 ? right.high() : left.high(), right.low() < 0 ? left.high() : right.high()));
    }

    /** Only a class has classes for siblings, and only {@code Class} has them for children. */
    private Fact relative(Op op, Fact object) {
        if (op != Op.CHILD && op != Op.SIBLING || !classesStay) {
            return ofKinds(Fact.ZERO | Fact.OBJECT);
        }
        boolean classes = (object.kinds() & (op == Op.CHILD ? Fact.METACLASS : Fact.CLASS)) != 0;
        return ofKinds(Fact.ZERO | Fact.INSTANCE | (classes ? Fact.CLASS : 0));
    }

    /** As {@link Fact#narrowed}, and draws what follows for the range from the kinds, and the other way round. */
    @Nullable
    Fact narrow(Fact fact, long low, long high, int kinds) {
        Fact narrowed = fact.narrowed(low, high, kinds);
        if (narrowed != null && objectsAreNumbers) {
            int impossible = (narrowed.low() > World.METACLASS_COUNT ? Fact.METACLASS : 0)
                    | (narrowed.high() < 1 || narrowed.low() > objectCount ? Fact.OBJECT : 0)
                    | (narrowed.low() >= 0 && narrowed.high() <= objectCount ? Fact.OTHER : 0);
            narrowed = narrowed.narrowed(low, high, ~impossible);
        }
        if (narrowed == null || (narrowed.kinds() & Fact.OTHER) != 0) {
            return narrowed;
        }
        Fact range = ofKinds(narrowed.kinds());
        return narrowed.narrowed(range.low(), range.high(), Fact.ANY);
    }
}
