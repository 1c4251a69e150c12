package inform.parser.check;

import inform.source.Diagnostic;
import inform.source.Problem;
import inform.source.SourceFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Explains the errors that come of speech marks inside a string, as in {@code "He said "hi" to me."}. */
final class InnerQuotes {
    static final String MESSAGE = "A double quote ends the string here: for a quotation mark, write ~";

    /** How far before an error, in bytes, its string may begin. */
    private static final int REACH = 2000;

    /**
     * A string, some quotations with text between them, and an end that a string could have. What follows a quotation
     * must not look like the end of a statement or a property, or this would also match a string that lacks a quote.
     */
    private static final Pattern QUOTATION = Pattern.compile("(?<![^\\s(,:;])\"(?:[^\"]*[\\s^(\\\\-])?"
            + "(\"(?=[\\w'.@])[^\"]*[^\"\\s]\")"
            + "(?:(?![,;][ \\t]*[\\r\\n])[^\"]*[\\s^(\\\\-]\"(?=[\\w'.@])[^\"]*[^\"\\s]\"){0,20}?"
            + "(?![,;][ \\t]*[\\r\\n])[^\"]*\"(?=\\s*[,;]|[ \\t]*[\\r\\n])");

    private InnerQuotes() {}

    static void check(Findings findings) {
        for (Diagnostic error : findings.errors()) {
            if (findings.holds(error) && !findings.isInLibrary(error)) {
                check(findings, error);
            }
            if (findings.holds(error) && error.message().startsWith("A double quote seems to be missing from")) {
                // Text has been read as code since then.
                findings.drop(
                        each -> each.position() > error.position() && findings.fileOf(each) == findings.fileOf(error),
                        error);
            }
        }
    }

    private static void check(Findings findings, Diagnostic error) {
        SourceFile file = findings.fileOf(error);
        String code = findings.codeOf(file);
        int offset = error.position() - file.base();
        // A '!' in the quotation would pass for a comment, so the pattern is given the text as it is.
        Matcher match = QUOTATION.matcher(findings.textOf(file)).useTransparentBounds(true);
        boolean opens = true;
        for (int quote = code.indexOf('"'); quote >= 0 && quote <= offset; quote = code.indexOf('"', quote + 1)) {
            boolean isCharacter = quote > 0 && code.startsWith("'\"'", quote - 1) && opens;
            if (opens
                    && !isCharacter
                    && quote > offset - REACH
                    && match.region(quote, Math.min(code.length(), offset + REACH))
                            .lookingAt()
                    && offset < match.end()) {
                explain(findings, file, match);
                return;
            }
            opens = isCharacter || !opens;
        }
    }

    private static void explain(Findings findings, SourceFile file, Matcher match) {
        int start = file.base() + match.start();
        int end = file.base() + match.end();
        String quoted = file.decode(match.start(1) + 1, match.end(1) - 1)
                .replaceAll("\\s+", " ")
                .replace("\\", "");
        findings.replace(
                each -> each.position() >= start && each.position() < end,
                findings.error(
                        Problem.SYNTAX,
                        file.base() + match.start(1),
                        MESSAGE,
                        Findings.note("like this: ~" + quoted + "~")));
    }
}
