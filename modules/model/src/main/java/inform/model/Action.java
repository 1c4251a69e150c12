package inform.model;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An action, such as {@code ##Take}. As a value it is the action's number. */
public final class Action extends Value {
    private final String name;
    private final int position;
    private final @Nullable Symbol handler;
    private int number;
    private boolean meta;

    Action(String name, int number, @Nullable Symbol handler, int position) {
        this.name = name;
        this.number = number;
        this.handler = handler;
        this.position = position;
    }

    public String name() {
        return name;
    }

    /** Final only when the whole program has been read, since meta actions may be sorted first. */
    public int number() {
        return number;
    }

    void setNumber(int newNumber) {
        number = newNumber;
    }

    /** Where it is first mentioned. */
    public int position() {
        return position;
    }

    /** A fake action has no routine, and no place in the actions table. */
    public boolean isFake() {
        return handler == null;
    }

    /** The symbol of the routine that carries out a real action: {@code TakeSub} for {@code Take}. */
    public Symbol handler() {
        return Objects.requireNonNull(handler, name);
    }

    public boolean isMeta() {
        return meta;
    }

    public void markMeta() {
        meta = true;
    }

    @Override
    public Value resolve() {
        return Numeral.of(number);
    }

    @Override
    public String toString() {
        return "##" + name;
    }

    void saveIn(Snapshot snapshot) {
        int savedNumber = number;
        boolean savedMeta = meta;
        snapshot.add(() -> {
            number = savedNumber;
            meta = savedMeta;
        });
    }
}
