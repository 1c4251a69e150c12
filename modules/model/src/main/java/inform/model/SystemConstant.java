package inform.model;

import org.jspecify.annotations.Nullable;

/** A constant such as {@code #dictionary_table}, whose value only the back end knows. */
public record SystemConstant(String name) implements Value {
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SystemConstant constant && constant.name.equals(name);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public String toString() {
        return "#" + name;
    }
}
