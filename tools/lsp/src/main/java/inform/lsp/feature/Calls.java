package inform.lsp.feature;

import inform.lexer.TokenKind;
import inform.lsp.names.Name;
import inform.lsp.names.Occurrence;
import inform.lsp.names.Resolver;
import inform.lsp.names.Search;
import inform.lsp.project.Reading;
import inform.lsp.text.Part;
import inform.lsp.text.Role;
import inform.model.Routine;
import inform.model.Symbol;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CallHierarchyIncomingCall;
import org.eclipse.lsp4j.CallHierarchyItem;
import org.eclipse.lsp4j.CallHierarchyOutgoingCall;
import org.eclipse.lsp4j.Range;

/**
 * The call hierarchy. Naming a routine counts as calling it, since an object or a verb that holds one is how the
 * library comes to call it. So do sending a message and causing an action.
 */
public final class Calls {
    private Calls() {}

    public static List<CallHierarchyItem> prepare(Cursor cursor) {
        Occurrence here = cursor.occurrence();
        if (here == null) {
            return List.of();
        }
        Stream<Entry> entries =
                here.givesProperty() || here.declares() && here.isIn(Part.Kind.ROUTINE) && here.role() == Role.NEW_NAME
                        ? Stream.ofNullable(Entry.at(here.document(), here.token()))
                        : routinesNamedBy(cursor.reading(), here);
        return entries.map(Calls::item).toList();
    }

    /** The cursor is at an item's name. */
    public static List<CallHierarchyIncomingCall> incoming(Cursor cursor) {
        Reading reading = cursor.reading();
        Occurrence here = cursor.occurrence();
        if (here == null) {
            return List.of();
        }
        Entry callee = Entry.at(here.document(), here.token());
        List<Occurrence> uses = new ArrayList<>(Search.inGame(reading, here.name()));
        Name action = here.name().impliedAction();
        if (action != null) {
            uses.addAll(Search.inGame(reading, action));
        }
        Map<Entry, List<Range>> callers = new LinkedHashMap<>();
        for (Occurrence use : uses) {
            if (isCall(reading, use) && routinesNamedBy(reading, use).anyMatch(entry -> entry.equals(callee))) {
                add(callers, Objects.requireNonNull(Entry.at(use.document(), use.token())), use);
            }
        }
        return callers.entrySet().stream()
                .map(caller -> new CallHierarchyIncomingCall(item(caller.getKey()), caller.getValue()))
                .toList();
    }

    /** The cursor is at an item's name. */
    public static List<CallHierarchyOutgoingCall> outgoing(Cursor cursor) {
        Part part = cursor.document().sketch().partAt(cursor.token());
        if (part == null) {
            return List.of();
        }
        Resolver resolver = new Resolver(cursor.reading(), cursor.document());
        Map<Entry, List<Range>> callees = new LinkedHashMap<>();
        for (int token = part.name() + 1; token <= part.last(); token++) {
            Occurrence use = resolver.of(token);
            if (use != null && isCall(cursor.reading(), use)) {
                routinesNamedBy(cursor.reading(), use).forEach(callee -> add(callees, callee, use));
            }
        }
        return callees.entrySet().stream()
                .map(callee -> new CallHierarchyOutgoingCall(item(callee.getKey()), callee.getValue()))
                .toList();
    }

    private static boolean isCall(Reading reading, Occurrence use) {
        Part part = use.part();
        if (part == null
                || !part.kind().isDeclaration()
                || use.declares()
                || reading.isInactive(use.document(), use.span().start())) {
            return false;
        } else if (use.name().is(Name.Space.ACTION)) {
            TokenKind before = use.tokens().kind(use.token() - 1);
            return use.role() == Role.ACTION && (before == TokenKind.LESS || before == TokenKind.ARROW);
        }
        return use.role() != Role.PROPERTY || use.isCalled();
    }

    private static Stream<Entry> routinesNamedBy(Reading reading, Occurrence use) {
        Name name = use.name().is(Name.Space.ACTION) ? use.name().handler() : use.name();
        Symbol symbol = name.is(Name.Space.GLOBAL) ? reading.symbol(name.key()) : null;
        Stream<Routine> routines = Stream.empty();
        if (symbol != null && symbol.meaning() instanceof Routine routine && routine.isDefined()) {
            routines = Stream.of(routine);
        } else if (symbol != null && use.role() == Role.PROPERTY) {
            routines = Signatures.methods(reading, use.tokens().word(use.token() - 2), name.key());
        }
        return routines.flatMap(routine ->
                Stream.ofNullable(Entry.at(reading, routine.definition().position())));
    }

    private static void add(Map<Entry, List<Range>> calls, Entry other, Occurrence use) {
        calls.computeIfAbsent(other, first -> new ArrayList<>()).add(use.span().range());
    }

    private static CallHierarchyItem item(Entry entry) {
        CallHierarchyItem item = new CallHierarchyItem(
                entry.fullName(),
                entry.kind(),
                entry.document().uri(),
                entry.range(),
                entry.nameSpan().range());
        item.setDetail(entry.document().name());
        return item;
    }
}
