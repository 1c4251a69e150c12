package inform.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An object, or the object that stands for a class. As a value it is the object's number or address. */
public final class GameObject extends Value {
    private final int number;
    private final int classNumber;
    private final @Nullable String name;
    private final int position;
    private final Features features = new Features();
    private final List<GameObject> declaredClasses = new ArrayList<>(1);
    private Text shortName;
    private @Nullable GameObject parent;
    private @Nullable GameObject sibling;
    private @Nullable GameObject child;
    private @Nullable GameObject youngestChild;

    GameObject(int number, int classNumber, @Nullable String name, Text shortName, int position) {
        this.number = number;
        this.classNumber = classNumber;
        this.name = name;
        this.shortName = shortName;
        this.position = position;
    }

    /** Counts from 1, in the order declared, classes included. */
    public int number() {
        return number;
    }

    public boolean isClass() {
        return classNumber >= 0;
    }

    /** Whether it begins as a child of {@code Class}, which is all that a running program knows a class by. */
    public boolean startsInClass() {
        return parent != null && parent.classNumber == 0;
    }

    /** Counts from 0, which is {@code Class}; -1 for an ordinary object. */
    public int classNumber() {
        return classNumber;
    }

    /** Its name in the source, if it has one. */
    public @Nullable String name() {
        return name;
    }

    /** The name that the game prints. */
    public Text shortName() {
        return shortName;
    }

    public void setShortName(Text text) {
        shortName = text;
    }

    public int position() {
        return position;
    }

    /** With inheritance applied. For a class these are what its members inherit; the class itself has none. */
    public Features features() {
        return features;
    }

    /** The classes named in its declaration. */
    public List<GameObject> declaredClasses() {
        return Collections.unmodifiableList(declaredClasses);
    }

    void addDeclaredClass(GameObject type) {
        declaredClasses.add(type);
    }

    public @Nullable GameObject parent() {
        return parent;
    }

    public @Nullable GameObject sibling() {
        return sibling;
    }

    public @Nullable GameObject child() {
        return child;
    }

    /** Makes an object that has no parent yet the youngest child of this one. */
    public void adopt(GameObject newChild) {
        newChild.parent = this;
        if (youngestChild == null) {
            child = newChild;
        } else {
            youngestChild.sibling = newChild;
        }
        youngestChild = newChild;
    }

    @Override
    public String toString() {
        return name != null ? name : "(" + number + ")";
    }

    void saveIn(Snapshot snapshot) {
        Text savedShortName = shortName;
        GameObject savedParent = parent;
        GameObject savedSibling = sibling;
        GameObject savedChild = child;
        GameObject savedYoungestChild = youngestChild;
        snapshot.add(() -> {
            shortName = savedShortName;
            parent = savedParent;
            sibling = savedSibling;
            child = savedChild;
            youngestChild = savedYoungestChild;
        });
        snapshot.keep(declaredClasses);
        features.saveIn(snapshot);
    }
}
