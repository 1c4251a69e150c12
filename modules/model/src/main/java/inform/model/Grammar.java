package inform.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The verbs and actions. */
public final class Grammar {
    private static final int FIRST_FAKE_ACTION_IN_VERSION_1 = 256;
    private static final int FIRST_FAKE_ACTION = 4096;

    private final List<Verb> verbs = new ArrayList<>();
    private final List<Action> actions = new ArrayList<>();
    private final List<Action> fakeActions = new ArrayList<>();
    private final Map<Value, Integer> prepositions = new LinkedHashMap<>();
    private final Map<Value, Integer> routines = new LinkedHashMap<>();
    private int version = 1;
    private boolean metaActionsFirst;

    Grammar() {}

    /** The table format: 1, 2 or 3. */
    public int version() {
        return version;
    }

    public void setVersion(int newVersion) {
        version = newVersion;
    }

    /** Whether {@code $GRAMMAR_META_FLAG} is on. */
    public boolean hasMetaActionsFirst() {
        return metaActionsFirst;
    }

    public void setMetaActionsFirst(boolean on) {
        metaActionsFirst = on;
    }

    public Verb addVerb(int position) {
        Verb verb = new Verb(verbs.size(), position);
        verbs.add(verb);
        return verb;
    }

    public Action addAction(String name, Symbol handler, int position) {
        Action action = new Action(name, actions.size(), handler, position);
        actions.add(action);
        return action;
    }

    public Action addFakeAction(String name, int position) {
        Action action = new Action(name, firstFakeAction() + fakeActions.size(), null, position);
        fakeActions.add(action);
        return action;
    }

    public int firstFakeAction() {
        return version == 1 ? FIRST_FAKE_ACTION_IN_VERSION_1 : FIRST_FAKE_ACTION;
    }

    /** A preposition's place in the table that versions 1 and 3 refer to; it is added if it is new. */
    public int indexOfPreposition(DictionaryWord word) {
        return indexIn(prepositions, word);
    }

    /** A routine's place in the table that versions 1 and 3 refer to; it is added if it is new. */
    public int indexOfRoutine(Routine routine) {
        return indexIn(routines, routine);
    }

    private static int indexIn(Map<Value, Integer> table, Value entry) {
        Integer known = table.putIfAbsent(entry, table.size());
        return known != null ? known : table.size() - 1;
    }

    /** The words used as prepositions, in order of first use. */
    public List<Value> prepositions() {
        return List.copyOf(prepositions.keySet());
    }

    /** The routines used in tokens, in order of first use. */
    public List<Value> routines() {
        return List.copyOf(routines.keySet());
    }

    public List<Verb> verbs() {
        return Collections.unmodifiableList(verbs);
    }

    /** The real actions, in order of number. */
    public List<Action> actions() {
        return Collections.unmodifiableList(actions);
    }

    public List<Action> fakeActions() {
        return Collections.unmodifiableList(fakeActions);
    }

    public int metaActionCount() {
        int count = 0;
        for (Action action : actions) {
            count += action.isMeta() ? 1 : 0;
        }
        return count;
    }

    /** Gives the actions their final numbers. */
    void numberActions() {
        if (!metaActionsFirst) {
            return;
        }
        List<Action> ordinary = new ArrayList<>();
        List<Action> meta = new ArrayList<>();
        for (Action action : actions) {
            (action.isMeta() ? meta : ordinary).add(action);
        }
        actions.clear();
        actions.addAll(meta);
        actions.addAll(ordinary);
        for (int number = 0; number < actions.size(); number++) {
            actions.get(number).setNumber(number);
        }
    }

    void saveIn(Snapshot snapshot) {
        int savedVersion = version;
        boolean savedMetaActionsFirst = metaActionsFirst;
        snapshot.add(() -> {
            version = savedVersion;
            metaActionsFirst = savedMetaActionsFirst;
        });
        snapshot.keep(verbs);
        snapshot.keep(actions);
        snapshot.keep(fakeActions);
        snapshot.keep(prepositions);
        snapshot.keep(routines);
        verbs.forEach(each -> each.saveIn(snapshot));
        actions.forEach(each -> each.saveIn(snapshot));
        fakeActions.forEach(each -> each.saveIn(snapshot));
    }
}
