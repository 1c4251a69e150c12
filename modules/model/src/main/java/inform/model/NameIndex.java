package inform.model;

import inform.source.SourceMap;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Every place where the source names something, for editors. It is empty unless it was asked for before the parse. */
public final class NameIndex {
    /** From a position up to, but not including, another in the same file. */
    public record Span(int start, int end) {}

    /** What a name stands for. Two uses of one thing have equal referents. */
    public sealed interface Referent {}

    /** A name of the whole program, which may be undefined. An action {@code Take} is the symbol {@code Take__A}. */
    public record Named(Symbol symbol) implements Referent {}

    /** A local variable, told from others of its name by the position of its declaration. */
    public record LocalName(String name, int declaredAt) implements Referent {}

    /** A label, told from others of its name by the position of its first mention. */
    public record LabelName(String name, int firstAt) implements Referent {}

    /** A dictionary word. */
    public record Spoken(DictionaryWord word) implements Referent {}

    /**
     * One appearance of a name.
     *
     * @param token the position of its token, which is what definitions and diagnostics give
     * @param span the name alone, without {@code ##}, quotes or the like
     */
    public record Use(int token, Span span, Referent referent) {}

    private final NavigableMap<Integer, Use> byStart = new TreeMap<>();
    private final Set<Integer> declaringTokens = new HashSet<>();
    private final List<Span> inactive = new ArrayList<>();
    private boolean recording;

    NameIndex() {}

    public void startRecording() {
        recording = true;
    }

    public boolean isRecording() {
        return recording;
    }

    /** Adds a use, in place of any that starts at the same position. */
    public void add(Use use) {
        byStart.put(use.span().start(), use);
    }

    /** Notes that the token at this position gives a name its meaning. */
    public void addDeclaration(int token) {
        if (recording && token != SourceMap.NOWHERE) {
            declaringTokens.add(token);
        }
    }

    /** Notes text that was passed over. */
    public void addInactive(int start, int end) {
        if (recording && start < end) {
            inactive.add(new Span(start, end));
        }
    }

    /** In order of position, declarations included. */
    public Collection<Use> uses() {
        return Collections.unmodifiableCollection(byStart.values());
    }

    /** The use that a position lies in or just after, where a cursor stands when the name has been typed. */
    public @Nullable Use useAt(int position) {
        Map.Entry<Integer, Use> before = byStart.floorEntry(position);
        return before != null && position <= before.getValue().span().end() ? before.getValue() : null;
    }

    /** In order of position, declarations included. */
    public List<Use> usesOf(Referent referent) {
        return byStart.values().stream()
                .filter(use -> use.referent().equals(referent))
                .toList();
    }

    /** Whether this use defines its name. A real action is defined by its first mention. */
    public boolean declares(Use use) {
        return declaringTokens.contains(use.token());
    }

    /** What conditional compilation left out, and the bodies of replaced routines. Their names are not indexed. */
    public List<Span> inactive() {
        return Collections.unmodifiableList(inactive);
    }

    void saveIn(Snapshot snapshot) {
        snapshot.keep(byStart);
        snapshot.keep(declaringTokens);
        snapshot.keep(inactive);
    }
}
