package inform.analyzer.analysis;

import inform.analyzer.format.Text;
import inform.analyzer.model.Kind;
import inform.analyzer.model.Mention;
import inform.analyzer.model.Place;
import inform.analyzer.model.Program;
import inform.analyzer.model.Symbol;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Sorts a file's definitions into groups that an author would recognise, for pictures that cannot show each one. */
public final class Groups {
    /** A file with more routines than this was written by Inform 7, whose names begin with what they are for. */
    private static final int GENERATED_FILE_ROUTINES = 1000;

    private static final int SMALLEST_PREFIX_GROUP = 4;
    private static final Pattern PREFIX = Pattern.compile("^(?:\\w+?_TY(?=_)|[A-Za-z]+_(?=.)|[A-Z]+[a-z]+|[A-Za-z]+)");

    private final Program program;
    private final Set<String> generatedFiles;
    private final Map<String, Long> prefixCounts;

    public Groups(Program program) {
        this.program = program;
        this.generatedFiles = program.debug().symbols(Kind.ROUTINE).stream()
                .collect(Collectors.groupingBy(routine -> routine.place().file(), Collectors.counting()))
                .entrySet()
                .stream()
                .filter(file -> file.getValue() > GENERATED_FILE_ROUTINES)
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
        this.prefixCounts = program.symbols().stream()
                .filter(symbol -> isGenerated(symbol) && program.bytesInStory(symbol) > 0)
                .collect(Collectors.groupingBy(Groups::prefix, Collectors.counting()));
    }

    /** What {@code Origsource} names; or else the class; or the start of a generated name; or the kind. */
    public String of(Symbol symbol) {
        Place original = symbol.original();
        if (original != null) {
            return original.fileName();
        }
        Symbol holder = holderOf(symbol);
        if (holder.kind().isObject()) {
            return classOf(holder).map(type -> "class " + type.name()).orElse("objects");
        }
        if (symbol.kind() == Kind.ACTION || symbol.isRoutine() && symbol.name().endsWith("Sub")) {
            return "actions";
        }
        if (isGenerated(symbol) && prefixCounts.getOrDefault(prefix(symbol), 0L) >= SMALLEST_PREFIX_GROUP) {
            return prefix(symbol) + "*";
        }
        return (isGenerated(symbol) ? "other " : "") + Text.plural(symbol.kind().toString());
    }

    /** The file; or the group, where one file holds the whole game. */
    public String coarsely(Symbol symbol) {
        return isGenerated(symbol) ? of(symbol) : symbol.place().fileName();
    }

    private boolean isGenerated(Symbol symbol) {
        return generatedFiles.contains(symbol.place().file());
    }

    /** The object that an embedded routine is written in; otherwise the symbol itself. */
    public Symbol holderOf(Symbol symbol) {
        if (!symbol.isRoutine() || !symbol.artificial()) {
            return symbol;
        }
        return program.mentionsOf(symbol).stream()
                .map(Mention::from)
                .filter(from -> from.kind().isObject())
                .findFirst()
                .orElse(symbol);
    }

    private Optional<Symbol> classOf(Symbol object) {
        return Stream.concat(Stream.of(object), program.facts(object).classes().stream())
                .filter(type -> type.kind() == Kind.CLASS && !type.isVeneer())
                .findFirst();
    }

    private static String prefix(Symbol symbol) {
        Matcher prefix = PREFIX.matcher(symbol.name());
        return prefix.find() ? prefix.group() : symbol.name();
    }
}
