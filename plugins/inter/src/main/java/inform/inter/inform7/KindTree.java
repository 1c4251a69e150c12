package inform.inter.inform7;

import inform.inter.check.Declaration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The kinds and their instances, in the order in which the source text makes them. */
final class KindTree {
    final List<Declaration> kinds;
    final List<Declaration> instances;

    /** The kind {@code object}. */
    final @Nullable Declaration root;

    KindTree(Contents contents) {
        kinds = new ArrayList<>();
        for (Declaration kind : Metadata.inDeclarationOrder(contents.typenames)) {
            if (kind.canOwnProperties() && kind.original() == kind) {
                kinds.add(kind);
            }
        }
        instances = Metadata.inDeclarationOrder(contents.instances);
        Declaration named = contents.typename("K_object");
        root = named != null && kinds.contains(named) ? named.type().root() : null;
    }

    /** Whether a kind or an instance is in the family of {@code object}. */
    boolean isObject(Declaration member) {
        return root != null && member.type().isWithin(root);
    }

    /** Whether a kind or an instance is in that family, and more particular than {@code object} itself. */
    boolean isOfKindOfObject(Declaration member) {
        return isObject(member) && member.type().parent() != null;
    }
}
