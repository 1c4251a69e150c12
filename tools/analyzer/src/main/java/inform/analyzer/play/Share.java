package inform.analyzer.play;

import java.util.Collection;
import java.util.function.ToLongFunction;

/** How many of some things the plays reached. */
public record Share(long reached, long total) {
    private static final double PERCENT = 100;

    public static <T> Share of(Collection<T> things, ToLongFunction<T> count) {
        return new Share(
                things.stream().filter(thing -> count.applyAsLong(thing) > 0).count(), things.size());
    }

    public Share plus(Share other) {
        return new Share(reached + other.reached, total + other.total);
    }

    /** Of nothing, nothing is missed. */
    public double percent() {
        return total == 0 ? PERCENT : PERCENT * reached / total;
    }
}
