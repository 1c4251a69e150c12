package inform.zcode.story;

import inform.emit.Bytes;
import inform.emit.Segment;
import inform.model.Displaced;
import inform.model.GameObject;
import inform.model.Numeral;
import inform.model.Property;
import inform.model.PropertyValue;
import inform.model.SystemConstant;
import inform.model.Value;
import inform.model.World;
import inform.zcode.machine.Version;
import inform.zcode.text.TextPool;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The objects and their properties. The machine knows only common properties; an object's individual ones are in a
 * table of their own, to which its property 3 points. A class has no properties, but after its empty list come the
 * attributes and properties that its members inherit.
 */
final class ObjectTables {
    private static final int CLASS_ATTRIBUTE_BYTES = 6;
    private static final int PRIVATE = 0x8000;
    private static final int V3_LENGTH_SHIFT = 5;
    private static final int TWO_BYTES_LONG = 0x40;
    private static final int HAS_LENGTH_BYTE = 0x80;
    private static final int LENGTH_MASK = 0x3f;
    private static final int HIGH_BIT = 0x80;

    private final StoryDraft draft;
    private final Version version;
    private final World world;
    private final TextPool texts;
    private final Segment common = new Segment(1 << 12);
    private final Segment individual = new Segment(1 << 12);
    /** One object's common properties, by number. */
    private final Value[] @Nullable [] values;

    ObjectTables(StoryDraft draft, TextPool texts) {
        this.draft = draft;
        this.texts = texts;
        version = draft.version;
        world = draft.program.world();
        values = new Value[world.firstIndividualProperty()][];
    }

    void writeObjects() {
        List<Property> properties = world.commonProperties();
        for (int index = 0; index < version.highestCommonProperty(); index++) {
            draft.addWord(index < properties.size() ? properties.get(index).defaultValue() : Numeral.ZERO);
        }
        draft.endSection("property defaults");

        int attributeBytes = version.attributeCount() / Byte.SIZE;
        int entrySize = attributeBytes + 3 * version.linkSize() + Short.BYTES;
        int propertiesStart = draft.address() + world.objects().size() * entrySize;
        for (GameObject object : world.objects()) {
            draft.layout.place(object, object.number(), draft.address(), entrySize);
            addAttributes(
                    draft.image,
                    object.isClass() ? new BitSet() : object.features().attributes(),
                    attributeBytes);
            addLink(object.parent());
            addLink(object.sibling());
            addLink(object.child());
            draft.addWord(propertiesStart + common.size());
            int before = common.size() + individual.size();
            addPropertyTable(object);
            draft.layout.addPropertyBytes(object, common.size() + individual.size() - before);
        }
        draft.endSection("object tree");

        draft.define("cpv__start");
        draft.image.append(common);
        draft.define("cpv__end");
        draft.endSection("common properties");

        draft.define("classes_table");
        draft.define("class_objects_array");
        draft.addWords(world.classes());
        draft.addWord(0);
        draft.endSection("class numbers");
    }

    void writeIndividualProperties() {
        draft.define("ipv__start");
        draft.image.append(individual);
        draft.define("ipv__end");
        draft.endSection("individual properties");
    }

    private void addLink(@Nullable GameObject relative) {
        draft.image.add(relative == null ? 0 : relative.number(), version.linkSize());
    }

    private static void addAttributes(Bytes out, BitSet attributes, int byteCount) {
        for (int index = 0; index < byteCount; index++) {
            int bits = 0;
            for (int bit = 0; bit < Byte.SIZE; bit++) {
                bits |= attributes.get(index * Byte.SIZE + bit) ? HIGH_BIT >> bit : 0;
            }
            out.add(bits);
        }
    }

    private void addPropertyTable(GameObject object) {
        byte[] name = texts.entryOf(object.shortName()).bytes();
        draft.limits.checkName(object, name.length / Short.BYTES);
        common.add(name.length / Short.BYTES);
        common.add(name);
        Value[] individuals = addIndividualTable(object);
        if (object.isClass()) {
            addProperty(Property.INDIVIDUALS, individuals);
            common.add(0);
            addAttributes(common, object.features().attributes(), CLASS_ATTRIBUTE_BYTES);
        }
        gatherCommonProperties(object);
        values[Property.INDIVIDUALS] = individuals;
        for (int number = version.highestCommonProperty(); number > 0; number--) {
            Value[] held = values[number];
            if (held != null) {
                draft.limits.checkProperty(object, world.property(number), held.length);
                addProperty(number, held);
            }
        }
        common.add(0);
    }

    private void gatherCommonProperties(GameObject object) {
        Arrays.fill(values, null);
        for (PropertyValue value : object.features().properties()) {
            if (value.property().isCommon()) {
                values[value.property().number()] = value.values();
            }
        }
    }

    private void addProperty(int number, Value[] held) {
        int length = held.length * Short.BYTES;
        if (length == 0) {
            return;
        } else if (!version.atLeast(4)) {
            common.add(length - 1 << V3_LENGTH_SHIFT | number);
        } else if (held.length == 1) {
            common.add(TWO_BYTES_LONG | number);
        } else {
            common.add(HAS_LENGTH_BYTE | number);
            common.add(HAS_LENGTH_BYTE | length & LENGTH_MASK);
        }
        for (Value value : held) {
            common.add(value, Short.BYTES);
        }
    }

    /** Returns the value of property 3: the table's address, or nothing if the object needs no table. */
    private Value[] addIndividualTable(GameObject object) {
        int start = individual.size();
        for (PropertyValue value : object.features().properties()) {
            if (!value.property().isCommon()) {
                addIndividual(value);
            }
        }
        for (PropertyValue value : object.features().behindPrivate()) {
            addIndividual(value);
        }
        if (individual.size() == start) {
            return new Value[0];
        }
        individual.add(0, Short.BYTES);
        return new Value[] {new Displaced(new SystemConstant("ipv__start"), start)};
    }

    private void addIndividual(PropertyValue value) {
        individual.add(value.property().number() | (value.isPrivate() ? PRIVATE : 0), Short.BYTES);
        individual.add(value.values().length * Short.BYTES);
        for (Value word : value.values()) {
            individual.add(word, Short.BYTES);
        }
    }
}
