package inform.parser.directive;

import inform.lexer.Keyword;
import inform.lexer.Token;
import inform.lexer.TokenKind;
import inform.model.GameObject;
import inform.model.PropertyValue;
import inform.model.Symbol;
import inform.model.Text;
import inform.model.World;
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

/** The headers of objects and classes: their names, and their places in the tree. */
final class ObjectDirectives {
    private static final int MAX_SPARE_MEMBERS = 10_000;

    // A short source can ask for any number of objects and inherited values, so these keep its cost in bounds.
    private static final int MAX_OBJECTS = 250_000;
    private static final int MAX_PROPERTY_VALUES = 4_000_000;

    private final Parsing parsing;
    private final TokenStream tokens;
    private final ExpressionParser expressions;
    private final RoutineParser routines;
    private final World world;

    ObjectDirectives(Parsing parsing, ExpressionParser expressions, RoutineParser routines) {
        this.parsing = parsing;
        this.tokens = parsing.tokens;
        this.expressions = expressions;
        this.routines = routines;
        this.world = parsing.program.world();
    }

    /**
     * An object declared with {@code Object}, {@code Nearby} (which counts as one arrow) or the name of its class.
     *
     * <pre>{@code
     * object = ( "Object" | "Nearby" | NAME ) "->"* NAME? STRING? NAME? objectBody
     * }</pre>
     */
    void object(Token directive, @Nullable GameObject type, int impliedArrows) {
        int position = directive.position();
        int arrows = impliedArrows;
        while (tokens.take(TokenKind.ARROW)) {
            arrows++;
        }
        Token name = atName() ? tokens.next() : null;
        Text shortName = tokens.at(TokenKind.STRING)
                ? parsing.literals.text(tokens.next(), Text.Use.OBJECT_NAME)
                : nameText(
                        "("
                                + (name != null
                                        ? parsing.names.symbol(name)
                                        : world.objects().size() + 1) + ")",
                        position);
        GameObject parent = parent(arrows, position);
        GameObject object = world.addObject(name == null ? null : name.word().text(), shortName, position);
        checkObjectCount(position);
        if (name != null) {
            parsing.names.define(name, Symbol.Kind.OBJECT, object);
        }
        if (parent != null) {
            parent.adopt(object);
        }
        parsing.carried.generations.add(object);
        new ObjectBody(parsing, expressions, routines, object).read(type);
        countValues(object);
    }

    private boolean atName() {
        return tokens.at(TokenKind.WORD)
                && !ObjectBody.isSegmentMarker(tokens.peek())
                && !parsing.landmarks.atDirective();
    }

    /** {@code Class}, unless all in lower case or followed by classes, is the metaclass and not a segment. */
    private boolean atClassAsParent() {
        Token word = tokens.peek();
        if (word.keywordInAnyCase() != Keyword.CLASS || word.keyword() == Keyword.CLASS) {
            return false;
        }
        Token after = tokens.peek(1);
        return after.is(TokenKind.SEMICOLON) || after.is(TokenKind.COMMA) || ObjectBody.isSegmentMarker(after);
    }

    private Text nameText(String name, int position) {
        Text text = Text.of(name, Text.Use.OBJECT_NAME, position);
        parsing.program.addText(text);
        return text;
    }

    private @Nullable GameObject parent(int arrows, int position) {
        if (!atName() && !(arrows == 0 && atClassAsParent())) {
            return arrows == 0 ? null : parentByArrows(arrows, position);
        }
        Token name = tokens.next();
        Symbol symbol = parsing.names.use(name);
        if (symbol.kind() != Symbol.Kind.OBJECT && symbol.kind() != Symbol.Kind.CLASS) {
            String message = "Expected the name of an object already declared, as the parent, but found " + name;
            if (!tokens.at(TokenKind.SEMICOLON)
                    && !tokens.at(TokenKind.COMMA)
                    && !ObjectBody.isSegmentMarker(tokens.peek())) {
                message = "Expected 'with', 'has' or the name of the parent but found " + name;
            }
            if (!symbol.isExcused()) {
                parsing.report(Problem.UNDEFINED_NAME, name.position(), message, suggestParent(name));
            }
            tokens.excuseNext();
        } else if (arrows > 0) {
            parsing.report(
                    Problem.SYNTAX,
                    name.position(),
                    "This object is placed twice: keep either the parent's name, or the arrows or 'Nearby'");
        }
        return symbol.meaning() instanceof GameObject parent ? parent : null;
    }

    private Note[] suggestParent(Token unknown) {
        List<String> candidates = new ArrayList<>(List.of("with", "has"));
        for (GameObject object : world.objects()) {
            candidates.add(object.toString());
        }
        return Suggestions.didYouMean(unknown.toString(), candidates);
    }

    /** With n arrows, the parent is the latest object that has n - 1 ancestors. */
    private @Nullable GameObject parentByArrows(int arrows, int position) {
        GameObject parent = parsing.carried.generations.latestAt(arrows - 1);
        if (parent == null) {
            String wanted = arrows == 1 ? "at the top of the tree" : "at depth " + (arrows - 1);
            String message = "The arrows ask for a parent " + wanted + ", and no object so far is there";
            parsing.report(Problem.SYNTAX, position, message, Note.of("drop an arrow, or name the parent instead"));
        }
        return parent;
    }

    /** {@code class = "Class" NAME ( "(" CONSTANT ")" )? objectBody} */
    void declareClass() {
        Token name = tokens.expect(TokenKind.WORD, "a new class's name");
        int position = name.position();
        GameObject type = world.addClass(name.word().text(), position);
        parsing.program.addText(type.shortName());
        parsing.names.define(name, Symbol.Kind.CLASS, type);
        checkObjectCount(position);
        parsing.checkLimit(
                world.classes().size(),
                parsing.limits.classes(),
                "classes",
                position,
                "merge some, or compile to Glulx");
        int members = tokens.take(TokenKind.OPEN_PAREN) ? spareMembers() : -1;
        new ObjectBody(parsing, expressions, routines, type).read(null);
        countValues(type);
        // One more than was asked for: the veneer copies from it to make the others as good as new.
        for (int number = 1; number <= members + 1; number++) {
            GameObject spare = world.addObject(null, nameText(name + "_" + number, position), position);
            checkObjectCount(position);
            spare.features().attributes().or(type.features().attributes());
            world.inheritProperties(spare, List.of(type));
            type.adopt(spare);
            parsing.carried.generations.add(spare);
            countValues(spare);
        }
    }

    private int spareMembers() {
        int position = tokens.peek().position();
        int count = expressions.number(Context.CONSTANT, "The number of objects that can be created");
        if (count < 0 || count > MAX_SPARE_MEMBERS) {
            throw parsing.abandon(
                    Problem.COMPILER_LIMIT,
                    position,
                    "A class can keep from 0 to " + MAX_SPARE_MEMBERS + " spare members for 'create', not " + count);
        }
        tokens.expect(TokenKind.CLOSE_PAREN);
        return count;
    }

    private void checkObjectCount(int position) {
        String advice = "classes count too; a later Z-machine version or Glulx has room for more";
        parsing.checkLimit(world.objects().size(), parsing.limits.objects(), "objects", position, advice);
        parsing.checkSize(world.objects().size(), MAX_OBJECTS, "objects in a program", position);
    }

    private void countValues(GameObject object) {
        for (PropertyValue value : object.features().properties()) {
            parsing.carried.propertyValues += value.values().length;
        }
        parsing.checkSize(
                parsing.carried.propertyValues,
                MAX_PROPERTY_VALUES,
                "property values, inherited ones included",
                object.position());
    }
}
