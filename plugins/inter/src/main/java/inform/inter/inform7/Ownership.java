package inform.inter.inform7;

import inform.inter.check.Declaration;
import inform.inter.check.Placed;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The permissions and the property values, by the kind or instance that they are for. */
final class Ownership {
    private final Map<Declaration, List<Placed>> permissions;
    private final Map<Declaration, List<Placed>> values;

    Ownership(Contents contents) {
        permissions = byOwner(contents.permissions);
        values = byOwner(contents.propertyValues);
    }

    private static Map<Declaration, List<Placed>> byOwner(List<Placed> lines) {
        Map<Declaration, List<Placed>> byOwner = new HashMap<>();
        for (Placed line : lines) {
            List<Placed> owned = byOwner.get(line.owner());
            if (owned == null) {
                owned = new ArrayList<>();
                byOwner.put(line.owner(), owned);
            }
            owned.add(line);
        }
        return byOwner;
    }

    List<Placed> permissionsOf(Declaration owner) {
        return permissions.getOrDefault(owner, List.of());
    }

    List<Placed> valuesOf(Declaration owner) {
        return values.getOrDefault(owner, List.of());
    }
}
