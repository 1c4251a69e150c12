package inform.ir.exposure;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One routine, as it runs with one set of arguments. */
final class Visit implements Comparable<Visit> {
    final Body body;

    /** Null for whatever a call through the routine's address may give. */
    final @Nullable List<Origins> arguments;

    /** Counts from 0 in order of making, so that the work is done in the same order in every compile. */
    final int number;

    /** Those that have used its result. */
    final List<Visit> callers = new ArrayList<>();

    Origins result = Origins.NONE;
    Findings findings = new Findings();

    /** The visits that it made when last walked. */
    List<Visit> callees = List.of();

    /** Whether some caller has gone on without its result, and so cannot follow an address in it. */
    boolean isUnawaited;

    boolean isWalked;

    Visit(Body body, @Nullable List<Origins> arguments, int number) {
        this.body = body;
        this.arguments = arguments;
        this.number = number;
    }

    @Override
    public int compareTo(Visit other) {
        int bySize = Integer.compare(body.instructions.length, other.body.instructions.length);
        return bySize != 0 ? bySize : Integer.compare(number, other.number);
    }

    @Override
    public int hashCode() {
        return number;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other;
    }
}
