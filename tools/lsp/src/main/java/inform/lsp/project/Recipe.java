package inform.lsp.project;

import java.nio.file.Path;
import java.util.List;

/**
 * How to compile one game.
 *
 * @param folder the working folder
 * @param arguments the command line, less the main file
 */
record Recipe(Path main, Path folder, List<String> arguments) {}
