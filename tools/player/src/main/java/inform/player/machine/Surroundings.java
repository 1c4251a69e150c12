package inform.player.machine;

import inform.player.io.Console;
import inform.player.io.Folder;

/**
 * What a play is given.
 *
 * @param stepLimit how many instructions it may run without waiting for input
 */
public record Surroundings(Console console, Folder folder, Chance chance, long stepLimit, boolean strict) {}
