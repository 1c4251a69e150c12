package inform.parser.directive;

import inform.lexer.Keyword;
import inform.lexer.Token;
import inform.lexer.TokenKind;
import inform.model.DictionaryWord;
import inform.model.Features;
import inform.model.ForwardReference;
import inform.model.GameObject;
import inform.model.Numeral;
import inform.model.Property;
import inform.model.PropertyValue;
import inform.model.Routine;
import inform.model.Symbol;
import inform.model.Value;
import inform.model.World;
import inform.model.tree.Expr;
import inform.parser.core.Constants;
import inform.parser.core.Parsing;
import inform.parser.core.TokenStream;
import inform.parser.expression.Context;
import inform.parser.expression.ExpressionParser;
import inform.parser.statement.RoutineParser;
import inform.source.Note;
import inform.source.Problem;
import inform.source.Suggestions;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the {@code class}, {@code with}, {@code private} and {@code has} segments of one object or class. */
final class ObjectBody {
    private static final int MAX_PROPERTIES = 1000;
    private static final int MAX_CLASSES = 100;

    private final Parsing parsing;
    private final TokenStream tokens;
    private final ExpressionParser expressions;
    private final RoutineParser routines;
    private final World world;
    private final GameObject object;
    private final Features features;
    private final List<GameObject> classes = new ArrayList<>(1);

    ObjectBody(Parsing parsing, ExpressionParser expressions, RoutineParser routines, GameObject object) {
        this.parsing = parsing;
        this.tokens = parsing.tokens;
        this.expressions = expressions;
        this.routines = routines;
        this.world = parsing.program.world();
        this.object = object;
        this.features = object.features();
    }

    static boolean isSegmentMarker(Token token) {
        return switch (token.keywordInAnyCase()) {
            case CLASS, WITH, PRIVATE, HAS -> true;
            default -> false;
        };
    }

    /** {@code objectBody = ( segment | "," )*} */
    void read(@Nullable GameObject declaringClass) {
        if (declaringClass != null) {
            inherit(declaringClass);
        }
        while (!tokens.at(TokenKind.SEMICOLON)) {
            if (!tokens.take(TokenKind.COMMA)) {
                segment();
            }
        }
        world.inheritProperties(object, classes);
        checkCount(object.position());
        for (PropertyValue value : features.properties()) {
            checkLength(value);
        }
    }

    /** {@code segment = "class" NAME* | "has" ( "~"? NAME )* | ( "with" | "private" ) ( given ","? )*} */
    private void segment() {
        if (parsing.landmarks.atDirective()) {
            throw tokens.expected("';'");
        }
        if (!isSegmentMarker(tokens.peek())) {
            throw tokens.expected("'with', 'private', 'has', 'class' or ';'", adviceOnSegment());
        }
        Keyword marker = tokens.next().keywordInAnyCase();
        while (!atEndOfList()) {
            if (parsing.landmarks.atDirective() || tokens.at(TokenKind.OPEN_BRACKET) && marker == Keyword.HAS) {
                throw tokens.expected("';'");
            } else if (marker == Keyword.CLASS) {
                inherit((GameObject) symbolOfKind(Symbol.Kind.CLASS, "the name of an already declared class")
                        .meaning());
            } else if (marker == Keyword.HAS) {
                attribute();
            } else {
                property(marker == Keyword.PRIVATE);
                tokens.take(TokenKind.COMMA);
            }
        }
    }

    private Note[] adviceOnSegment() {
        Token found = tokens.peek();
        if (parsing.landmarks.isProperty(found)) {
            return new Note[] {Note.of("properties must follow 'with'")};
        }
        boolean isAttribute =
                found.is(TokenKind.WORD) && parsing.names.symbol(found).kind() == Symbol.Kind.ATTRIBUTE;
        return isAttribute
                ? new Note[] {Note.of("attributes follow 'has', with no commas between them")}
                : Suggestions.didYouMean(found.toString(), List.of("with", "private", "has", "class"));
    }

    private boolean atEndOfList() {
        return tokens.at(TokenKind.SEMICOLON) || tokens.at(TokenKind.COMMA) || isSegmentMarker(tokens.peek());
    }

    private Symbol symbolOfKind(Symbol.Kind kind, String description) {
        Token name = tokens.peek();
        if (name.is(TokenKind.WORD) && parsing.names.use(name).kind() == kind) {
            return parsing.names.use(tokens.next());
        }
        List<String> candidates = parsing.names.ofKind(kind);
        if (name.is(TokenKind.WORD) && parsing.names.symbol(name).isExcused()) {
            throw parsing.abandonSilently();
        }
        throw tokens.expected(
                description,
                parsing.landmarks.isProperty(name)
                        ? adviceOnSegment()
                        : Suggestions.didYouMean(name.toString(), candidates));
    }

    void inherit(GameObject type) {
        if (type == object) {
            parsing.report(
                    Problem.SYNTAX,
                    tokens.previous().position(),
                    "\"" + type + "\" is the class being declared: take it out of its own 'class' list");
            return;
        }
        classes.add(type);
        parsing.checkSize(
                classes.size(),
                MAX_CLASSES,
                "classes in one declaration",
                tokens.previous().position());
        features.attributes().or(type.features().attributes());
    }

    private void attribute() {
        boolean set = !tokens.take(TokenKind.TILDE);
        Symbol attribute = symbolOfKind(Symbol.Kind.ATTRIBUTE, "the name of an already declared attribute");
        features.attributes().set(((Numeral) attribute.meaning()).value(), set);
    }

    /** {@code given = NAME value*} */
    private void property(boolean isPrivate) {
        Token name = tokens.expect(TokenKind.WORD, "a property's name");
        Property property = propertyNamed(name, isPrivate);
        PropertyValue earlier = features.find(property);
        if (earlier != null) {
            Note note = new Note(earlier.position(), "first given here");
            parsing.report(
                    Problem.DUPLICATE_NAME,
                    name.position(),
                    "This declaration already gives \"" + name + "\": merge the two",
                    note);
        }
        List<Value> values = new ArrayList<>(1);
        while (!atEndOfList()) {
            boolean isRoutine = tokens.at(TokenKind.OPEN_BRACKET);
            values.add(value(name, property, values.isEmpty()));
            if (isRoutine && !tokens.previous().is(TokenKind.CLOSE_BRACKET) && !tokens.at(TokenKind.OPEN_BRACKET)) {
                // The routine was left unclosed, and the next property ended it.
                break;
            }
        }
        Value[] given = values.isEmpty() ? new Value[] {Numeral.ZERO} : values.toArray(new Value[0]);
        features.append(new PropertyValue(property, given, isPrivate, name.position()));
        checkCount(name.position());
    }

    private void checkCount(int position) {
        parsing.checkSize(features.properties().size(), MAX_PROPERTIES, "properties in one object", position);
    }

    /** A name that is new becomes an individual property. */
    private Property propertyNamed(Token name, boolean isPrivate) {
        Symbol symbol = parsing.names.use(name);
        if (symbol.kind() != Symbol.Kind.PROPERTY && symbol.kind() != Symbol.Kind.INDIVIDUAL_PROPERTY) {
            if (!parsing.names.checkUndefined(symbol, name.position(), "the new property")) {
                throw parsing.abandonSilently();
            }
            Property created = world.addIndividualProperty(name.word().text());
            symbol.define(Symbol.Kind.INDIVIDUAL_PROPERTY, Numeral.of(created.number()), name.position());
        } else if (isPrivate && symbol.kind() == Symbol.Kind.PROPERTY) {
            parsing.report(
                    Problem.SYNTAX,
                    name.position(),
                    "Every object shares the common property \"" + name
                            + "\", so it cannot be private: move it to 'with'");
        }
        return world.property(((Numeral) symbol.meaning()).value());
    }

    /** {@code value = "[" definition | CONSTANT} */
    private Value value(Token propertyName, Property property, boolean isFirst) {
        Token first = tokens.peek();
        if (tokens.take(TokenKind.OPEN_BRACKET)) {
            String owner = object.name() != null ? object.name() : "nameless_obj__" + object.number();
            Routine routine = parsing.program.addRoutine(owner + (object.isClass() ? "::" : ".") + propertyName);
            routine.define(routines.parse(first.position(), true));
            return routine;
        }
        boolean isName = property.number() == Property.NAME;
        if (isName) {
            checkIsOneWord(first);
        }
        if (isName && first.is(TokenKind.STRING)) {
            return parsing.literals.dictionaryWord(tokens.next().text(), DictionaryWord.NOUN, first.position());
        }
        Value value = expressions.constant(Context.LIST);
        if (!isFirst
                && first.is(TokenKind.WORD)
                && value instanceof Symbol symbol
                && symbol.kind() == Symbol.Kind.PROPERTY) {
            String message = "\"" + symbol + "\" is read as another value of \"" + propertyName
                    + "\": put ',' before it to begin a new property";
            parsing.report(Problem.MISSING_COMMA, first.position(), message);
        } else if (isName) {
            checkIsWord(Constants.known(value), first);
        }
        return value;
    }

    private void checkIsOneWord(Token written) {
        String words = written.text().strip();
        if (words.contains(" ") && !parsing.fileAt(written.position()).isSystem()) {
            parsing.report(
                    Problem.WRONG_TYPE,
                    written.position(),
                    "The player can never type " + written + " as a name: it has a space in it",
                    Note.of("quote each word by itself: '" + String.join("' '", words.split(" +")) + "'"));
        }
    }

    private void checkIsWord(Expr name, Token written) {
        if (name instanceof DictionaryWord || name instanceof ForwardReference) {
            return;
        }
        boolean isCharacter = written.is(TokenKind.QUOTED);
        String message = "The player can never type " + written + " as a name: it is "
                + (isCharacter ? "a character" : "not a dictionary word");
        String advice = isCharacter ? "write '" + written.text() + "//' for the word" : "put words in single quotes";
        parsing.report(Problem.WRONG_TYPE, written.position(), message, Note.of(advice));
    }

    private void checkLength(PropertyValue value) {
        boolean common = value.property().isCommon();
        int limit = common ? parsing.limits.commonPropertyWords() : parsing.limits.individualPropertyWords();
        if (value.values().length > limit) {
            String what = value.property().number() == Property.CLASSES
                    ? "The list of classes"
                    : "Property \"" + value.property() + '"';
            String message = what + " has " + value.values().length
                    + " values, inherited ones included, but this machine allows only " + limit;
            parsing.report(Problem.MACHINE_LIMIT, Math.max(value.position(), object.position()), message);
        }
    }
}
