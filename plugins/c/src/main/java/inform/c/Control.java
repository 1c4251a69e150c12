package inform.c;

import inform.ir.Instruction;
import inform.model.Label;
import inform.model.Operand;
import inform.model.Routine;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes what passes control elsewhere: branches, returns, calls, and anything during which the game may be saved. */
final class Control {
    private final CallGraph graph;
    private final Frame frame;
    private final Operands operands;
    private final Lines out;

    Control(CallGraph graph, Frame frame, Operands operands, Lines out) {
        this.graph = graph;
        this.frame = frame;
        this.operands = operands;
        this.out = out;
    }

    static String invocation(String function, List<String> arguments) {
        return function + "(" + String.join(", ", arguments) + ")";
    }

    void mark(Label label) {
        operands.flush();
        out.add("label" + label.id() + ":;");
    }

    void jump(Label target) {
        operands.flush();
        out.add(goTo(target));
    }

    void branch(Instruction branch, String condition) {
        operands.flush();
        out.add((branch.sense() ? "if (" + condition + ") " : "if (!(" + condition + ")) ") + goTo(branch.target()));
    }

    private String goTo(Label target) {
        return target.returns() ? returning(target == Label.RETURN_TRUE ? "1" : "0") : "goto label" + target.id() + ";";
    }

    String returning(String value) {
        String release = frame.release();
        return release.isEmpty() ? "return " + value + ";" : "{ " + release + "return " + value + "; }";
    }

    /** Writes a call of the run-time that has no result. */
    void perform(Instruction instruction, String call) {
        String site = graph.suspendsAt(instruction) ? newSite() : null;
        out.add(call + ";");
        if (site != null) {
            out.add(site);
        }
    }

    /** Writes a call whose result, if play goes on from a saved frame, comes from the run-time instead. */
    void compute(Instruction instruction, String call, @Nullable Operand result) {
        if (graph.suspendsAt(instruction)) {
            perform(instruction, "t = " + call);
            operands.write(result, "t");
        } else {
            operands.write(result, call);
        }
    }

    String newSite() {
        return frame.newSite(operands.depth(), out);
    }

    /** A tail call returns the result at once. It needs no site, since the caller's would do the same. */
    void call(Instruction call, List<String> values, boolean isTail) {
        if (isTail && !frame.release().isEmpty()) {
            out.add(frame.release().trim());
        } else if (graph.measuresStack()) {
            operands.flush();
        }
        List<String> arguments = values.subList(1, values.size());
        String invocation = call.operand(0) instanceof Routine callee ? direct(callee, arguments) : indirect(values);
        if (isTail) {
            out.add("return " + invocation + ";");
        } else {
            compute(call, invocation, call.result());
        }
    }

    private String indirect(List<String> values) {
        int count = values.size() - 1;
        if (count <= Function.PARAMETERS) {
            return invocation("call" + count, values);
        }
        push(values.subList(1, values.size()));
        return invocation("call_stacked", List.of("stack", values.get(0), Literals.word(count)));
    }

    private String direct(Routine routine, List<String> arguments) {
        Function callee = graph.functionOf(routine);
        List<String> given = arguments.subList(0, Math.min(arguments.size(), callee.locals()));
        if (callee.takesStack()) {
            push(arguments);
            given = List.of(Literals.word(arguments.size()));
        }
        List<String> parameters = new ArrayList<>();
        for (int index = 0; index < callee.parameters(); index++) {
            parameters.add(index < given.size() ? given.get(index) : "0");
        }
        for (int index = parameters.size(); index < given.size(); index++) {
            out.add("surplus[" + (index - parameters.size()) + "] = " + given.get(index) + ";");
        }
        if (given.size() > parameters.size()) {
            out.add("surplus_count = " + (given.size() - parameters.size()) + ";");
        }
        if (callee.suspends && graph.forbidsSaving(routine)) {
            parameters.add(0, callee.name);
            return invocation("call_unsaved", parameters);
        }
        return invocation(callee.name, parameters);
    }

    private void push(List<String> arguments) {
        for (int index = arguments.size() - 1; index >= 0; index--) {
            out.add("PUSH(" + arguments.get(index) + ");");
        }
    }
}
