package inform.player.machine;

import java.util.List;

/**
 * A fault, or something that {@code --strict} reports.
 *
 * @param backtrace an address in the instruction that each running routine is at, innermost first
 */
public record Incident(String message, List<Integer> backtrace) {}
