package inform.parser.core;

import inform.lexer.Token;
import inform.lexer.TokenKind;
import inform.lexer.Word;
import inform.model.Label;
import inform.model.Local;
import inform.source.Diagnostics;
import inform.source.Note;
import inform.source.Problem;
import inform.source.SourceMap;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The locals and labels of the routine being read. Between routines it is empty. */
public final class RoutineScope {
    /** A label with what is known of it so far. */
    private static final class LabelEntry {
        final Label label;
        final int firstMention;
        int definition = SourceMap.NOWHERE;

        LabelEntry(Label label, int firstMention) {
            this.label = label;
            this.firstMention = firstMention;
        }
    }

    private final NameSpans spans;
    private final Diagnostics diagnostics;
    private final List<Token> locals = new ArrayList<>();
    private final int[] localIds = new int[Local.LIMIT];
    private final boolean[] localUsed = new boolean[Local.LIMIT];
    private Map<Integer, LabelEntry> labels = new LinkedHashMap<>();
    private int firstLabel;

    RoutineScope(NameSpans spans, Diagnostics diagnostics) {
        this.spans = spans;
        this.diagnostics = diagnostics;
    }

    public void declareLocal(Token name) {
        if (isLocal(name)) {
            diagnostics.report(
                    Problem.DUPLICATE_NAME,
                    name.position(),
                    "This routine already has a local called \"" + name + "\": rename or remove one");
        } else if (locals.size() < Local.LIMIT) {
            localIds[locals.size()] = name.word().id();
            localUsed[locals.size()] = false;
            locals.add(name);
            spans.local(name, name);
            spans.declaration(name);
        }
    }

    public boolean isLocal(Token token) {
        return token.is(TokenKind.WORD) && indexOf(token.word()) >= 0;
    }

    /** The local of this name, marked as used; null if there is none. */
    public @Nullable Local useLocal(Token name) {
        int index = indexOf(name.word());
        if (index < 0) {
            return null;
        }
        localUsed[index] = true;
        spans.local(name, locals.get(index));
        return Local.of(index);
    }

    private int indexOf(Word name) {
        for (int index = locals.size() - 1; index >= 0; index--) {
            if (localIds[index] == name.id()) {
                return index;
            }
        }
        return -1;
    }

    public List<String> localNames() {
        String[] names = new String[locals.size()];
        for (int index = 0; index < names.length; index++) {
            names[index] = locals.get(index).word().text();
        }
        return List.of(names);
    }

    public Label useLabel(Token name) {
        return entryFor(name).label;
    }

    public Label defineLabel(Token name) {
        LabelEntry entry = entryFor(name);
        if (entry.definition != SourceMap.NOWHERE) {
            Note first = new Note(entry.definition, "first defined here");
            diagnostics.report(
                    Problem.DUPLICATE_NAME,
                    name.position(),
                    "This routine already has a label called \"" + name + "\": rename one",
                    first);
        }
        entry.definition = name.position();
        spans.declaration(name);
        return entry.label;
    }

    private LabelEntry entryFor(Token name) {
        LabelEntry entry = labels.get(name.word().id());
        if (entry == null) {
            entry = new LabelEntry(
                    new Label(firstLabel + labels.size(), name.word().text()), name.position());
            labels.put(name.word().id(), entry);
        }
        spans.label(name, entry.label.toString(), entry.firstMention);
        return entry;
    }

    /** For statements that are only part of a routine, whose other parts have used the ids below this one. */
    public void setFirstLabel(int id) {
        firstLabel = id;
    }

    public int labelCount() {
        return labels.size();
    }

    /** Reports labels that were never defined, and locals that were never used. */
    public void check(int routineEnd) {
        for (int index = 0; index < locals.size(); index++) {
            if (!localUsed[index]) {
                Token local = locals.get(index);
                String message = "The routine never uses its local \"" + local + '"';
                diagnostics.report(Problem.UNUSED_LOCAL, local.position(), message);
            }
        }
        checkLabels(routineEnd);
    }

    public void checkLabels(int routineEnd) {
        for (LabelEntry entry : labels.values()) {
            if (entry.definition == SourceMap.NOWHERE) {
                String message = "The routine ends without defining the label \"" + entry.label + '"';
                diagnostics.report(
                        Problem.UNDEFINED_NAME, routineEnd, message, new Note(entry.firstMention, "it is used here"));
            }
        }
    }

    public void clear() {
        locals.clear();
        firstLabel = 0;
        if (!labels.isEmpty()) {
            labels = new LinkedHashMap<>();
        }
    }
}
