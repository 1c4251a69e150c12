package example.tools;

import inform.ir.Instruction;
import inform.ir.Machine;
import inform.ir.Op;
import inform.ir.RoutineCode;
import inform.model.Numeral;
import inform.model.Operand;
import inform.model.Routine;
import inform.model.Stack;
import inform.options.Options;
import inform.spi.Pass;
import inform.spi.RoutinePass;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Removes the calls of chosen routines, such as logging, from a release. Their arguments are still evaluated. */
public final class StripCalls implements RoutinePass {
    private final List<String> names;

    /** Called by the service loader. */
    public StripCalls() {
        this(List.of());
    }

    private StripCalls(List<String> names) {
        this.names = names;
    }

    @Override
    public String name() {
        return "strip-calls";
    }

    @Override
    public String description() {
        return "Removes the calls of chosen routines";
    }

    /** One instance serves many compiles at once, so options go in a new one. */
    @Override
    public Pass configured(Map<String, String> options) {
        return new StripCalls(List.of(options.get("routines").strip().split("\\s*,\\s*")));
    }

    @Override
    public boolean isWanted(Options options) {
        return !names.isEmpty();
    }

    @Override
    public int order() {
        return 0;
    }

    @Override
    public void run(RoutineCode code, Machine machine) {
        List<Instruction> kept = new ArrayList<>();
        for (Instruction instruction : code.instructions()) {
            if (instruction.op() == Op.CALL
                    && instruction.operand(0) instanceof Routine callee
                    && names.stream().anyMatch(callee.name()::equalsIgnoreCase)) {
                addStandIn(instruction, kept);
            } else {
                kept.add(instruction);
            }
        }
        code.setInstructions(kept);
    }

    /** The call would have popped its arguments from the stack, and perhaps stored a result: that becomes 0. */
    private static void addStandIn(Instruction call, List<Instruction> code) {
        for (Operand argument : call.operands()) {
            if (argument == Stack.TOP) {
                code.add(Instruction.of(Op.DISCARD, null, call.position(), Stack.TOP));
            }
        }
        if (call.result() != null) {
            code.add(Instruction.of(Op.COPY, call.result(), call.position(), Numeral.ZERO));
        }
    }
}
