package inform.image.layout;

import inform.emit.IdentifierNames;
import inform.model.Value;
import inform.model.World;
import java.util.ArrayList;
import java.util.List;

/** Writes the names of properties, attributes, actions and arrays. */
final class NameTables {
    private NameTables() {}

    /** The table begins with the address and length of each of four lists. */
    static void write(IdentifierNames names, World world, Area ram) {
        List<Value> actions = new ArrayList<>(names.actions());
        actions.addAll(names.fakeActions());
        List<Value> common =
                names.commonProperties().subList(0, world.commonProperties().size() + 1);
        List<List<Value>> lists = List.of(common, names.individualProperties(), names.attributes(), actions);
        ram.define("identifiers_table");
        int next = ram.here() + lists.size() * 2 * Integer.BYTES;
        for (List<Value> list : lists) {
            ram.addWord(Area.inRam(next));
            ram.addWord(list.size());
            next += list.size() * Integer.BYTES;
        }
        ram.addWords(common);
        ram.addWords(names.individualProperties());
        ram.define("attribute_names_array");
        ram.addWords(names.attributes());
        ram.define("action_names_array");
        ram.addWords(names.actions());
        ram.define("fake_action_names_array");
        ram.addWords(names.fakeActions());
        ram.define("array_names_offset");
        ram.addWord(names.arrays().size());
        ram.addWords(names.arrays());
        ram.endSection("identifier names");
    }
}
