package inform.player.machine;

import inform.player.io.Input;
import inform.player.io.Prompt;
import inform.player.io.Span;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One play of a story: what the Z-machine and Glulx have in common. */
public abstract class Machine {
    private static final int MOST_FINDINGS = 100;

    public final Surroundings surroundings;
    /** Instructions begun so far. */
    public long steps;

    public @Nullable Observer observer;

    private long deadline;
    private final Map<Integer, Incident> findings = new LinkedHashMap<>();

    protected Machine(Surroundings surroundings) {
        this.surroundings = surroundings;
        this.deadline = surroundings.stepLimit();
    }

    /** Plays until the story quits or the input ends. The result is the fault that stopped it sooner, if one did. */
    public final Optional<Incident> play() {
        Optional<Incident> crash = Optional.empty();
        try {
            run();
        } catch (Halt e) {
            crash = Optional.empty();
        } catch (Fault e) {
            crash = incident(String.valueOf(e.getMessage()));
        } catch (IndexOutOfBoundsException e) {
            crash = incident("the story reached outside its stack or memory");
        } catch (StackOverflowError e) {
            crash = incident("interrupts or strings are nested too deeply");
        } catch (OutOfMemoryError e) {
            crash = incident("the story needs more memory than Java has; try I6_JAVA_OPTS=-Xmx2g");
        }
        finish();
        return crash;
    }

    private Optional<Incident> incident(String message) {
        return Optional.of(new Incident(message, backtrace()));
    }

    /** Waits for the player. */
    public final Input await(Prompt prompt) {
        Input input = surroundings.console().await(prompt);
        if (!(input instanceof Input.Timer)) {
            deadline = steps + Math.min(surroundings.stepLimit(), Long.MAX_VALUE - steps);
        }
        if (observer != null && input instanceof Input.Line line) {
            observer.typed(line.text());
        } else if (observer != null && input instanceof Input.Key key) {
            observer.typed("(key " + key.asTyped() + ")");
        }
        return input;
    }

    /** Asks the player to name a file; empty if they decline. */
    public final Optional<String> askForFile(String suggestion, List<List<Span>> status) {
        Input input = await(new Prompt(Prompt.Kind.FILE, false, suggestion, status));
        return input instanceof Input.FileName file && surroundings.folder().accepts(file.name())
                ? Optional.of(file.name())
                : Optional.empty();
    }

    protected final void countStep() {
        if (++steps > deadline) {
            throw endless();
        }
    }

    /** Counts work other than an instruction towards the limit, since one instruction can run for long. */
    public final void spend(long work) {
        deadline -= work;
        if (steps > deadline) {
            throw endless();
        }
    }

    private Fault endless() {
        return new Fault("the story ran " + surroundings.stepLimit()
                + " steps without waiting for input; if that is no endless loop, raise --max-steps");
    }

    /** Notes, under {@code --strict}, that the present instruction does what a story should not rely on. */
    public final void undefined(String message) {
        if (surroundings.strict() && findings.size() < MOST_FINDINGS && !findings.containsKey(instructionAddress())) {
            findings.put(instructionAddress(), new Incident(message, backtrace()));
        }
    }

    public final List<Incident> findings() {
        return List.copyOf(findings.values());
    }

    /** Runs until a {@link Halt} or a {@link Fault}. */
    protected abstract void run();

    /** Shows what has not been shown, and closes files. */
    protected abstract void finish();

    protected abstract int instructionAddress();

    /** See {@link Incident#backtrace}. */
    public abstract List<Integer> backtrace();

    /** The instruction at an address. */
    public abstract Decoded decodedAt(int address);

    /** Every instruction that has been kept. Code that the story could overwrite is not. */
    public abstract List<? extends Decoded> decoded();

    /** A view of memory. The settings are the compiler's, by name, for the tables whose shape depends on them. */
    public abstract Contents contents(Map<String, Integer> settings);
}
