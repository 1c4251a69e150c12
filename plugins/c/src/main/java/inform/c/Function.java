package inform.c;

import inform.ir.RoutineCode;
import java.util.ArrayList;
import java.util.List;

/** A routine as a C function. {@link CallGraph} fills it in. */
final class Function {
    /** As in story.h: how many arguments a function takes as parameters, if the run-time must be able to call it. */
    static final int PARAMETERS = 4;

    final RoutineCode code;
    final String name;
    final List<Function> callers = new ArrayList<>();

    /** Whether the run-time may call it, knowing nothing of its parameters. */
    boolean isUniform;

    /** Whether the game may be saved, or a {@code @catch} made, before it returns. */
    boolean suspends;

    /** Whether it closes a cycle of direct calls. */
    boolean checksDepth;

    boolean callsValues;
    boolean prints;
    int mostArguments;

    Function(RoutineCode code, String name) {
        this.code = code;
        this.name = name;
    }

    int locals() {
        return code.localNames().size();
    }

    /** If so, its one parameter is the number of arguments on the stack. */
    boolean takesStack() {
        return code.routine().definition().takesStackArguments();
    }

    /** How many of its locals some caller gives a value. */
    int givenLocals() {
        return takesStack() ? 1 : isUniform ? locals() : Math.min(locals(), mostArguments);
    }

    int parameters() {
        return isUniform ? PARAMETERS : suspends ? Math.min(PARAMETERS, givenLocals()) : givenLocals();
    }

    /** Its declaration, given the names of its parameters. */
    String header(List<String> names) {
        return "static word " + name + "(" + (names.isEmpty() ? "void" : String.join(", ", names)) + ")";
    }
}
