package inform.c;

import inform.ir.Instruction;
import inform.ir.Op;
import inform.ir.StackDepths;
import inform.model.Global;
import inform.model.Label;
import inform.model.Text;
import inform.opcodes.glulx.Mnemonic;
import inform.source.SourceMap;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Writes one routine as a C function. */
final class FunctionWriter {
    private final Function function;
    private final Unit unit;
    private final Instruction[] instructions;
    private final StackDepths depths;
    private final boolean usesStack;
    private final Lines body;
    private final Frame frame;
    private final Operands operands;

    /** Its sites, if it has any, are numbered from {@code firstSite}. */
    FunctionWriter(Function function, Unit unit, int firstSite) {
        this.function = function;
        this.unit = unit;
        instructions = function.code.instructionArray();
        depths = StackDepths.of(function.code);
        usesStack = !depths.areKnown()
                || function.takesStack()
                || function.suspends && unit.graph().measuresStack();
        body = new Lines(unit.sources());
        frame = new Frame(function, hasSites(), usesStack, firstSite);
        operands = new Operands(unit.image(), frame, body);
    }

    Frame frame() {
        return frame;
    }

    /** Call it once. */
    String write() {
        writeBody();
        int position = function.code.routine().definition().position();
        List<String> parameters = new ArrayList<>();
        for (int index = 0; index < function.parameters(); index++) {
            parameters.add("word a" + index);
        }
        String line = position == SourceMap.NOWHERE
                ? ""
                : Lines.directive(unit.sources().locate(position)) + "\n";
        return line + function.header(parameters) + " {\n" + prologue() + body + "\n}\n\n";
    }

    private void writeBody() {
        Selector selector = new Selector(unit, frame, operands, body);
        BitSet loops = loops();
        for (int index = 0; index < instructions.length; index++) {
            Instruction instruction = instructions[index];
            if (!isWritten(index)) {
                continue;
            }
            body.moveTo(instruction.position());
            operands.begin(usesStack ? operands.depth() : depths.before(index));
            if (isTailCall(index)) {
                selector.tailCall(instruction);
                instruction = instructions[++index];
            } else {
                selector.select(instruction, function.code.routine().isOurs() || loops.get(index));
            }
            if (instruction.endsFlow()) {
                operands.begin(0);
            }
        }
        if (instructions.length == 0 || instructions[instructions.length - 1].op() == Op.ASSEMBLY) {
            body.add("op_quit();");
        }
    }

    private boolean isWritten(int index) {
        return usesStack || depths.before(index) != StackDepths.UNREACHED;
    }

    private boolean isTailCall(int index) {
        Instruction call = instructions[index];
        return call.op() == Op.CALL
                && !unit.graph().measuresStack()
                && unit.graph().suspendsAt(call)
                && index + 1 < instructions.length
                && instructions[index + 1].op() == Op.RETURN
                && instructions[index + 1].operand(0) == call.result()
                && !(call.result() instanceof Global);
    }

    private boolean hasSites() {
        for (int index = 0; function.suspends && index < instructions.length; index++) {
            Instruction instruction = instructions[index];
            boolean printsNothing =
                    instruction.op() == Op.PRINT_TEXT && ((Text) instruction.operand(0)).characters().length == 0;
            if (isWritten(index)
                    && unit.graph().suspendsAt(instruction)
                    && !printsNothing
                    && !isTailCall(index)
                    && Simplifier.mnemonicOf(instruction) != Mnemonic.TAILCALL) {
                return true;
            }
        }
        return false;
    }

    /** The instructions between a label and a branch back to it. */
    private BitSet loops() {
        BitSet loops = new BitSet();
        Map<Label, Integer> passed = new HashMap<>();
        for (int index = 0; index < instructions.length; index++) {
            if (instructions[index].op() == Op.LABEL) {
                passed.put(instructions[index].target(), index);
            } else if (instructions[index].hasTarget()) {
                loops.set(passed.getOrDefault(instructions[index].target(), index + 1), index + 1);
            }
        }
        return loops;
    }

    private String prologue() {
        List<String> variables = new ArrayList<>(List.of("t", "at"));
        variables.addAll(operands.temporaries());
        if (usesStack) {
            variables.add("*base");
        }
        StringBuilder out = new StringBuilder("    word " + String.join(", ", variables) + ";\n");
        out.append(frame.declaration()).append("   ");
        out.append(function.checksDepth ? " CHECK_DEPTH();" : "");
        out.append(frame.isSaved() ? " NEW_FRAME(f);" : "");
        if (usesStack) {
            out.append(function.takesStack() ? " base = sp - a0;" : " base = sp;");
            out.append(frame.isSaved() ? " f->base = (word)(base - stack);" : "");
        }
        int direct = Math.min(function.parameters(), function.givenLocals());
        for (int index = 0; index < function.locals(); index++) {
            out.append(index % 8 == 7 ? "\n    " : " ").append(frame.local(index));
            out.append(index < direct ? " = a" + index + ";" : " = 0;");
        }
        if (function.givenLocals() > direct) {
            out.append("\n    if (surplus_count) {");
            for (int index = direct; index < function.givenLocals(); index++) {
                out.append(index % 8 == 7 ? "\n        " : " ");
                out.append(frame.local(index)).append(" = surplus[" + (index - direct) + "];");
            }
            out.append(" clear_surplus(); }");
        }
        return out.toString().stripTrailing();
    }
}
