package inform.model;

import inform.source.SourceMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Where each declaration begins and ends, and where each name is used. Folding leaves no trace of these in the
 * model, so a front end notes them here. They are kept only when a debug file is wanted.
 */
public final class Outline {
    /** A directive, from its first token up to its semicolon. */
    public record Declaration(int start, int end) {}

    /** One use of a name. */
    public record Mention(Symbol symbol, int position) {}

    private final NavigableMap<Integer, Declaration> declarations = new TreeMap<>();
    private final List<Mention> mentions = new ArrayList<>();
    private final NameIndex names = new NameIndex();
    private boolean recording;

    Outline() {}

    public void startRecording() {
        recording = true;
    }

    /** A fuller account than {@link #mentions}, with its own switch. */
    public NameIndex names() {
        return names;
    }

    public void addDeclaration(int start, int end) {
        if (recording) {
            declarations.put(start, new Declaration(start, end));
        }
    }

    /** A token is one mention, though it may use a second name, as {@code ##Take} uses {@code TakeSub}. */
    void addMention(Symbol symbol, int position) {
        if (recording
                && position != SourceMap.NOWHERE
                && (mentions.isEmpty() || mentions.get(mentions.size() - 1).position() != position)) {
            mentions.add(new Mention(symbol, position));
        }
    }

    public @Nullable Declaration declarationAt(int position) {
        Map.Entry<Integer, Declaration> before = declarations.floorEntry(position);
        return before != null && position <= before.getValue().end() ? before.getValue() : null;
    }

    /** In the order read. */
    public List<Mention> mentions() {
        return Collections.unmodifiableList(mentions);
    }

    void saveIn(Snapshot snapshot) {
        snapshot.keep(declarations);
        snapshot.keep(mentions);
        names.saveIn(snapshot);
    }
}
