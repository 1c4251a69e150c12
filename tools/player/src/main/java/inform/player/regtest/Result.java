package inform.player.regtest;

import java.util.List;
import java.util.Optional;

/**
 * How a test went.
 *
 * @param failures the checks that failed, and what {@code --strict} found
 * @param crash the fault that stopped the story, with its stack
 */
public record Result(Script script, List<String> failures, Optional<String> crash, String transcript, double seconds) {
    public boolean passed() {
        return failures.isEmpty() && crash.isEmpty();
    }
}
