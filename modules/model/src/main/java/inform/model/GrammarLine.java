package inform.model;

import java.util.List;

/** One pattern that a verb accepts, and the action that it leads to. */
public record GrammarLine(List<GrammarToken> tokens, Action action, boolean reversed, int position) {}
