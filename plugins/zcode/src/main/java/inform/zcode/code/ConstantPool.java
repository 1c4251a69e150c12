package inform.zcode.code;

import inform.emit.RoutineEncoder;
import inform.ir.RoutineCode;
import inform.model.Operand;
import inform.model.Value;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Constants kept in global variables that the program does not use. A variable is a one-byte operand where an address
 * takes two, and it lets a two-operand instruction drop its byte of types as well. A trial encoding counts the uses.
 */
public final class ConstantPool {
    static final int ABSENT = -1;

    /** A constant, and the bytes of code that a variable would save. */
    private static final class Candidate implements Comparable<Candidate> {
        final Value value;
        int saving = -Short.BYTES;

        Candidate(Value value) {
            this.value = value;
        }

        @Override
        public int compareTo(Candidate other) {
            return Integer.compare(other.saving, saving);
        }
    }

    private final Map<Value, Candidate> candidates = new LinkedHashMap<>();
    private final Map<Value, Integer> variables = new LinkedHashMap<>();
    private boolean counting;

    /** An empty pool. */
    public ConstantPool() {}

    /**
     * Takes the constants that save most, for the variables from {@code first} on.
     *
     * @param trial an encoder that uses this pool
     * @return about how many bytes that saves
     */
    public int fill(List<RoutineCode> routines, RoutineEncoder trial, int first, int capacity) {
        counting = true;
        for (RoutineCode routine : routines) {
            trial.encode(routine);
        }
        counting = false;
        List<Candidate> ranked = new ArrayList<>(candidates.values());
        Collections.sort(ranked);
        int saved = 0;
        for (Candidate candidate : ranked) {
            if (candidate.saving > 0 && variables.size() < capacity) {
                variables.put(candidate.value, first + variables.size());
                saved += candidate.saving;
            }
        }
        return saved;
    }

    /** In order of variable. */
    public List<Value> values() {
        return new ArrayList<>(variables.keySet());
    }

    boolean holds(Operand operand) {
        return !variables.isEmpty() && variables.containsKey(operand);
    }

    /** The number of the variable that holds a constant, if any, at a use where that saves so many bytes. */
    int variableFor(Value value, int saving) {
        if (counting) {
            candidates.computeIfAbsent(value, Candidate::new).saving += saving;
        }
        return variables.isEmpty() ? ABSENT : variables.getOrDefault(value, ABSENT);
    }
}
