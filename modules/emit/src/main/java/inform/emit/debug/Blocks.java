package inform.emit.debug;

import inform.emit.EmittedStory;
import inform.emit.Layout;
import inform.emit.Segment;
import inform.ir.Instruction;
import inform.model.DataArray;
import inform.model.DictionaryWord;
import inform.model.GameObject;
import inform.model.Global;
import inform.model.GrammarLine;
import inform.model.GrammarToken;
import inform.model.Operand;
import inform.model.Program;
import inform.model.Property;
import inform.model.PropertyValue;
import inform.model.Routine;
import inform.model.Text;
import inform.model.Value;
import inform.model.Verb;
import inform.source.SourceMap;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Finds whose each string, dictionary word, grammar line and nameless array is. */
final class Blocks {
    /** A definition that a block belongs to, and the number of the property that holds it there, or 0. */
    record User(Entry entry, int property) {
        // Written out because the generated methods are slow to start.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof User that && entry == that.entry && property == that.property;
        }

        @Override
        public int hashCode() {
            return entry.hashCode();
        }
    }

    /**
     * A stretch of the story that has no record of its own.
     *
     * @param spelling for a block of a name table, the name that it holds; otherwise empty
     */
    record Block(String type, int address, int bytes, Set<User> users, String spelling) {}

    private static final String TEXT = "text";

    private final EmittedStory story;
    private final Program program;
    private final Layout layout;
    private final Catalogue catalogue;
    private final Owners owners;
    private final SourceMap sources;
    private final Entry inlinedVeneer = Entry.table("inlined veneer");
    private final Map<Integer, Block> byAddress = new TreeMap<>();

    private Blocks(EmittedStory story, Catalogue catalogue, Owners owners, SourceMap sources) {
        this.sources = sources;
        this.story = story;
        this.program = story.code().program();
        this.layout = story.layout();
        this.catalogue = catalogue;
        this.owners = owners;
    }

    /** In order of address. */
    static Collection<Block> of(EmittedStory story, Catalogue catalogue, Owners owners, SourceMap sources) {
        Blocks blocks = new Blocks(story, catalogue, owners, sources);
        blocks.addData();
        blocks.addCode();
        blocks.addGrammar();
        blocks.addNames();
        blocks.addTexts();
        return blocks.byAddress.values();
    }

    private void addData() {
        for (Global global : program.globals().all()) {
            addWord(global.initial(), catalogue.find(global), 0);
        }
        for (DataArray array : program.arrays()) {
            Entry holder = catalogue.find(array);
            if (holder == null) {
                holder = ownerAt(array.position());
                add("data", array, holder, 0);
            }
            for (Value entry : array.entries()) {
                addWord(entry, holder, 0);
            }
        }
        for (Property property : program.world().commonProperties()) {
            addWord(property.defaultValue(), catalogue.property(property.number()), 0);
        }
        for (GameObject object : program.world().objects()) {
            add(TEXT, object.shortName(), catalogue.find(object), 0);
            for (PropertyValue property : object.features().properties()) {
                for (Value value : property.values()) {
                    addWord(value, catalogue.find(object), property.property().number());
                }
            }
        }
    }

    private void addCode() {
        for (Routine routine : program.routines()) {
            List<Instruction> lowered = story.code().loweredInstructions(routine);
            for (Instruction instruction : lowered == null ? List.<Instruction>of() : lowered) {
                for (Operand operand : instruction.operands()) {
                    addWord(operand, catalogue.find(routine), 0);
                }
            }
        }
    }

    private void addGrammar() {
        for (Verb verb : program.grammar().verbs()) {
            for (GrammarLine line : verb.lines()) {
                Entry action = catalogue.find(line.action());
                add("grammar", line, action, 0);
                for (DictionaryWord word : verb.words()) {
                    addWord(word, action, 0);
                }
                for (GrammarToken token : line.tokens()) {
                    addWord(token.data().resolve(), action, 0);
                }
            }
        }
    }

    private void addWord(Operand value, @Nullable Entry user, int property) {
        if (value instanceof DictionaryWord) {
            add("word", value, user, property);
        }
    }

    /** A name is a string, and a pointer to it in a table. */
    private void addNames() {
        Set<Text> names = Collections.newSetFromMap(new IdentityHashMap<>());
        names.addAll(story.texts().identifiers());
        Segment image = story.image();
        for (int i = 0; i < image.relocationCount(); i++) {
            if (image.relocationValue(i) instanceof Text text && names.contains(text)) {
                Layout.Placement string = layout.placementOf(text);
                addName(text, string.address(), string.size());
                addName(text, image.relocationOffset(i), image.relocationWidth(i));
            }
        }
    }

    private void addName(Text name, int address, int bytes) {
        byAddress.put(address, new Block("name", address, bytes, new LinkedHashSet<>(), name.spelling()));
    }

    /** A text belongs where it is written. Those that are only printed may share the string of one that reads alike. */
    private void addTexts() {
        Map<String, Text> placed = new HashMap<>();
        Segment image = story.image();
        for (int i = 0; i < image.relocationCount(); i++) {
            if (image.relocationValue(i) instanceof Text text) {
                addText(text, text);
                placed.putIfAbsent(text.spelling(), text);
            }
        }
        for (Text text : program.texts()) {
            if (layout.knows(text)) {
                addText(text, text);
            } else if (text.use() == Text.Use.PRINTED && !story.texts().isInline(text)) {
                addText(placed.getOrDefault(text.spelling(), text), text);
            }
        }
    }

    private void addText(Text stored, Text written) {
        Entry owner = written.use() == Text.Use.ABBREVIATION ? null : ownerAt(written.position());
        PropertyValue property = owner != null && owner.isObject() && owner.meaning instanceof GameObject object
                ? Owners.propertyAt(object, written.position())
                : null;
        add(TEXT, stored, owner, property == null ? 0 : property.property().number());
    }

    private @Nullable Entry ownerAt(int position) {
        if (position == SourceMap.NOWHERE) {
            return null;
        }
        Entry owner = owners.at(position);
        return owner == null && sources.fileAt(position).isVeneer() ? inlinedVeneer : owner;
    }

    private void add(String type, Object thing, @Nullable Entry user, int property) {
        Layout.Placement placement = layout.find(thing);
        if (placement == null || user == null || placement.size() == 0) {
            return;
        }
        Block block = byAddress.get(placement.address());
        if (block == null) {
            block = new Block(type, placement.address(), placement.size(), new LinkedHashSet<>(), "");
            byAddress.put(placement.address(), block);
        }
        block.users().add(new User(user, property));
    }
}
