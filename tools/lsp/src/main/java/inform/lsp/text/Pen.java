package inform.lsp.text;

import inform.lexer.Keyword;
import inform.lexer.TokenKind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Moves through a file's tokens and marks their roles. It steps over {@code #Ifdef} and its kin, into every arm. */
final class Pen {
    private record OpenConditional(int directive, int arm, int braces) {}

    final Tokens tokens;
    final @Nullable Role[] roles;
    final List<Sketch.Branch> branches = new ArrayList<>();
    private final Deque<OpenConditional> open = new ArrayDeque<>();

    /** The next token, and the last that was passed. */
    int at;

    int previous = -1;

    /** How many braces are open in the present routine. */
    int braces;

    Pen(Tokens tokens) {
        this.tokens = tokens;
        this.roles = new Role[tokens.count()];
        skipConditionals();
    }

    TokenKind kind() {
        return tokens.kind(at);
    }

    boolean is(TokenKind kind) {
        return kind() == kind;
    }

    Keyword keyword() {
        return tokens.keywordInAnyCase(at);
    }

    /** Passes a token, which has this role if it is a word, and returns its number. */
    int mark(Role role) {
        if (is(TokenKind.WORD)) {
            roles[at] = role;
        }
        return pass();
    }

    int pass() {
        if (!is(TokenKind.END)) {
            previous = at++;
            skipConditionals();
        }
        return previous;
    }

    boolean take(TokenKind kind) {
        boolean found = is(kind);
        if (found) {
            pass();
        }
        return found;
    }

    /** Passes a token of an expression that has no locals. */
    void operand() {
        mark(operandRole(previous, at));
    }

    Role operandRole(int before, int token) {
        Keyword keyword = tokens.keyword(token);
        if (keyword.isOperator()
                || keyword.compareTo(Keyword.CHILD) >= 0 && tokens.is(token + 1, TokenKind.OPEN_PAREN)) {
            return Role.NONE;
        }
        return switch (tokens.kind(before)) {
            case DOT, DOT_AMPERSAND, DOT_HASH, DOUBLE_COLON -> Role.PROPERTY;
            case HASH -> Role.SYSTEM_CONSTANT;
            default ->
                switch (tokens.keyword(before)) {
                    case HAS, HASNT -> Role.ATTRIBUTE;
                    case PROVIDES -> Role.PROPERTY;
                    case OFCLASS -> Role.CLASS;
                    default -> Role.VALUE;
                };
        };
    }

    /** Whether a line such as {@code Object lamp} comes next, which shows that what came before was left unfinished. */
    boolean atLandmark() {
        return switch (keyword()) {
            case OBJECT, CLASS, CONSTANT, GLOBAL, ARRAY, ATTRIBUTE, PROPERTY, VERB, EXTEND, INCLUDE ->
                tokens.keyword(at) == Keyword.NONE && tokens.isAtMargin(at) && beginsHeader(at + 1);
            default -> false;
        };
    }

    private boolean beginsHeader(int token) {
        return switch (tokens.kind(token)) {
            case WORD -> !tokens.keyword(token).isOperator();
            case ARROW, STRING, QUOTED -> true;
            default -> false;
        };
    }

    /** Whether this is the second arm of a conditional whose first arm holds a token. */
    boolean isAlternativeTo(int token) {
        for (OpenConditional conditional : open) {
            if (conditional.directive() < token && token < conditional.arm()) {
                return true;
            }
        }
        return false;
    }

    /** Outside routines and objects, a conditional needs no {@code #}. */
    boolean takeBareConditional() {
        if (!isConditional(keyword())) {
            return false;
        }
        conditional();
        skipConditionals();
        return true;
    }

    private void skipConditionals() {
        while (is(TokenKind.HASH) && isConditional(tokens.keywordInAnyCase(at + 1))) {
            at++;
            conditional();
        }
    }

    private static boolean isConditional(Keyword keyword) {
        return switch (keyword) {
            case IFDEF, IFNDEF, IFTRUE, IFFALSE, IFV3, IFV5, IFNOT, ENDIF, MESSAGE, ORIGSOURCE, TRACE -> true;
            default -> false;
        };
    }

    private void conditional() {
        boolean hasNames = false;
        switch (keyword()) {
            case IFNOT, ENDIF -> endArm();
            case MESSAGE, ORIGSOURCE, TRACE -> {}
            default -> {
                open.push(new OpenConditional(at, at, braces));
                hasNames = true;
            }
        }
        for (at++; !is(TokenKind.SEMICOLON) && !is(TokenKind.END) && !is(TokenKind.OPEN_BRACKET); at++) {
            if (hasNames && is(TokenKind.WORD)) {
                roles[at] = operandRole(at - 1, at);
            }
        }
        at += is(TokenKind.SEMICOLON) ? 1 : 0;
    }

    private void endArm() {
        OpenConditional conditional = open.poll();
        if (conditional != null) {
            branches.add(new Sketch.Branch(conditional.arm(), at));
            if (keyword() == Keyword.IFNOT) {
                braces = conditional.braces();
                open.push(new OpenConditional(conditional.directive(), at, braces));
            }
        }
    }
}
