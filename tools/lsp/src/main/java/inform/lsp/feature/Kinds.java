package inform.lsp.feature;

import inform.lsp.text.Part;
import inform.model.Symbol;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.SymbolKind;

/** The nearest of the protocol's kinds, which choose an editor's icons, to each of Inform's. */
final class Kinds {
    private Kinds() {}

    static CompletionItemKind completionKind(Symbol.Kind kind) {
        return switch (kind) {
            case CONSTANT, UNDEFINED -> CompletionItemKind.Constant;
            case GLOBAL, ARRAY -> CompletionItemKind.Variable;
            case ROUTINE -> CompletionItemKind.Function;
            case OBJECT -> CompletionItemKind.Struct;
            case CLASS -> CompletionItemKind.Class;
            case ATTRIBUTE -> CompletionItemKind.EnumMember;
            case PROPERTY, INDIVIDUAL_PROPERTY -> CompletionItemKind.Property;
            case FAKE_ACTION -> CompletionItemKind.Event;
        };
    }

    static SymbolKind symbolKind(Part.Kind kind) {
        return switch (kind) {
            case ROUTINE -> SymbolKind.Function;
            case OBJECT -> SymbolKind.Object;
            case CLASS -> SymbolKind.Class;
            case CONSTANT -> SymbolKind.Constant;
            case GLOBAL -> SymbolKind.Variable;
            case ARRAY -> SymbolKind.Array;
            case ATTRIBUTE -> SymbolKind.Boolean;
            case PROPERTY, FIELD -> SymbolKind.Property;
            case FAKE_ACTION -> SymbolKind.Event;
            case VERB, EXTEND -> SymbolKind.Key;
            case METHOD -> SymbolKind.Method;
            case INCLUDE, REPLACE, SYSTEM_FILE, OTHER -> SymbolKind.Module;
        };
    }
}
