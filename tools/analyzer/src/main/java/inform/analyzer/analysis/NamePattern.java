package inform.analyzer.analysis;

import inform.analyzer.model.AnalysisException;
import inform.analyzer.model.Origin;
import inform.analyzer.model.Place;
import inform.analyzer.model.Program;
import inform.analyzer.model.Symbol;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** A name in any letter case, in which {@code *} stands for any characters and {@code ?} for one. */
public final class NamePattern {

    private final String text;
    private final Pattern pattern;

    public NamePattern(String text) {
        this.text = text;
        String expression = Pattern.quote(text).replace("*", "\\E.*\\Q").replace("?", "\\E.\\Q");
        this.pattern = Pattern.compile(expression, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE | Pattern.DOTALL);
    }

    public boolean matches(String name) {
        return pattern.matcher(name).matches();
    }

    /** Whether this is the place's file, with or without its folders or extension, or is game, library or veneer. */
    public boolean matches(Place place) {
        String fileName = place.fileName();
        int dot = fileName.lastIndexOf('.');
        return text.equalsIgnoreCase(place.origin().toString())
                || matches(place.file())
                || matches(fileName)
                || (dot < 0 ? matches(fileName + ".h") : !isOrigin() && matches(fileName.substring(0, dot)));
    }

    public boolean isOrigin() {
        return Arrays.stream(Origin.values()).anyMatch(origin -> text.equalsIgnoreCase(origin.toString()));
    }

    /** The symbols that match, of which there must be at least one. */
    public List<Symbol> select(Program program) {
        List<Symbol> found = program.symbols().stream()
                .filter(symbol -> matches(symbol.name()))
                .toList();
        if (found.isEmpty()) {
            throw new AnalysisException(program.debug().path() + ": nothing is named " + text
                    + Suggestions.didYouMean(text, program.symbols().stream().map(Symbol::name)));
        }
        return found;
    }

    @Override
    public String toString() {
        return text;
    }
}
