package inform.lsp.feature;

import inform.lexer.TokenKind;
import inform.lsp.project.Reading;
import inform.lsp.text.Part;
import inform.lsp.text.Role;
import inform.lsp.text.Span;
import inform.lsp.text.Vocabulary;
import inform.model.Action;
import inform.model.GameObject;
import inform.model.GrammarToken;
import inform.model.Opcode;
import inform.model.Routine;
import inform.model.Symbol;
import inform.model.Symbol.Kind;
import inform.source.SourceMap;
import inform.spi.Target;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** Offers what belongs at the cursor. The reading may be of older text, so only its names are used. */
public final class Completions {
    /** The editor asks again as the word grows, so a long list would only be slow. */
    private static final int MOST_OFFERED = 300;

    private static final Set<String> ACTION_PROPERTIES =
            Set.of("before", "after", "life", "orders", "react_before", "react_after", "before_implicit");
    private static final Set<Kind> PROPERTIES = EnumSet.of(Kind.PROPERTY, Kind.INDIVIDUAL_PROPERTY);
    private static final Set<Kind> VALUES = EnumSet.range(Kind.CONSTANT, Kind.INDIVIDUAL_PROPERTY);

    /** Offers are sorted by how well they match, and then by the order in which their groups were added. */
    private record Offer(String label, CompletionItemKind kind, String detail, int match, int group) {}

    private final Cursor cursor;
    private final Reading reading;
    private final Slot slot;
    private final Map<String, Offer> offers = new LinkedHashMap<>();
    private Span typed;
    private String pattern;
    private int group;

    private Completions(Cursor cursor) {
        this.cursor = cursor;
        this.reading = cursor.reading();
        this.slot = new Slot(cursor.document(), cursor.offset());
        this.typed = slot.typed();
        this.pattern = typed.text();
    }

    public static CompletionList at(Cursor cursor) {
        Completions completions = new Completions(cursor);
        completions.gather();
        return completions.list();
    }

    private void gather() {
        if (slot.kind() == TokenKind.ACTION) {
            actions();
        } else if (slot.kind() == TokenKind.STRING && slot.isIn(Part.Kind.INCLUDE)) {
            includeNames();
        } else if (slot.kind() == TokenKind.WORD && slot.before() == TokenKind.HASH) {
            keywords(slot.isInRoutine() ? Vocabulary.CONDITIONALS : Vocabulary.DIRECTIVES);
        } else if (slot.kind() == TokenKind.WORD) {
            gather(slot.role());
        }
    }

    private void gather(Role role) {
        switch (role) {
            case ACTION -> actions();
            case OPCODE -> opcodes();
            case LABEL -> words(slot.labels(), CompletionItemKind.Reference, "Label");
            case ATTRIBUTE -> ofKind(Set.of(Kind.ATTRIBUTE), List.of());
            case CLASS -> ofKind(Set.of(Kind.CLASS), List.of());
            case PROPERTY -> {
                propertiesOfReceiver();
                ofKind(PROPERTIES, Vocabulary.SEGMENTS);
            }
            case PARENT -> {
                keywords(Vocabulary.SEGMENTS);
                symbols(Set.of(Kind.OBJECT));
            }
            case DIRECTIVE -> {
                keywords(Vocabulary.DIRECTIVES);
                symbols(Set.of(Kind.CLASS));
            }
            case GRAMMAR_TOKEN -> {
                keywords(slot.before() == TokenKind.ASSIGN ? List.of() : GrammarToken.ELEMENTARY_NAMES);
                symbols(Set.of(Kind.ATTRIBUTE, Kind.ROUTINE));
            }
            case STATEMENT -> {
                if (ACTION_PROPERTIES.contains(slot.method().toLowerCase(Locale.ROOT))) {
                    actions();
                }
                keywords(Vocabulary.STATEMENTS);
                values();
            }
            case PRINT_RULE -> {
                keywords(Vocabulary.PRINT_RULES);
                values();
            }
            case VALUE -> values();
            default -> {}
        }
    }

    /** In code a local may hold one; in a declaration the next segment may begin. */
    private void ofKind(Set<Kind> kinds, List<String> segments) {
        symbols(kinds);
        words(slot.locals(), CompletionItemKind.Variable, "Local variable");
        keywords(slot.isInRoutine() ? List.of() : segments);
    }

    private void values() {
        words(slot.locals(), CompletionItemKind.Variable, "Local variable");
        symbols(VALUES);
        if (slot.isInRoutine()) {
            words(Vocabulary.FUNCTIONS.keySet(), CompletionItemKind.Function, "Built-in function");
            keywords(Vocabulary.OPERATORS);
        }
    }

    private void propertiesOfReceiver() {
        String name = slot.receiver();
        Symbol receiver = name == null ? null : reading.symbol(name);
        if (receiver != null && receiver.meaning() instanceof GameObject object) {
            List<String> own = object.features().properties().stream()
                    .flatMap(value -> value.property().names().stream())
                    .toList();
            words(own, CompletionItemKind.Property, "Property of " + object);
        }
    }

    private void actions() {
        List<String> names = Stream.concat(
                        reading.program().grammar().actions().stream()
                                .filter(each -> each.handler().isDefined()),
                        reading.program().grammar().fakeActions().stream())
                .map(Action::name)
                .toList();
        words(names, CompletionItemKind.Event, "Action");
        // A routine that has just been written has no action until something names one.
        words(
                reading.program().routines().stream()
                        .map(Routine::name)
                        .filter(name -> name.matches("\\w+Sub") && reading.symbol(name) != null)
                        .map(name -> name.substring(0, name.length() - "Sub".length()))
                        .toList(),
                CompletionItemKind.Event,
                "Action");
    }

    private void opcodes() {
        Target target = reading.target();
        for (String name : target == null ? List.<String>of() : target.opcodeNames()) {
            Opcode opcode = target == null ? null : target.opcode(name);
            if (opcode != null) {
                offer(name, CompletionItemKind.Operator, Hovers.summary(opcode));
            }
        }
    }

    private void includeNames() {
        String text = slot.stringSoFar();
        int cut = Math.max(text.lastIndexOf('/') + 1, text.startsWith(">") ? 1 : 0);
        pattern = text.substring(cut);
        int start = typed.end();
        while (start > 0 && "\"/>".indexOf(cursor.document().source().bytes()[start - 1]) < 0) {
            start--;
        }
        typed = cursor.document().span(start, typed.end());
        for (String name : reading.includes().choices(cursor.document(), text.substring(0, cut))) {
            offer(name, name.endsWith("/") ? CompletionItemKind.Folder : CompletionItemKind.File, "");
        }
    }

    private void symbols(Set<Kind> kinds) {
        group++;
        for (Symbol symbol : reading.program().symbols().all()) {
            boolean isInternal = symbol.meaning() instanceof Action
                    || symbol.position() == SourceMap.NOWHERE && symbol.name().contains("__");
            if (kinds.contains(symbol.kind()) && !isInternal && Match.of(pattern, symbol.name()) != Match.NONE) {
                offer(symbol.name(), Kinds.completionKind(symbol.kind()), detail(symbol));
            }
        }
    }

    private static String detail(Symbol symbol) {
        if (symbol.meaning() instanceof Routine routine && routine.isDefined()) {
            return symbol.name() + "(" + String.join(", ", routine.definition().localNames()) + ")";
        }
        return symbol.kind().description();
    }

    private void keywords(Collection<String> keywords) {
        words(keywords, CompletionItemKind.Keyword, "");
    }

    private void words(Collection<String> words, CompletionItemKind kind, String detail) {
        group++;
        words.forEach(word -> offer(word, kind, detail));
    }

    private void offer(String label, CompletionItemKind kind, String detail) {
        Match match = Match.of(pattern, label);
        if (match != Match.NONE) {
            offers.putIfAbsent(label, new Offer(label, kind, detail, match.ordinal(), group));
        }
    }

    private CompletionList list() {
        List<Offer> best = offers.values().stream()
                .sorted(Comparator.comparingInt(Offer::match)
                        .thenComparingInt(Offer::group)
                        .thenComparing(Offer::label, String.CASE_INSENSITIVE_ORDER))
                .limit(MOST_OFFERED)
                .toList();
        CompletionList list = new CompletionList(offers.size() > MOST_OFFERED, new ArrayList<>());
        for (Offer offer : best) {
            CompletionItem item = new CompletionItem(offer.label());
            item.setKind(offer.kind());
            item.setDetail(offer.detail().isEmpty() ? null : offer.detail());
            item.setSortText(Integer.toString(1000 + list.getItems().size()));
            item.setTextEdit(Either.forLeft(typed.replacedBy(offer.label())));
            list.getItems().add(item);
        }
        return list;
    }
}
