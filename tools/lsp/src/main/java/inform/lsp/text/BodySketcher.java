package inform.lsp.text;

import inform.lexer.Keyword;
import inform.lexer.TokenKind;
import java.util.ArrayList;
import java.util.List;

/** Sketches one routine. It needs to know where each statement begins, but not how statements nest. */
final class BodySketcher {
    /** Kinds of statement in which some words are read in a way of their own. */
    private enum Manner {
        PLAIN,
        PRINT,
        GIVE,
        ASSEMBLY
    }

    private final Pen pen;
    private final Tokens tokens;
    private final boolean named;
    private final List<Integer> locals = new ArrayList<>();
    private final List<Integer> labels = new ArrayList<>();
    private int headerEnd;

    BodySketcher(Pen pen, boolean named) {
        this.pen = pen;
        this.tokens = pen.tokens;
        this.named = named;
    }

    Body sketch() {
        int first = pen.at;
        header();
        headerEnd = pen.previous;
        while (!pen.is(TokenKind.END) && !pen.take(TokenKind.CLOSE_BRACKET) && !pen.atLandmark()) {
            if (!pen.is(TokenKind.OPEN_BRACKET)) {
                statement();
            } else if (pen.isAlternativeTo(first)) {
                header();
            } else {
                break;
            }
        }
        return new Body(first, pen.previous, locals, labels);
    }

    int headerEnd() {
        return headerEnd;
    }

    private void header() {
        pen.braces = 0;
        pen.pass();
        if (named && pen.is(TokenKind.WORD)) {
            pen.mark(Role.NEW_NAME);
        }
        pen.take(TokenKind.STAR);
        while (pen.is(TokenKind.WORD)) {
            locals.add(pen.mark(Role.NEW_LOCAL));
        }
        pen.take(TokenKind.SEMICOLON);
    }

    private void statement() {
        switch (pen.kind()) {
            case OPEN_BRACE, CLOSE_BRACE -> {
                pen.braces = Math.max(0, pen.braces + (pen.is(TokenKind.OPEN_BRACE) ? 1 : -1));
                pen.pass();
            }
            case DOT -> {
                pen.pass();
                if (pen.is(TokenKind.WORD)) {
                    labels.add(pen.mark(Role.NEW_LABEL));
                }
            }
            case AT -> assembly();
            case LESS -> {
                pen.pass();
                pen.take(TokenKind.LESS);
                markIfWord(Role.ACTION);
                rest(Manner.PLAIN);
            }
            case STRING -> rest(Manner.PRINT);
            case WORD -> beginningWithWord();
            default -> rest(Manner.PLAIN);
        }
    }

    private void beginningWithWord() {
        Keyword keyword = tokens.keyword(pen.at);
        if (keyword == Keyword.DEFAULT && tokens.is(pen.at + 1, TokenKind.COLON)) {
            pen.pass();
        } else if (pen.braces == 0 && !keyword.isStatement() && atActionCase()) {
            while (pen.is(TokenKind.WORD) || pen.is(TokenKind.COMMA)) {
                pen.mark(Role.ACTION);
            }
        } else if (isLocal(pen.at) || !keyword.isStatement()) {
            Role role = role(Manner.PLAIN);
            pen.mark(role == Role.VALUE ? Role.STATEMENT : role);
            rest(Manner.PLAIN);
        } else {
            pen.pass();
            after(keyword);
        }
    }

    /** A list that is still being typed has no colon yet. */
    private boolean atActionCase() {
        int last = pen.at;
        while (tokens.is(last + 1, TokenKind.COMMA) && tokens.is(last + 2, TokenKind.WORD)) {
            last += 2;
        }
        return tokens.is(last + 1, TokenKind.COLON) || last > pen.at && tokens.is(last + 1, TokenKind.END);
    }

    private void after(Keyword statement) {
        switch (statement) {
            case IF, WHILE, FOR, OBJECTLOOP, SWITCH, UNTIL -> condition();
            case ELSE, DO -> {}
            case JUMP, SAVE, RESTORE -> markIfWord(Role.LABEL);
            case STYLE, FONT -> markIfWord(Role.NONE);
            case PRINT, PRINT_RET -> rest(Manner.PRINT);
            case GIVE -> {
                if (pen.is(TokenKind.WORD)) {
                    pen.mark(role(Manner.PLAIN));
                }
                rest(Manner.GIVE);
            }
            default -> rest(Manner.PLAIN);
        }
    }

    private void markIfWord(Role role) {
        if (pen.is(TokenKind.WORD)) {
            pen.mark(role);
        }
    }

    private void assembly() {
        pen.pass();
        boolean jumps = tokens.word(pen.at).equals("jump");
        markIfWord(Role.OPCODE);
        if (jumps) {
            markIfWord(Role.LABEL);
        }
        rest(Manner.ASSEMBLY);
    }

    private void condition() {
        int depth = 0;
        while ((depth > 0 || pen.is(TokenKind.OPEN_PAREN)) && !atBoundary()) {
            depth += nesting();
            pen.mark(role(Manner.PLAIN));
            if (depth == 0) {
                return;
            }
        }
    }

    /** Passes the rest of a statement, or of a case up to its colon. */
    private void rest(Manner manner) {
        int depth = 0;
        boolean indirect = false;
        while (indirect || !atBoundary() || manner == Manner.ASSEMBLY && atIndirectOperand()) {
            if (pen.take(TokenKind.SEMICOLON) || depth <= 0 && pen.take(TokenKind.COLON) || pen.is(TokenKind.END)) {
                return;
            }
            indirect = pen.is(TokenKind.OPEN_BRACKET) || indirect && !pen.is(TokenKind.CLOSE_BRACKET);
            depth += nesting();
            pen.mark(role(manner == Manner.GIVE && depth > 0 ? Manner.PLAIN : manner));
        }
    }

    private boolean atIndirectOperand() {
        return pen.is(TokenKind.OPEN_BRACKET) && tokens.is(pen.at + 2, TokenKind.CLOSE_BRACKET);
    }

    private int nesting() {
        return pen.is(TokenKind.OPEN_PAREN) ? 1 : pen.is(TokenKind.CLOSE_PAREN) ? -1 : 0;
    }

    private boolean atBoundary() {
        return switch (pen.kind()) {
            case END, OPEN_BRACE, CLOSE_BRACE, OPEN_BRACKET, CLOSE_BRACKET -> true;
            default -> pen.atLandmark();
        };
    }

    private Role role(Manner manner) {
        if (!pen.is(TokenKind.WORD)) {
            return Role.NONE;
        }
        Keyword keyword = tokens.keyword(pen.at);
        boolean atPrintRule = manner == Manner.PRINT && atPrintRule();
        if (manner == Manner.ASSEMBLY && atBranch()) {
            return keyword == Keyword.RTRUE || keyword == Keyword.RFALSE ? Role.NONE : Role.LABEL;
        } else if (manner == Manner.ASSEMBLY && keyword == Keyword.SP
                || atPrintRule && Vocabulary.PRINT_RULES.contains(tokens.word(pen.at))) {
            return Role.NONE;
        }
        Role role = pen.operandRole(pen.previous, pen.at);
        if (role != Role.SYSTEM_CONSTANT && isLocal(pen.at)) {
            return Role.LOCAL;
        } else if (keyword == Keyword.TO || (keyword == Keyword.FROM || keyword == Keyword.NEAR) && followsOperand()) {
            return Role.NONE;
        } else if (role != Role.VALUE) {
            return role;
        }
        return atPrintRule ? Role.PRINT_RULE : manner == Manner.GIVE ? Role.ATTRIBUTE : role;
    }

    private boolean followsOperand() {
        return pen.roles[pen.previous] != null && pen.roles[pen.previous] != Role.NONE;
    }

    private boolean atBranch() {
        int before = tokens.is(pen.previous, TokenKind.TILDE) ? pen.previous - 1 : pen.previous;
        return tokens.is(before, TokenKind.QUESTION);
    }

    private boolean atPrintRule() {
        Keyword before = tokens.keyword(pen.at - 2);
        boolean beginsItem =
                tokens.is(pen.at - 2, TokenKind.COMMA) || before == Keyword.PRINT || before == Keyword.PRINT_RET;
        boolean hasValue = tokens.is(pen.at + 1, TokenKind.CLOSE_PAREN)
                && !tokens.is(pen.at + 2, TokenKind.COMMA)
                && !tokens.is(pen.at + 2, TokenKind.SEMICOLON);
        return beginsItem
                && tokens.is(pen.at - 1, TokenKind.OPEN_PAREN)
                && (hasValue || tokens.is(pen.at + 1, TokenKind.END));
    }

    private boolean isLocal(int token) {
        String word = tokens.word(token);
        for (int local : locals) {
            if (tokens.word(local).equalsIgnoreCase(word)) {
                return true;
            }
        }
        return false;
    }
}
