package inform.ir;

import inform.model.Local;
import inform.model.Operand;
import inform.model.Variable;
import java.util.List;
import java.util.Locale;

/** Writes IR as text, for people. */
public final class CodePrinter {
    private CodePrinter() {}

    /** A routine's header and instructions, one a line. */
    public static String format(RoutineCode code) {
        StringBuilder out = new StringBuilder("routine ").append(code.routine().name());
        out.append('(').append(String.join(", ", code.localNames())).append(")\n");
        for (Instruction instruction : code.instructions()) {
            out.append(instruction.op() == Op.LABEL ? "  " : "    ");
            out.append(format(instruction, code.localNames())).append('\n');
        }
        return out.toString();
    }

    public static String format(Instruction instruction, List<String> localNames) {
        if (instruction.op() == Op.LABEL) {
            return instruction.target() + ":";
        }
        boolean isAssembly = instruction.op() == Op.ASSEMBLY;
        StringBuilder out = new StringBuilder();
        out.append(
                isAssembly
                        ? instruction.assembly().opcode()
                        : instruction.op().name().toLowerCase(Locale.ROOT));
        for (Operand operand : instruction.operands()) {
            out.append(' ').append(format(operand, localNames));
        }
        Variable result = instruction.result();
        if (result != null) {
            out.append(" -> ").append(format(result, localNames));
        } else if (isAssembly) {
            for (Operand stored : instruction.assembly().results()) {
                out.append(" -> ").append(format(stored, localNames));
            }
        }
        if (instruction.hasTarget()) {
            out.append(instruction.op() == Op.JUMP ? " " : instruction.sense() ? " ?" : " ?~");
            out.append(instruction.target());
        }
        return out.toString();
    }

    public static String format(Operand operand, List<String> localNames) {
        return operand instanceof Local local && local.index() < localNames.size()
                ? localNames.get(local.index())
                : operand.toString();
    }
}
