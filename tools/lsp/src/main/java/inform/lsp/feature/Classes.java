package inform.lsp.feature;

import inform.lsp.names.Name;
import inform.lsp.names.Occurrence;
import inform.lsp.text.Part;
import inform.model.GameObject;
import inform.model.Symbol;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.lsp4j.TypeHierarchyItem;

/** The class hierarchy, with objects as its leaves. */
public final class Classes {
    private Classes() {}

    public static List<TypeHierarchyItem> prepare(Cursor cursor) {
        Occurrence here = cursor.occurrence();
        Symbol symbol = here != null && here.name().is(Name.Space.GLOBAL)
                ? cursor.reading().symbol(here.name().key())
                : null;
        return items(
                cursor,
                symbol != null && symbol.meaning() instanceof GameObject object ? Stream.of(object) : Stream.empty());
    }

    /** The cursor is in an item's declaration. */
    public static List<TypeHierarchyItem> above(Cursor cursor) {
        return items(cursor, declaredAt(cursor).stream().flatMap(object -> object.declaredClasses().stream()));
    }

    /** The cursor is in an item's declaration. */
    public static List<TypeHierarchyItem> below(Cursor cursor) {
        List<GameObject> all = cursor.reading().program().world().objects();
        return items(
                cursor,
                declaredAt(cursor).stream()
                        .flatMap(type -> all.stream()
                                .filter(heir -> heir.declaredClasses().contains(type))));
    }

    private static Optional<GameObject> declaredAt(Cursor cursor) {
        Part part = cursor.document().sketch().directiveAt(cursor.token());
        if (part == null) {
            return Optional.empty();
        }
        int token = part.kind() == Part.Kind.CLASS ? part.name() : part.first();
        int position = cursor.reading()
                .positionOf(cursor.document(), cursor.document().tokens().start(token));
        return cursor.reading().program().world().objects().stream()
                .filter(object -> object.position() == position)
                .findFirst();
    }

    /** The spare members of {@code Class Name(5)} have the position of their class, and are left out. */
    private static List<TypeHierarchyItem> items(Cursor cursor, Stream<GameObject> objects) {
        return objects.flatMap(object -> Stream.ofNullable(Entry.at(cursor.reading(), object.position()))
                        .filter(entry -> object.isClass() == (entry.part().kind() == Part.Kind.CLASS)))
                .map(entry -> new TypeHierarchyItem(
                        entry.name(),
                        entry.kind(),
                        entry.document().uri(),
                        entry.range(),
                        entry.nameSpan().range(),
                        entry.detail()))
                .toList();
    }
}
