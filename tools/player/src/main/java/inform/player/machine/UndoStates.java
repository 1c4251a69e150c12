package inform.player.machine;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** The states that undo can go back to. The oldest are forgotten when there are many, or they are large. */
public final class UndoStates<T> {
    private static final int MOST_STATES = 32;
    private static final int MOST_BYTES = 64 << 20;

    private final Deque<T> states = new ArrayDeque<>();

    public void push(T state, int bytes) {
        while (!states.isEmpty() && (states.size() >= MOST_STATES || (long) states.size() * bytes > MOST_BYTES)) {
            states.removeLast();
        }
        states.push(state);
    }

    public @Nullable T pop() {
        return states.poll();
    }

    public boolean isEmpty() {
        return states.isEmpty();
    }
}
