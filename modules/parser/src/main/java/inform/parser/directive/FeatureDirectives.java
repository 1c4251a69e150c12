package inform.parser.directive;

import inform.lexer.Keyword;
import inform.lexer.Token;
import inform.lexer.TokenKind;
import inform.model.Numeral;
import inform.model.Property;
import inform.model.Symbol;
import inform.model.World;
import inform.parser.core.Parsing;
import inform.parser.core.TokenStream;
import inform.parser.expression.Context;
import inform.parser.expression.ExpressionParser;
import inform.source.Note;
import inform.source.Problem;

/** The {@code Attribute} and {@code Property} directives. */
final class FeatureDirectives {
    private final Parsing parsing;
    private final TokenStream tokens;
    private final ExpressionParser expressions;
    private final World world;

    FeatureDirectives(Parsing parsing, ExpressionParser expressions) {
        this.parsing = parsing;
        this.tokens = parsing.tokens;
        this.expressions = expressions;
        this.world = parsing.program.world();
    }

    /** {@code attribute = "Attribute" NAME ( "alias" NAME )?} */
    void attribute() {
        Token name = tokens.expect(TokenKind.WORD, "a new attribute's name");
        int number;
        if (tokens.takeInAnyCase(Keyword.ALIAS)) {
            number = aliased(Symbol.Kind.ATTRIBUTE, "an existing attribute's name");
            world.addAttributeAlias(number, name.word().text());
        } else {
            number = world.addAttribute(name.word().text());
            String advice = "reuse one with 'alias', or use a property; in Glulx, raise $NUM_ATTR_BYTES";
            parsing.checkLimit(number + 1, parsing.target.attributeCount(), "attributes", name.position(), advice);
        }
        parsing.names.define(name, Symbol.Kind.ATTRIBUTE, Numeral.of(number));
    }

    /** Reads the name after {@code alias}, and returns its number. */
    private int aliased(Symbol.Kind kind, String description) {
        Symbol original = tokens.at(TokenKind.WORD) ? parsing.names.symbol(tokens.peek()) : null;
        if (original == null || original.kind() != kind) {
            throw tokens.expected(description);
        }
        tokens.next();
        return ((Numeral) original.meaning()).value();
    }

    /** {@code property = "Property" ( "additive" | "individual" | "long" )* NAME ( "alias" NAME | CONSTANT )?} */
    void property() {
        boolean additive = false;
        boolean individual = false;
        while (atQualifier(additive, individual)) {
            Token qualifier = tokens.next();
            additive |= qualifier.keywordInAnyCase() == Keyword.ADDITIVE;
            individual |= qualifier.keywordInAnyCase() == Keyword.INDIVIDUAL;
            if (qualifier.keywordInAnyCase() == Keyword.LONG) {
                parsing.report(
                        Problem.OBSOLETE,
                        qualifier.position(),
                        "'long' makes no difference to a property: leave it out");
            }
        }
        Token name = tokens.expect(TokenKind.WORD, "a new property's name");
        if (individual) {
            individualProperty(name, additive);
        } else if (tokens.takeInAnyCase(Keyword.ALIAS)) {
            if (additive) {
                throw parsing.abandon(
                        Problem.SYNTAX,
                        name.position(),
                        "An alias takes after its original: put 'additive' on that instead");
            }
            name(name, world.property(aliased(Symbol.Kind.PROPERTY, "an existing common property's name")));
        } else {
            commonProperty(name, additive);
        }
    }

    /** A qualifier may also be the property's name, if no other name follows it. */
    private boolean atQualifier(boolean additive, boolean individual) {
        Keyword keyword = tokens.peek().keywordInAnyCase();
        boolean possible = keyword == Keyword.LONG
                || keyword == Keyword.ADDITIVE && !additive
                || keyword == Keyword.INDIVIDUAL && !individual;
        return possible && tokens.peek(1).is(TokenKind.WORD) && tokens.peek(1).keywordInAnyCase() != Keyword.ALIAS;
    }

    private void individualProperty(Token name, boolean additive) {
        if (additive || !tokens.at(TokenKind.SEMICOLON)) {
            String message = "An individual property cannot be additive, have a default value or be an alias";
            throw parsing.abandon(Problem.SYNTAX, name.position(), message);
        }
        Property property = world.addIndividualProperty(name.word().text());
        parsing.names.define(name, Symbol.Kind.INDIVIDUAL_PROPERTY, Numeral.of(property.number()));
    }

    private void commonProperty(Token name, boolean additive) {
        int limit = parsing.target.highestCommonProperty();
        if (world.commonProperties().size() >= limit) {
            String message = "All " + limit + " common properties are already declared, 3 of them by the compiler";
            Note advice = Note.of("leave it undeclared, as an individual property; in Glulx, raise $INDIV_PROP_START");
            throw parsing.abandon(Problem.MACHINE_LIMIT, name.position(), message, advice);
        }
        Property property = world.addCommonProperty(additive);
        name(name, property);
        if (!tokens.at(TokenKind.SEMICOLON)) {
            property.setDefaultValue(expressions.constant(Context.CONSTANT));
        }
    }

    private void name(Token name, Property property) {
        property.addName(name.word().text());
        parsing.names.define(name, Symbol.Kind.PROPERTY, Numeral.of(property.number()));
    }
}
