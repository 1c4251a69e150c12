package inform.zcode.story;

import inform.emit.IdentifierNames;
import inform.ir.Exposure;
import inform.model.Text;
import inform.model.Value;
import inform.options.Setting;
import inform.zcode.text.TextPool;
import java.util.ArrayList;
import java.util.List;

/** The tables of names that error messages and debugging verbs print. -Os leaves out those that nothing refers to. */
final class NameTables {
    /** Every version has room for this many attributes' names. */
    private static final int ATTRIBUTE_NAMES = 48;

    /** A table, and the system constants that point at it. */
    private record Table(List<Value> names, String... constants) {}

    private final StoryDraft draft;
    private final List<Table> tables = new ArrayList<>();
    private final List<Text> texts = new ArrayList<>();
    private final Infix infix;
    private int propertyCount;

    NameTables(StoryDraft draft, Infix infix) {
        this.draft = draft;
        this.infix = infix;
    }

    /** Decides on the tables, and adds their names to the pool. */
    void plan(Exposure exposure, TextPool pool) {
        if (draft.options.get(Setting.OMIT_SYMBOL_TABLE) != 0) {
            return;
        }
        IdentifierNames names = new IdentifierNames(draft.program, ATTRIBUTE_NAMES);
        List<Value> properties = new ArrayList<>(names.commonProperties());
        properties.addAll(names.individualProperties());
        propertyCount = properties.size();
        // Programs find these four by counting on from the start.
        boolean countsOn = exposure.usesSystemConstant("identifiers_table");
        consider(new Table(properties.subList(1, propertyCount), "property_names_array"), countsOn, exposure);
        consider(new Table(names.attributes(), "attribute_names_array"), countsOn, exposure);
        consider(new Table(names.actions(), "action_names_array"), countsOn, exposure);
        consider(new Table(names.fakeActions(), "fake_action_names_array"), countsOn, exposure);
        consider(new Table(names.arrays(), "array_names_offset", "array_names_array"), false, exposure);
        consider(new Table(infix.globalNames(), "global_names_array"), false, exposure);
        consider(new Table(infix.routineNames(), "routine_names_array"), false, exposure);
        consider(new Table(infix.constantNames(), "constant_names_array"), false, exposure);
        for (Table table : tables) {
            for (Value name : table.names()) {
                if (name instanceof Text text && pool.addValue(text)) {
                    texts.add(text);
                }
            }
        }
    }

    private void consider(Table table, boolean needed, Exposure exposure) {
        boolean wanted = needed || !draft.isFrugal();
        for (String constant : table.constants()) {
            wanted |= exposure.usesSystemConstant(constant);
        }
        if (wanted) {
            tables.add(table);
        }
    }

    List<Text> texts() {
        return texts;
    }

    void write() {
        if (!tables.isEmpty()) {
            draft.define("identifiers_table");
            draft.addWord(propertyCount);
        }
        for (Table table : tables) {
            for (String constant : table.constants()) {
                draft.define(constant);
            }
            draft.addWords(table.names());
        }
        draft.define("routine_flags_array");
        draft.image.addZeros(infix.flagBytes());
        draft.endSection("identifier names");
    }
}
