package inform.analyzer.model;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The standard records of a debug file.
 *
 * @param sources the source files, beginning with the one that was compiled
 * @param prefix the first bytes of the story that it describes
 */
public record DebugFile(
        Path path,
        List<SourceFile> sources,
        String creator,
        byte[] prefix,
        Machine machine,
        List<Section> sections,
        List<Symbol> symbols,
        CodeMap code) {
    private static final int Z_FIRST_INDIVIDUAL_PROPERTY = 64;
    private static final int GLULX_FIRST_INDIVIDUAL_PROPERTY = 256;

    /**
     * A file that the source was read from, or that {@code Origsource} names.
     *
     * @param name as a {@link Place} has it
     * @param path as the compiler recorded it
     */
    public record SourceFile(String name, String path, Origin origin) {}

    /** The name of the file that was compiled. */
    public String mainSource() {
        return Place.fileName(
                sources.isEmpty() ? path.toString() : sources.get(0).name());
    }

    /** The source's own definitions of a kind, which is what every report counts. */
    public long count(Kind kind) {
        return symbols.stream()
                .filter(symbol -> symbol.kind() == kind && !symbol.isVeneer())
                .count();
    }

    /** The first name of each number. */
    public Map<Integer, Symbol> byNumber(Kind kind) {
        Map<Integer, Symbol> byNumber = new HashMap<>();
        symbols(kind).forEach(symbol -> byNumber.putIfAbsent(symbol.value(), symbol));
        return byNumber;
    }

    public int firstIndividualProperty() {
        return machine.isGlulx()
                ? constant("INDIV_PROP_START", GLULX_FIRST_INDIVIDUAL_PROPERTY)
                : Z_FIRST_INDIVIDUAL_PROPERTY;
    }

    public List<Symbol> symbols(Kind kind) {
        return symbols.stream().filter(symbol -> symbol.kind() == kind).toList();
    }

    /** The objects and classes, in the order of the object table. */
    public List<Symbol> objects() {
        return symbols.stream()
                .filter(symbol -> symbol.kind().isObject() && symbol.value() != 0)
                .sorted(Comparator.comparingInt(Symbol::value))
                .toList();
    }

    public Optional<Symbol> find(Kind kind, String name) {
        return symbols.stream()
                .filter(symbol -> symbol.kind() == kind && symbol.name().equalsIgnoreCase(name))
                .findFirst();
    }

    public int constant(String name, int otherwise) {
        return find(Kind.CONSTANT, name).map(Symbol::value).orElse(otherwise);
    }

    public Optional<Section> section(String type) {
        return sections.stream().filter(section -> section.type().equals(type)).findFirst();
    }

    /** The story's length, without the padding that ends a Z-code file. */
    public int storyBytes() {
        return sections.stream().mapToInt(Section::end).max().orElse(0);
    }
}
