package inform.analyzer.model;

/**
 * An edge of the program's graph.
 *
 * @param possible whether it rests on a number that equals the routine's address but may be something else
 */
public record Reference(Symbol from, Symbol to, Use use, boolean possible) {
    public String label() {
        return possible ? "possible " + use : use.toString();
    }
}
