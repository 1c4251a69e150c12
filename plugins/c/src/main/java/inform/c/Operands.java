package inform.c;

import inform.image.MemoryImage;
import inform.ir.Instruction;
import inform.model.Global;
import inform.model.Local;
import inform.model.Operand;
import inform.model.Stack;
import inform.model.Value;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes operands. The top of the IR's stack is the C variables {@code s0}, {@code s1} and so on. If their
 * number is known everywhere in a routine, that is all. If not, they are flushed to a real stack before any label or
 * branch, and what is not among them is popped from there.
 */
final class Operands {
    private final MemoryImage image;
    private final Frame frame;
    private final Lines out;
    private int depth;
    private int popped;
    private int mostDepth;
    private int mostPopped;

    Operands(MemoryImage image, Frame frame, Lines out) {
        this.image = image;
        this.frame = frame;
        this.out = out;
    }

    /** Begins an instruction, before which this many temporaries are in variables. */
    void begin(int newDepth) {
        depth = newDepth;
        popped = 0;
    }

    int depth() {
        return depth;
    }

    /** An expression with no side effects for each operand. They hold until a result is written. */
    List<String> read(Instruction instruction) {
        List<String> values = new ArrayList<>();
        for (Operand operand : instruction.operands()) {
            values.add(read(operand));
        }
        return values;
    }

    private String read(Operand operand) {
        if (operand instanceof Value value) {
            return Literals.word(image.valueOf(value));
        } else if (operand instanceof Local local) {
            return frame.local(local.index());
        } else if (operand instanceof Global global) {
            return "GET(" + Identifiers.of(global) + ")";
        } else if (depth > 0) {
            return "s" + --depth;
        }
        String name = "popped" + popped++;
        mostPopped = Math.max(mostPopped, popped);
        out.add(name + " = POP();");
        return name;
    }

    /** The word that an operand is, if that is known now. */
    @Nullable
    Integer constant(Operand operand) {
        return operand instanceof Value value ? image.valueOf(value) : null;
    }

    /** Anything but a variable throws the value away. */
    void write(@Nullable Operand result, String value) {
        if (result instanceof Local local) {
            out.add(frame.local(local.index()) + " = " + value + ";");
        } else if (result instanceof Global global) {
            out.add("SET(" + Identifiers.of(global) + ", " + value + ");");
        } else if (result == Stack.TOP) {
            out.add("s" + depth++ + " = " + value + ";");
            mostDepth = Math.max(mostDepth, depth);
        } else if (!value.equals("t")) {
            out.add("(void)" + value + ";");
        }
    }

    /** Moves the temporaries to the real stack, if the routine uses it. */
    void flush() {
        if (frame.hasBase()) {
            for (int index = 0; index < depth; index++) {
                out.add("PUSH(s" + index + ");");
            }
            depth = 0;
        }
    }

    /** The variables that it has used. */
    List<String> temporaries() {
        List<String> names = new ArrayList<>();
        for (int index = 0; index < mostDepth; index++) {
            names.add("s" + index + " = 0");
        }
        for (int index = 0; index < mostPopped; index++) {
            names.add("popped" + index);
        }
        return names;
    }
}
