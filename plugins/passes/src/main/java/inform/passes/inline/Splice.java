package inform.passes.inline;

import inform.ir.Instruction;
import inform.ir.Op;
import inform.ir.RoutineCode;
import inform.model.Label;
import inform.model.Local;
import inform.model.Numeral;
import inform.model.Operand;
import inform.model.Stack;
import inform.model.Variable;
import inform.passes.code.Insertions;
import inform.passes.code.Instructions;
import inform.passes.code.Renaming;
import inform.passes.locals.Allocation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Writes a routine's body in place of one call of it. */
final class Splice {
    private final RoutineCode caller;
    private final Instruction call;
    private final int firstLocal;
    private final List<Instruction> out = new ArrayList<>();
    private final Map<Label, Label> labels = new HashMap<>();
    private final Label end;

    private Splice(RoutineCode caller, Instruction call, int firstLocal) {
        this.caller = caller;
        this.call = call;
        this.firstLocal = firstLocal;
        this.end = caller.newLabel();
    }

    /** Puts each body in place of the call with that index. They share the new locals, as none outlives its body. */
    static void all(RoutineCode caller, Map<Integer, RoutineCode> bodies) {
        int firstLocal = caller.localNames().size();
        Insertions insertions = new Insertions(caller);
        new TreeMap<>(bodies)
                .forEach((index, body) -> insertions.replace(
                        index, of(caller, caller.instructions().get(index), body, firstLocal)));
        insertions.apply();
    }

    private static List<Instruction> of(RoutineCode caller, Instruction call, RoutineCode body, int firstLocal) {
        Splice splice = new Splice(caller, call, firstLocal);
        splice.addLocals(body);
        splice.passArguments(body.localNames().size());
        // The veneer has no source that a debugger could show.
        boolean hidden = body.routine().isOurs();
        for (Instruction instruction : body.instructions()) {
            splice.copy(hidden ? instruction.withPosition(call.position()) : instruction);
        }
        splice.finish();
        return splice.out;
    }

    private void addLocals(RoutineCode body) {
        List<String> names = new ArrayList<>(caller.localNames());
        for (int index = names.size() - firstLocal; index < body.localNames().size(); index++) {
            names.add(Allocation.TEMPORARY);
        }
        caller.setLocalNames(names);
    }

    private void passArguments(int locals) {
        int arguments = call.operands().length - 1;
        for (int index = 0; index < Math.max(locals, arguments); index++) {
            Operand argument = index < arguments ? call.operand(index + 1) : Numeral.ZERO;
            deliver(argument, index < locals ? Local.of(firstLocal + index) : null, call.position());
        }
    }

    private void deliver(Operand value, @Nullable Variable place, int position) {
        if (place != null) {
            out.add(Instructions.copy(value, place, position));
        } else if (value == Stack.TOP) {
            out.add(Instructions.discard(position));
        }
    }

    private void copy(Instruction original) {
        Instruction instruction = Renaming.operands(
                original, operand -> operand instanceof Local local ? Local.of(firstLocal + local.index()) : operand);
        if (instruction.op() == Op.RETURN) {
            leave(instruction.operand(0), instruction.position());
        } else if (!instruction.hasTarget()) {
            out.add(instruction);
        } else {
            Label target = labels.computeIfAbsent(instruction.target(), unused -> caller.newLabel());
            if (instruction.op() != Op.IF_GIVEN) {
                out.add(instruction.withTarget(target, instruction.sense()));
            } else if (((Numeral) instruction.operand(0)).value() < call.operands().length == instruction.sense()) {
                out.add(Instruction.jump(target, instruction.position()));
            }
        }
    }

    private void leave(Operand value, int position) {
        if (value != Stack.TOP || call.result() != Stack.TOP) {
            deliver(value, call.result(), position);
        }
        out.add(Instruction.jump(end, position));
    }

    private void finish() {
        for (Label returning : List.of(Label.RETURN_TRUE, Label.RETURN_FALSE)) {
            Label counterpart = labels.get(returning);
            if (counterpart != null) {
                out.add(Instruction.label(counterpart, call.position()));
                leave(Numeral.of(returning == Label.RETURN_TRUE), call.position());
            }
        }
        out.add(Instruction.label(end, call.position()));
    }
}
