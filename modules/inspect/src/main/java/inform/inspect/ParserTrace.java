package inform.inspect;

import inform.inspect.text.ExpressionRows;
import inform.inspect.text.Row;
import inform.inspect.text.Tokens;
import inform.inspect.text.Words;
import inform.lexer.Keyword;
import inform.lexer.Token;
import inform.lexer.TokenKind;
import inform.model.tree.Expr;
import inform.source.SourceMap;
import inform.spi.CompileContext;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;

/** Prints tokens and expressions as the parser meets them. Nothing in the veneer is shown. */
public final class ParserTrace {
    /** The token level at which their use is shown, and so those that conditional compilation skips. */
    private static final int USES = 3;

    private final SourceMap sources;
    private final PrintWriter out;

    /** Prepares to print to the compile's listing. */
    public ParserTrace(CompileContext context) {
        this.sources = context.sources();
        this.out = context.out();
    }

    /** Level 1 prints the token, 2 its place and kind, and 3 also what the parser may make of it. */
    public void token(Token token, boolean skipped, int level) {
        if (token.is(TokenKind.END) || isInVeneer(token.position()) || skipped && level < USES) {
            return;
        }
        String remark = level < USES
                ? ""
                : skipped ? "  (skipped)" : token.keywordInAnyCase() != Keyword.NONE ? "  (may be a keyword)" : "";
        out.println(level == 1 ? token.toString() : Tokens.describe(token, sources) + remark);
    }

    /** Level 1 prints the tree, 2 the kind of each leaf, and 3 also the values of names. */
    public void expression(Expr expr, int position, List<String> locals, int level) {
        if (isInVeneer(position)) {
            return;
        }
        ExpressionRows.Detail[] details = ExpressionRows.Detail.values();
        List<Row> rows = new ArrayList<>();
        new ExpressionRows(rows, locals, details[Math.min(level, details.length) - 1]).add(expr, 1, position);
        out.println("Expression at " + Words.place(position, sources) + ":");
        rows.forEach(row -> out.println(row.indented()));
    }

    private boolean isInVeneer(int position) {
        return position != SourceMap.NOWHERE && sources.fileAt(position).isVeneer();
    }
}
