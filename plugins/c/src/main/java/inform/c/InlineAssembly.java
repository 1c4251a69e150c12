package inform.c;

import inform.ir.Instruction;
import inform.model.Global;
import inform.model.Local;
import inform.model.Numeral;
import inform.model.Opcode;
import inform.model.Operand;
import inform.opcodes.glulx.Mnemonic;
import java.util.ArrayList;
import java.util.List;

/** Writes the assembly that {@link Simplifier} has left. Most of it calls the run-time's function of the same name. */
final class InlineAssembly {
    private final Frame frame;
    private final Operands operands;
    private final Control control;
    private final Lines out;

    InlineAssembly(Frame frame, Operands operands, Control control, Lines out) {
        this.frame = frame;
        this.operands = operands;
        this.control = control;
        this.out = out;
    }

    void write(Instruction line, List<String> values) {
        Mnemonic mnemonic = Simplifier.mnemonicOf(line);
        if (mnemonic == null) {
            out.add("unknown_opcode(" + Literals.word(line.assembly().opcode().encoding()) + ");");
            return;
        }
        if (line.assembly().opcode().has(Opcode.Trait.USES_FRAME)) {
            operands.flush();
        }
        List<Operand> results = line.assembly().results();
        switch (mnemonic) {
            case NOP, ACCELFUNC, ACCELPARAM -> {}
            case CATCH -> catchHere(line, results.get(0));
            case COPYS -> copyPart(line.operand(0), values.get(0), results.get(0), Short.SIZE);
            case COPYB -> copyPart(line.operand(0), values.get(0), results.get(0), Byte.SIZE);
            case TAILCALL -> {
                out.add("t = " + values.get(0) + "; at = " + values.get(1) + "; keep_only_arguments(base, at);");
                out.add(frame.drop() + "return call_stacked(base, t, at);");
            }
            default -> finish(line, expression(mnemonic, line, values), results);
        }
    }

    private void finish(Instruction line, String expression, List<Operand> results) {
        if (line.hasTarget()) {
            control.branch(line, expression);
        } else if (results.isEmpty()) {
            control.perform(line, expression);
        } else {
            control.compute(line, expression, results.get(0));
        }
        if (results.size() == 2) {
            operands.write(results.get(1), "second_result");
        }
    }

    private static String expression(Mnemonic mnemonic, Instruction line, List<String> values) {
        return switch (mnemonic) {
            case JUMP -> "1";
            case JLTU -> String.join(" < ", values);
            case JLEU -> String.join(" <= ", values);
            case JGTU -> String.join(" > ", values);
            case JGEU -> String.join(" >= ", values);
            case BITXOR -> "(" + String.join(" ^ ", values) + ")";
            case GETMEMSIZE -> "memory_size";
            case STKCOUNT -> "(word)(sp - base)";
            case CALL -> withBase("call_stacked", values);
            case GLK, STKPEEK, STKSWAP, STKROLL, STKCOPY -> withBase("op_" + mnemonic.spelling(), values);
            case BINARYSEARCH -> binarySearch(line, values);
            default -> Control.invocation("op_" + mnemonic.spelling(), values);
        };
    }

    private static String withBase(String function, List<String> values) {
        List<String> arguments = new ArrayList<>(List.of("base"));
        arguments.addAll(values);
        return Control.invocation(function, arguments);
    }

    private static String binarySearch(Instruction line, List<String> values) {
        return Numeral.is(line.operand(1), Short.BYTES)
                        && Numeral.is(line.operand(5), 0)
                        && Numeral.is(line.operand(6), 0)
                ? Control.invocation(
                        "search_shorts", List.of(values.get(0), values.get(2), values.get(3), values.get(4)))
                : Control.invocation("op_binarysearch", values);
    }

    /** It stores the token and branches. A throw comes back to the site, stores its value, and does not branch. */
    private void catchHere(Instruction line, Operand result) {
        String site = control.newSite();
        out.add("t = op_catch(); at = 1; if (0) { " + site + " at = 0; }");
        operands.write(result, "t");
        control.branch(line, "at");
    }

    /** A global is in memory, so the part at its address is its high end. */
    private void copyPart(Operand source, String value, Operand result, int bits) {
        int shift = Integer.SIZE - bits;
        int mask = (1 << bits) - 1;
        out.add("t = " + value + (source instanceof Global ? " >> " + shift : " & " + mask) + ";");
        if (result instanceof Global global) {
            out.add("t = t << " + shift + " | (GET(" + Identifiers.of(global) + ") & " + Literals.word(-1 >>> bits)
                    + ");");
        } else if (result instanceof Local local) {
            out.add("t |= " + frame.local(local.index()) + " & " + Literals.word(~mask) + ";");
        }
        operands.write(result, "t");
    }
}
