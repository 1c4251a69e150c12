package inform.lsp.feature;

import inform.lsp.names.Name;
import inform.lsp.names.Occurrence;
import inform.lsp.names.Search;
import inform.lsp.project.Build;
import inform.lsp.project.Reading;
import inform.lsp.text.Document;
import inform.lsp.text.Part;
import inform.lsp.text.Role;
import inform.lsp.text.Span;
import inform.lsp.text.Tokens;
import inform.model.Action;
import inform.model.DataArray;
import inform.model.GameObject;
import inform.model.Numeral;
import inform.model.Opcode;
import inform.model.Routine;
import inform.model.Symbol;
import inform.model.Text;
import inform.model.Value;
import inform.spi.Target;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.Hover;
import org.jspecify.annotations.Nullable;

/** Says what a name is: its declaration and comment, and then the facts that the source does not show. */
public final class Hovers {
    private static final int LONGEST_TEXT = 200;

    private final Reading reading;
    private final List<String> paragraphs = new ArrayList<>();

    private Hovers(Reading reading) {
        this.reading = reading;
    }

    public static @Nullable Hover at(Cursor cursor) {
        Hovers hover = new Hovers(cursor.reading());
        Occurrence here = cursor.occurrence();
        Document included = cursor.includedFile();
        Tokens tokens = cursor.document().tokens();
        if (here != null) {
            hover.describe(here);
        } else if (included != null) {
            hover.paragraphs.add(Excerpts.escaped(included.path().toString()));
        } else if (cursor.document().sketch().role(cursor.token()) == Role.OPCODE) {
            hover.opcode(tokens.word(cursor.token()));
        }
        Span span = here != null ? here.span() : tokens.span(cursor.token());
        return hover.paragraphs.isEmpty()
                ? null
                : new Hover(Excerpts.markdown(String.join("\n\n", hover.paragraphs)), span.range());
    }

    private void describe(Occurrence here) {
        Name name = here.name();
        switch (name.space()) {
            case GLOBAL -> global(here);
            case ACTION -> action(name);
            case WORD -> {
                Occurrence verb = Search.declarationOf(reading, name);
                quote(verb);
                paragraphs.add(verb != null ? "Verb" : "Dictionary word");
            }
            case LOCAL, LABEL -> {
                quote(here);
                paragraphs.add(name.is(Name.Space.LOCAL) ? "Local variable" : "Label");
            }
        }
    }

    private void quote(@Nullable Occurrence declaration) {
        Part part = declaration == null ? null : declaration.part();
        if (declaration != null && part != null) {
            paragraphs.add(Excerpts.fenced(Excerpts.withComment(declaration.document(), part)));
        }
    }

    private void global(Occurrence here) {
        Symbol symbol = reading.symbol(here.name().key());
        Occurrence declaration = Search.declarationOf(reading, here.name());
        quote(here.givesProperty() && here.isIn(Part.Kind.METHOD) ? here : declaration);
        if (symbol == null) {
            if (declaration != null && reading.isWhole()) {
                paragraphs.add("Not defined in this build");
            }
            return;
        }
        String origin = declaration == null
                ? "built into the compiler"
                : "in " + Excerpts.escaped(declaration.document().name());
        paragraphs.add((symbol.kind() == Symbol.Kind.CONSTANT
                        ? "Constant"
                        : symbol.kind().description()) + ", " + origin);
        // A compile that stopped early has not broken any circles among its constants.
        if (reading.isWhole() && symbol.kind() != Symbol.Kind.GLOBAL) {
            meaning(symbol, symbol.resolve());
        }
        if (here.givesProperty() && here.isIn(Part.Kind.METHOD)) {
            method(here);
        }
    }

    private void meaning(Symbol symbol, Value value) {
        if (value instanceof Numeral number) {
            paragraphs.add(symbol.kind() == Symbol.Kind.CONSTANT ? "Value: " + spelt(number) : "Number " + number);
        } else if (value instanceof Routine routine) {
            size(routine);
        } else if (value instanceof GameObject object) {
            object(object);
        } else if (value instanceof DataArray array) {
            paragraphs.add(array.length() + " entries, " + array.sizeInBytes(wordSize()) + " bytes");
        } else if (value instanceof Text text) {
            String spelling = text.spelling();
            boolean cut = spelling.codePointCount(0, spelling.length()) > LONGEST_TEXT;
            String shown = cut ? spelling.substring(0, spelling.offsetByCodePoints(0, LONGEST_TEXT)) + "..." : spelling;
            paragraphs.add("Value: \"" + Excerpts.escaped(shown) + '"');
        } else {
            paragraphs.add("Value: " + Excerpts.escaped(value.toString()));
        }
    }

    private String spelt(Numeral number) {
        int bits = wordSize() == 2 ? number.value() & 0xffff : number.value();
        return number.value() + " ($" + Integer.toHexString(bits).toUpperCase(Locale.ROOT) + ")";
    }

    private int wordSize() {
        Target target = reading.target();
        return target == null ? 2 : target.wordSize();
    }

    private void object(GameObject object) {
        GameObject parent = object.parent();
        if (!object.declaredClasses().isEmpty()) {
            paragraphs.add("Of class "
                    + object.declaredClasses().stream()
                            .map(GameObject::toString)
                            .collect(Collectors.joining(", ")));
        }
        if (parent != null && !object.isClass()) {
            paragraphs.add("Starts in " + Excerpts.escaped(parent.toString()));
        }
    }

    private void method(Occurrence property) {
        int position = reading.positionOf(property.document(), property.tokens().start(property.token() + 1));
        reading.program().definedRoutines().stream()
                .filter(routine -> routine.definition().position() == position)
                .forEach(this::size);
    }

    private void size(Routine routine) {
        Build build = reading.game().build();
        String key = routine.name().toLowerCase(Locale.ROOT);
        Integer bytes = build.sizes().get(key);
        if (bytes != null) {
            boolean isCurrent =
                    build.reading() == reading && build.diagnostics().isEmpty();
            String size = bytes == 0 ? "Left out of the story" : bytes + " bytes";
            String use = build.dead().contains(key) ? "; nothing can call it" : "";
            paragraphs.add(size + use + (isCurrent ? "" : " (as last compiled)"));
        }
    }

    private void action(Name name) {
        Symbol symbol = reading.symbol(name.symbol().key());
        boolean isFake = symbol != null && symbol.kind() == Symbol.Kind.FAKE_ACTION;
        quote(Search.declarationOf(reading, isFake ? name.symbol() : name.handler()));
        if (symbol != null && symbol.meaning() instanceof Action action) {
            paragraphs.add((isFake ? "Fake action" : action.isMeta() ? "Meta action" : "Action") + " number "
                    + action.number());
            if (!isFake && action.handler().meaning() instanceof Routine routine) {
                size(routine);
            }
        }
    }

    private void opcode(String name) {
        Target target = reading.target();
        Opcode opcode = target == null ? null : target.opcode(name);
        if (opcode != null) {
            paragraphs.add(Excerpts.fenced("@" + name));
            paragraphs.add("Opcode: " + summary(opcode));
        }
    }

    static String summary(Opcode opcode) {
        int most = opcode.maxLoads();
        return (opcode.minLoads() == most ? "" : opcode.minLoads() + " to ")
                + most
                + (most == 1 ? " operand" : " operands")
                + (opcode.stores() == 0
                        ? ""
                        : opcode.stores() == 1 ? ", a result" : ", " + opcode.stores() + " results")
                + (opcode.has(Opcode.Trait.BRANCHES) ? ", a branch" : "");
    }
}
