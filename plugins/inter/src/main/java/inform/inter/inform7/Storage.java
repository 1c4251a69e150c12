package inform.inter.inform7;

import inform.inter.check.Declaration;
import inform.inter.check.Type;
import inform.inter.syntax.Annotation;
import java.util.List;

/**
 * One property at run time. Several of Inter's are the same one if they have the same translation.
 *
 * @param forms those, a kit's first
 * @param slot the attribute or property of Inform 6 that holds its values
 * @param descriptor the array that the property's name stands for in code
 */
record Storage(List<Declaration> forms, Declaration slot, Declaration descriptor) {
    boolean isAttribute() {
        return slot.node().has(Annotation.ATTRIBUTE);
    }

    boolean isEitherOr() {
        return isEitherOr(forms);
    }

    static boolean isEitherOr(List<Declaration> forms) {
        return forms.get(0).type().constructor() == Type.Constructor.INT2;
    }
}
