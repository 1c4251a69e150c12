package inform.lsp.feature;

import inform.lexer.TokenKind;
import inform.lsp.project.Reading;
import inform.lsp.text.Part;
import inform.lsp.text.Role;
import inform.lsp.text.Span;
import inform.lsp.text.Tokens;
import inform.lsp.text.Vocabulary;
import inform.model.GameObject;
import inform.model.Routine;
import inform.model.Symbol;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.lsp4j.ParameterInformation;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureInformation;
import org.eclipse.lsp4j.jsonrpc.messages.Tuple;
import org.jspecify.annotations.Nullable;

/** Shows the locals of the routine whose arguments are being typed. Inform does not say which of them are arguments. */
public final class Signatures {
    private static final int MOST_SHOWN = 8;

    private Signatures() {}

    public static @Nullable SignatureHelp at(Cursor cursor) {
        Tokens tokens = cursor.document().tokens();
        int depth = 0;
        int commas = 0;
        for (int token = tokens.atOrBefore(cursor.offset() - 1); !endsStatement(tokens.kind(token)); token--) {
            depth += tokens.is(token, TokenKind.CLOSE_PAREN) ? 1 : tokens.is(token, TokenKind.OPEN_PAREN) ? -1 : 0;
            commas += depth == 0 && tokens.is(token, TokenKind.COMMA) ? 1 : 0;
            if (depth < 0) {
                List<SignatureInformation> found = signaturesOf(cursor, token - 1);
                if (!found.isEmpty()) {
                    int last = found.get(0).getParameters().size() - 1;
                    boolean repeats = found.get(0).getLabel().endsWith("...)");
                    return new SignatureHelp(found, 0, repeats ? Math.min(commas, last) : commas);
                }
                depth = 0;
                commas = 0;
            }
        }
        return null;
    }

    private static boolean endsStatement(TokenKind kind) {
        return switch (kind) {
            case END, SEMICOLON, OPEN_BRACE, CLOSE_BRACE, OPEN_BRACKET, CLOSE_BRACKET -> true;
            default -> false;
        };
    }

    private static List<SignatureInformation> signaturesOf(Cursor cursor, int callee) {
        Reading reading = cursor.reading();
        Tokens tokens = cursor.document().tokens();
        String name = tokens.word(callee);
        Role role = cursor.document().sketch().role(callee);
        Symbol symbol = role == Role.LOCAL ? null : reading.symbol(name);
        if (role == Role.PROPERTY) {
            return methods(reading, tokens.word(callee - 2), name)
                    .map(routine -> describe(reading, name, routine))
                    .distinct()
                    .limit(MOST_SHOWN)
                    .toList();
        } else if (symbol != null && symbol.meaning() instanceof Routine routine && routine.isDefined()) {
            return List.of(describe(reading, routine.name(), routine));
        }
        List<String> arguments = role == Role.NONE ? Vocabulary.FUNCTIONS.get(name) : null;
        return arguments == null ? List.of() : List.of(signature(name, arguments));
    }

    /** The routines that a message could reach: the receiver's own, if it is an object that has any, and else all. */
    static Stream<Routine> methods(Reading reading, String receiver, String property) {
        Symbol symbol = reading.symbol(receiver);
        List<Routine> own = symbol != null && symbol.meaning() instanceof GameObject object
                ? methodsOf(object, property).toList()
                : List.of();
        return !own.isEmpty()
                ? own.stream()
                : reading.program().world().objects().stream()
                        .flatMap(object -> methodsOf(object, property))
                        .distinct();
    }

    private static Stream<Routine> methodsOf(GameObject object, String property) {
        return object.features().properties().stream()
                .filter(given -> given.property().names().stream().anyMatch(property::equalsIgnoreCase))
                .flatMap(given -> Stream.of(given.values()))
                .flatMap(value ->
                        value instanceof Routine routine && routine.isDefined() ? Stream.of(routine) : Stream.empty());
    }

    private static SignatureInformation describe(Reading reading, String name, Routine routine) {
        SignatureInformation signature = signature(name, routine.definition().localNames());
        Span place = reading.placeOf(routine.definition().position());
        Part part = place == null
                ? null
                : place.document().sketch().partAt(place.document().tokens().atOrBefore(place.start()));
        String comment = place == null || part == null ? "" : Excerpts.comment(place.document(), part);
        if (!comment.isEmpty()) {
            signature.setDocumentation(Excerpts.markdown(Excerpts.fenced(comment)));
        }
        return signature;
    }

    private static SignatureInformation signature(String name, List<String> arguments) {
        List<ParameterInformation> parameters = new ArrayList<>();
        int start = name.length() + "(".length();
        for (String argument : arguments) {
            ParameterInformation parameter = new ParameterInformation();
            parameter.setLabel(Tuple.two(start, start + argument.length()));
            parameters.add(parameter);
            start += argument.length() + ", ".length();
        }
        SignatureInformation signature = new SignatureInformation(name + "(" + String.join(", ", arguments) + ")");
        signature.setParameters(parameters);
        return signature;
    }
}
