package inform.image.layout;

import inform.image.ObjectFormat;
import inform.model.GameObject;
import inform.model.Property;
import inform.model.PropertyValue;
import inform.model.Value;
import inform.model.World;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Writes the objects, their properties, the property defaults and the list of classes. */
final class ObjectTables {
    /** A property's number, length, address and flags. */
    private static final int PROPERTY_ENTRY_SIZE = 10;

    private static final int PRIVATE = 1;

    private final Area ram;
    private final World world;
    private final ObjectFormat format;

    /** By object number: where its table of properties lies. */
    private final int[] tableOffsets;

    ObjectTables(Area ram, World world, ObjectFormat format) {
        this.ram = ram;
        this.world = world;
        this.format = format;
        tableOffsets = new int[world.objects().size() + 1];
    }

    void write() {
        List<GameObject> objects = world.objects();
        int firstObject = ram.here();
        for (int i = 0; i < objects.size(); i++) {
            writeObject(objects.get(i), i + 1 < objects.size() ? objects.get(i + 1) : null);
        }
        ram.endSection("object tree");
        int tableField = firstObject + format.wordIndex(ObjectFormat.Field.PROPTAB) * Integer.BYTES;
        for (GameObject object : objects) {
            int start = ram.here();
            if (object.isClass()) {
                writeAttributes(object.features().attributes());
            }
            tableOffsets[object.number()] = ram.here();
            ram.bytes().relocate(tableField, Area.inRam(ram.here()), Integer.BYTES);
            writeProperties(propertiesOf(object));
            ram.layout().addPropertyBytes(object, ram.here() - start);
            tableField += format.size();
        }
        ram.endSection("common properties");
        writeDefaults();
        ram.define("classes_table");
        ram.addWords(world.classes());
        ram.addWord(0);
        ram.endSection("class numbers");
    }

    private void writeObject(GameObject object, @Nullable GameObject next) {
        int start = ram.here();
        ram.bytes().add(ObjectFormat.TYPE);
        // What a class hands to its members lies before its property table instead.
        writeAttributes(object.isClass() ? new BitSet() : object.features().attributes());
        ram.addWord(next);
        ram.addWord(object.shortName());
        ram.addWord(0);
        ram.addWord(object.parent());
        ram.addWord(object.sibling());
        ram.addWord(object.child());
        ram.bytes().addZeros(format.spareBytes());
        ram.placeSince(start, object);
    }

    private void writeAttributes(BitSet attributes) {
        ram.bytes().add(Arrays.copyOf(attributes.toByteArray(), format.attributeBytes()));
    }

    /** In order of number, since the veneer finds them by binary search. */
    private List<PropertyValue> propertiesOf(GameObject object) {
        TreeMap<Integer, PropertyValue> byNumber = new TreeMap<>();
        for (PropertyValue value : object.features().properties()) {
            byNumber.put(value.property().number(), value);
        }
        List<Value> classes = new ArrayList<>();
        addClasses(object, classes);
        if (!classes.isEmpty()) {
            Value[] values = classes.toArray(new Value[0]);
            byNumber.put(
                    Property.CLASSES,
                    new PropertyValue(world.property(Property.CLASSES), values, false, object.position()));
        }
        return new ArrayList<>(byNumber.values());
    }

    /** A class lists itself, and each class is followed by those that it inherits from. */
    private static void addClasses(GameObject object, List<Value> classes) {
        if (object.isClass()) {
            classes.add(object);
        }
        for (GameObject type : object.declaredClasses()) {
            addClasses(type, classes);
        }
    }

    private void writeProperties(List<PropertyValue> properties) {
        ram.addWord(properties.size());
        int data = ram.here() + properties.size() * PROPERTY_ENTRY_SIZE;
        for (PropertyValue value : properties) {
            ram.addShort(value.property().number());
            ram.addShort(value.values().length);
            ram.addWord(Area.inRam(data));
            ram.addShort(value.isPrivate() ? PRIVATE : 0);
            data += value.values().length * Integer.BYTES;
        }
        for (PropertyValue value : properties) {
            ram.addWords(Arrays.asList(value.values()));
        }
    }

    private void writeDefaults() {
        ram.define("cpv__start");
        ram.addWord(0);
        for (Property property : world.commonProperties()) {
            ram.addWord(property.defaultValue());
        }
        ram.define("cpv__end");
        ram.endSection("property defaults");
    }

    /** Where an object's values for one of its properties lie, once they have been written. */
    int offsetOf(GameObject object, PropertyValue wanted) {
        List<PropertyValue> properties = propertiesOf(object);
        int offset = tableOffsets[object.number()] + Integer.BYTES + properties.size() * PROPERTY_ENTRY_SIZE;
        for (PropertyValue earlier : properties.subList(0, properties.indexOf(wanted))) {
            offset += earlier.values().length * Integer.BYTES;
        }
        return offset;
    }
}
