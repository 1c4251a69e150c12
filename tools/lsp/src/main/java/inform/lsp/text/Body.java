package inform.lsp.text;

import java.util.List;

/**
 * A routine, from one square bracket to the other. The numbers are those of tokens.
 *
 * @param locals their names in its header
 * @param labels their names where they are defined
 */
public record Body(int first, int last, List<Integer> locals, List<Integer> labels) {}
