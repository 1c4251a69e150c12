package inform.passes.values;

import inform.model.Operand;
import inform.model.Stack;
import inform.model.Value;
import inform.model.Variable;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The facts about every variable of a routine, at one place in it. */
final class Knowledge {
    private final Variables variables;
    private final Arithmetic arithmetic;
    private final Fact[] facts;

    /** A bit, shared by every 64th index, for each variable that may have a copy. It spares most searches for copies. */
    private long copied;

    /** Nothing known. */
    Knowledge(Variables variables, Arithmetic arithmetic) {
        this(variables, arithmetic, new Fact[variables.count()]);
        Arrays.fill(facts, arithmetic.unknown);
    }

    private Knowledge(Variables variables, Arithmetic arithmetic, Fact[] facts) {
        this.variables = variables;
        this.arithmetic = arithmetic;
        this.facts = facts;
    }

    Knowledge copy() {
        // Only the optimising JIT makes clone() quick.
        Knowledge copy = new Knowledge(variables, arithmetic, new Fact[facts.length]);
        System.arraycopy(facts, 0, copy.facts, 0, facts.length);
        copy.copied = copied;
        return copy;
    }

    Fact of(Operand operand) {
        if (operand instanceof Value value) {
            return arithmetic.of(value);
        }
        return operand == Stack.TOP ? arithmetic.unknown : facts[variables.indexOf((Variable) operand)];
    }

    /** The variable that an operand is a copy of, perhaps through others, or else the operand itself. */
    Operand original(Operand operand) {
        return operand instanceof Variable && of(operand).same() instanceof Variable source
                ? original(source)
                : operand;
    }

    /** The constant that an operand is known to equal. */
    @Nullable
    Value constant(Operand operand) {
        Value own = of(operand).constant();
        return own != null ? own : of(original(operand)).constant();
    }

    /** Gives a variable a new value, so that its copies become copies of whatever it was one of. */
    void assign(Variable variable, Fact fact) {
        if (variable == Stack.TOP) {
            return;
        }
        int place = variables.indexOf(variable);
        Operand source = facts[place].same();
        for (int index = mayHaveCopy(place) ? 0 : facts.length; index < facts.length; index++) {
            if (facts[index].same() == variable) {
                facts[index] = facts[index].withSame(source);
            }
        }
        facts[place] = fact.same() == variable ? fact.withSame(source) : fact;
        if (fact.same() instanceof Variable original) {
            copied |= 1L << variables.indexOf(original);
        }
    }

    private boolean mayHaveCopy(int index) {
        return (copied >>> index & 1) != 0;
    }

    /** Whether there is anything to forget when the variable with this index changes. */
    boolean concerns(int index) {
        return facts[index] != arithmetic.unknown || mayHaveCopy(index);
    }

    /** Adds to what is known of an operand and its copies. False if that contradicts what was known. */
    boolean narrow(Operand operand, long low, long high, int kinds) {
        if (operand instanceof Value || operand == Stack.TOP) {
            return arithmetic.narrow(of(operand), low, high, kinds) != null;
        }
        Operand original = original(operand);
        int place = variables.indexOf((Variable) original);
        boolean isAlone = !mayHaveCopy(place);
        for (int index = isAlone ? place : 0; index < (isAlone ? place + 1 : facts.length); index++) {
            if (index == place || facts[index].same() instanceof Variable source && original(source) == original) {
                Fact narrowed = arithmetic.narrow(facts[index], low, high, kinds);
                if (narrowed == null) {
                    return false;
                }
                facts[index] = narrowed;
            }
        }
        return true;
    }

    /**
     * Keeps only what also holds on another way here, and says whether anything was lost.
     *
     * @param widening how far to stretch a range that grows, so that going round a loop settles quickly
     */
    boolean merge(Knowledge other, Widening widening) {
        boolean changed = false;
        for (int index = 0; index < facts.length; index++) {
            Fact merged = facts[index] == other.facts[index] ? facts[index] : facts[index].or(other.facts[index]);
            if (merged != facts[index]) {
                facts[index] = arithmetic.canonical(widening.apply(index, facts[index], merged));
                changed = true;
            }
        }
        return changed;
    }

    /** Stretches the range of the variable with this index, which has grown. */
    interface Widening {
        Fact apply(int index, Fact before, Fact after);
    }
}
