package inform.c;

import inform.ir.Instruction;
import inform.ir.Machine;
import inform.ir.Op;
import inform.ir.RoutineCode;
import inform.model.Label;
import inform.model.Numeral;
import inform.model.Opcode;
import inform.model.Operand;
import inform.model.Stack;
import inform.model.Variable;
import inform.model.tree.Stmt;
import inform.opcodes.glulx.Mnemonic;
import inform.source.Diagnostics;
import inform.source.Note;
import inform.source.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Leaves less for instruction selection to do: assembly becomes ordinary IR where it can, and custom opcodes get their
 * names. What depends on the bytes of Glulx code, and so has no meaning in C, is reported.
 */
final class Simplifier {
    private final Machine machine;
    private final Diagnostics diagnostics;
    private final Map<Integer, Mnemonic> byCode = new HashMap<>();

    Simplifier(Machine machine, Diagnostics diagnostics) {
        this.machine = machine;
        this.diagnostics = diagnostics;
        for (Mnemonic mnemonic : Mnemonic.values()) {
            byCode.put(mnemonic.code(), mnemonic);
        }
    }

    /** Of a simplified instruction: null unless it is assembly that Glulx has. */
    static @Nullable Mnemonic mnemonicOf(Instruction instruction) {
        String name = instruction.op() == Op.ASSEMBLY
                ? instruction.assembly().opcode().name()
                : "\"";
        return name.startsWith("\"") ? null : Mnemonic.valueOf(name.toUpperCase(Locale.ROOT));
    }

    RoutineCode simplify(RoutineCode code) {
        List<Instruction> out = new ArrayList<>();
        for (Instruction instruction : code.instructionArray()) {
            switch (instruction.op()) {
                case RAW_BYTES, RAW_WORDS -> refuse(instruction, "Raw bytes of Glulx code");
                case ASSEMBLY -> assembly(instruction, out);
                default -> out.add(instruction);
            }
        }
        RoutineCode simpler = new RoutineCode(code.routine());
        simpler.setLocalNames(code.localNames());
        while (simpler.labelCount() < code.labelCount()) {
            simpler.newLabel();
        }
        simpler.setInstructions(out);
        return simpler;
    }

    private void assembly(Instruction line, List<Instruction> out) {
        Mnemonic mnemonic = byCode.get(line.assembly().opcode().encoding());
        if (mnemonic == null) {
            // Libraries test for an interpreter's own opcodes before they use them, so this may never run.
            out.add(line);
        } else if (mnemonic == Mnemonic.JUMPABS) {
            refuse(line, "@jumpabs");
        } else {
            Stmt.Assembly named = fit(line, mnemonic.toOpcode());
            if (named != null) {
                translate(named, out);
            }
        }
    }

    /** Sorts the operands as the real opcode takes them, whatever a custom one said. Null after an error. */
    private Stmt.@Nullable Assembly fit(Instruction line, Opcode opcode) {
        List<Operand> operands = new ArrayList<>(Arrays.asList(line.operands()));
        operands.addAll(line.assembly().opcode().maxLoads(), line.assembly().results());
        Label target = line.hasTarget() ? line.target() : null;
        boolean branches = opcode.has(Opcode.Trait.BRANCHES);
        if (branches && target == null && !operands.isEmpty()) {
            Operand offset = operands.remove(operands.size() - 1);
            if (!Numeral.is(offset, 0) && !Numeral.is(offset, 1)) {
                refuse(line, "A branch by a number of bytes");
                return null;
            }
            target = Numeral.is(offset, 0) ? Label.RETURN_FALSE : Label.RETURN_TRUE;
        }
        int loads = opcode.maxLoads();
        if (operands.size() != loads + opcode.stores() || branches != (target != null)) {
            refuse(line, "A custom opcode whose operands are not those of " + opcode);
            return null;
        }
        List<Operand> results = operands.subList(loads, operands.size());
        return new Stmt.Assembly(
                opcode, operands.subList(0, loads), results, target, line.sense(), false, line.position());
    }

    /** A result that is thrown away goes by way of the stack, since the IR must put it somewhere. */
    private void translate(Stmt.Assembly line, List<Instruction> out) {
        boolean discards = line.results().size() == 1
                && line.target() == null
                && !(line.results().get(0) instanceof Variable);
        Stmt.Assembly kept = discards
                ? new Stmt.Assembly(
                        line.opcode(), line.operands(), List.of(Stack.TOP), null, true, false, line.position())
                : line;
        out.addAll(machine.translate(Instruction.assembly(kept, line.operands().toArray(new Operand[0]))));
        if (discards) {
            out.add(Instruction.of(Op.DISCARD, null, line.position(), Stack.TOP));
        }
    }

    private void refuse(Instruction instruction, String what) {
        diagnostics.report(
                Problem.UNSUPPORTED,
                instruction.position(),
                what + " cannot be translated to C",
                Note.of("a native story has no Glulx code: use named opcodes, labels and calls"));
    }
}
