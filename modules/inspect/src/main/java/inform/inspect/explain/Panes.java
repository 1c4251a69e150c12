package inform.inspect.explain;

import inform.inspect.text.CodeRows;
import inform.inspect.text.Row;
import inform.inspect.text.Tokens;
import inform.inspect.text.TreeRows;
import inform.inspect.text.Words;
import inform.lexer.Token;
import inform.source.SourceFile;
import inform.source.SourceMap;
import inform.spi.AssemblyLine;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The contents of the page's panes, one for each stage. */
record Panes(Explanation explanation, SourceSpan span, SourceMap sources) {
    /** How many unchanged rows are shown on each side of a change. */
    private static final int CONTEXT = 2;

    Markup source() {
        Markup pane = new Markup(span);
        SourceFile file = span.file();
        if (file == null) {
            return pane.note("The compiler made this routine, so it has no source.");
        }
        for (int line = span.first(); line <= span.last(); line++) {
            pane.onLine(line, "", Markup.element("span", "text", file.lineText(line)));
        }
        return pane;
    }

    Markup tokens() {
        Markup pane = new Markup(span);
        if (!explanation.hasTokens()) {
            return pane.note("Another front end read this routine, with a scanner of its own.");
        }
        Map<Integer, StringBuilder> lines = new LinkedHashMap<>();
        for (Token token : Tokens.of(explanation.routine(), sources)) {
            String kind = Tokens.kindOf(token);
            lines.computeIfAbsent(span.lineOf(token.position()), line -> new StringBuilder())
                    .append("<span class=\"token " + kind + "\" title=\"" + kind + "\">")
                    .append(Markup.escape(token.toString()))
                    .append("</span>");
        }
        lines.forEach((line, tokens) -> pane.onLine(line, "", "<span class=\"tokens\">" + tokens + "</span>"));
        return pane;
    }

    Markup tree() {
        return new Markup(span).rows(TreeRows.of(explanation.routine()));
    }

    Markup lowered() {
        return new Markup(span).rows(explanation.lowered());
    }

    Markup passes() {
        Markup pane = new Markup(span);
        if (explanation.steps().isEmpty()) {
            return pane.note("No pass ran.");
        }
        List<String> idle = new ArrayList<>();
        for (Explanation.Step step : explanation.steps()) {
            if (CodeRows.same(step.before(), step.after())) {
                idle.add(step.pass());
            } else {
                pane.append("<details open><summary>" + Markup.element("b", "pass", step.pass()) + " ");
                pane.append(Markup.escape(step.description()) + "</summary>\n");
                changes(Difference.between(step.before(), step.after()), pane);
                pane.append("</details>\n");
            }
        }
        if (!idle.isEmpty()) {
            pane.note("These passes ran, and left the routine as it was: " + String.join(", ", idle) + ".");
        }
        if (idle.size() < explanation.steps().size() && !explanation.optimised().isEmpty()) {
            pane.append("<details open><summary><b>Result</b> The IR that the back end is given</summary>\n");
            pane.rows(explanation.optimised()).append("</details>\n");
        }
        return pane;
    }

    private static void changes(List<Difference> differences, Markup pane) {
        boolean skipping = false;
        for (int index = 0; index < differences.size(); index++) {
            boolean nearChange =
                    differences
                            .subList(Math.max(0, index - CONTEXT), Math.min(differences.size(), index + CONTEXT + 1))
                            .stream()
                            .anyMatch(each -> each.change() != Difference.Change.KEPT);
            if (nearChange) {
                pane.row(
                        differences.get(index).row(),
                        Words.of(differences.get(index).change()));
            } else if (!skipping) {
                pane.row(new Row(2, "...", SourceMap.NOWHERE), "kept");
            }
            skipping = !nearChange;
        }
    }

    Markup assembly() {
        Markup pane = new Markup(span);
        if (explanation.optimised().isEmpty()) {
            return pane.note("A pass removed the routine: it was never called, or its code now stands elsewhere.");
        } else if (explanation.assembly().isEmpty()) {
            return pane.note("This back end gives no listing of the routine.");
        }
        for (AssemblyLine line : explanation.assembly()) {
            boolean isLabel = line.bytes().length == 0;
            pane.at(
                    isLabel ? SourceMap.NOWHERE : line.position(),
                    "",
                    Markup.element("span", "address", isLabel ? "" : String.format("%05x", line.address()))
                            + Markup.code(isLabel ? 0 : 1, line.text())
                            + Markup.element("span", "bytes", Words.hex(line.bytes())));
        }
        return pane;
    }
}
