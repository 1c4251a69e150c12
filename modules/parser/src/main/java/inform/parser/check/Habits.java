package inform.parser.check;

import inform.source.Diagnostic;
import inform.source.Location;
import inform.source.Problem;
import inform.source.SourceFile;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Says how Inform writes what a newcomer has written as in English, or as in another language. */
final class Habits {
    private static final int LONGEST_CONTEXT = 200;

    /** Stands in a line for the place of the error. */
    private static final String HERE = "§";

    /**
     * One habit.
     *
     * @param opening how the parser's message begins
     * @param line a pattern for the line, with {@link #HERE} in it
     * @param advice in which {@code $1} and the like stand for the pattern's groups
     */
    private record Habit(String opening, String line, String advice) {}

    private static final String NO_CASE = "This case is not directly inside";
    private static final String NO_DIRECTIVE = "Expected a directive";
    private static final List<Habit> HABITS = List.of(
            new Habit(
                    "Expected",
                    "§/[/*]|/§[/*]|^\\s*#\\s+§",
                    "a comment begins with '!', and runs to the end of its line"),
            new Habit("Expected an operator", "§and\\b", "write '&&' for 'and'"),
            new Habit("Expected an operator", "\\bhas\\s+not\\s+§", "write 'hasnt' for 'has not'"),
            new Habit("Expected an operator", "§not\\s+in\\b", "write 'notin' for 'not in'"),
            new Habit("Expected an operator", "\\bnot\\s+§", "write ~~(...) for 'not'"),
            new Habit(
                    "Expected an operator",
                    "§is\\b",
                    "compare with '==', test an attribute with 'has', or a place with 'in'"),
            new Habit("'", "\\bor\\s+\\w+\\s*§(has|hasnt|in|notin|==|~=)", "to join two tests with 'or', write '||'"),
            new Habit("Expected an expression", "<§>", "write '~=' for '<>'"),
            new Habit("Expected a statement", "§then\\b", "there is no 'then': the statement follows the ')' at once"),
            new Habit("Expected", "\\b(elseif|elsif|elif)\\b.*§", "write 'else if' for '$1'"),
            new Habit("Expected '('", "\\b(if|while|switch)\\s+§", "the condition goes in parentheses: $1 (...)"),
            new Habit(
                    "Expected a statement",
                    "§(var|let|int|local)\\s+(\\w+)",
                    "name a local in the routine's header, as in [ Name $2; and then just assign to it"),
            new Habit("Expected a 'switch' case", "§case\\b", "leave out 'case': a value and a ':' are enough"),
            new Habit(
                    "Expected a local",
                    "\\[\\s*(\\w+)\\s*§\\(",
                    "a header has no parentheses or commas: [ $1 first second;"),
            new Habit(
                    "Expected",
                    "(\\w+)§\\[(\\w+)]",
                    "an entry is $1-->$2 in an array of words, and $1->$2 in one of bytes"),
            new Habit("Expected ',' or ';'", "\"\\s*§\\+", "divide the things to print with ',', not '+'"),
            new Habit("Expected ',' or ';'", "\\bprint.*\"\\s*§[\\w(]", "put ',' between the things to print"),
            new Habit(
                    "Expected a local",
                    "\\w+\\s*§\\[\\s*$",
                    "a routine's header ends with ';' even if it has no locals: write [;"),
            new Habit("Expected 'to'", "\\bmove\\s+(\\w+)\\s+§?(?:in|into|on|onto)\\s+(\\w+)", "write: move $1 to $2;"),
            new Habit(
                    "Expected an expression",
                    "^\\s*(?:with\\s+)?(\\w+)\\s*§([=:])",
                    "leave out the '$2': the value follows \"$1\" at once"),
            new Habit(
                    "Expected an expression",
                    "(?:^|[;:)])\\s*(<<?)\\w[^>]*§;",
                    "close the action that '$1' began, with as many '>'"),
            new Habit("Expected a property's name", "'\\s*,\\s*§'", "the words of a name have no commas between them"),
            new Habit(
                    "This word has no closing",
                    "'(\\w+)'(\\w+)'.*§|'(\\w+)'(\\w+)§'",
                    "an apostrophe in a word is written ^, as in '$1$3^$2$4'"),
            new Habit(NO_CASE, "§##(\\w+)\\s*[:,]", "in a case, an action has no '##': write $1"),
            new Habit(
                    NO_CASE,
                    "§'(\\w+)'\\s*[:,]",
                    "a case here names an action, such as Take, and not the word that is typed"),
            new Habit(
                    "'or' lists",
                    "^\\s*§(\\w+)\\s+or\\s+(\\w+).*:",
                    "divide the actions of a case with commas: $1, $2"),
            new Habit(
                    "Expected a statement",
                    "^\\s*§([A-Z][a-z]\\w*)\\s*;\\s*\"",
                    "if $1 is an action, follow it with ':' and not ';'"),
            new Habit(
                    "Expected 'with'",
                    "^\\w+[\\s>-]+(\\w+)(?:\\s+§|§-)(\\w+)\\s+\"",
                    "an object's name in the source is one word, such as $1_$2"));

    /** These give way to any guess of the parser's own, such as a misspelling. */
    private static final List<Habit> LAST_RESORTS = List.of(
            new Habit(
                    "Expected the name of an already declared attribute",
                    "§(\\w+)",
                    "declare it above this object: Attribute $1;"),
            new Habit(
                    "Expected the name of an object already",
                    "§(\\w+)",
                    "put this object below the declaration of $1, or move it there in Initialise"),
            new Habit(
                    NO_DIRECTIVE,
                    "^§([A-Z]\\w*)[\\s>-]+\\w+\\s+\"",
                    "begin with 'Object', or first declare the class: Class $1;"),
            new Habit("Expected a file name", "§(\\w+)", "write: Include \"$1\";"),
            new Habit(
                    "'",
                    "(?i)\\bextend\\s+(?:only\\s+)?§",
                    "the library's verbs can be extended only below Include \"Grammar\";"));

    private Habits() {}

    static void check(Findings findings) {
        for (Diagnostic error : findings.errors()) {
            if (findings.holds(error) && !findings.isInLibrary(error)) {
                check(findings, error);
            }
        }
    }

    private static void check(Findings findings, Diagnostic error) {
        String line = lineOf(error, findings.fileOf(error));
        List<Habit> habits = new ArrayList<>(HABITS);
        if (error.notes().isEmpty()) {
            habits.addAll(LAST_RESORTS);
        }
        habits.removeIf(habit -> !error.message().startsWith(habit.opening()));
        for (Habit habit : habits) {
            Matcher match = Pattern.compile(habit.line()).matcher(line);
            if (match.find()) {
                StringBuilder advice = new StringBuilder();
                match.appendReplacement(advice, habit.advice());
                dropEchoes(findings, findings.advise(error, advice.substring(match.start())), match.group());
                return;
            }
        }
    }

    private static String lineOf(Diagnostic error, SourceFile file) {
        int offset = Math.min(error.position() - file.base(), file.length());
        int start = offset;
        while (start > Math.max(0, offset - LONGEST_CONTEXT)
                && file.bytes()[start - 1] != '\n'
                && file.bytes()[start - 1] != '\r') {
            start--;
        }
        return file.decode(start, offset)
                + HERE
                + file.decode(offset, Math.min(file.lineEnd(offset), offset + LONGEST_CONTEXT));
    }

    /** A stray ']' ends the routine early, and a name that was misread is never defined. */
    private static void dropEchoes(Findings findings, Diagnostic error, String habit) {
        List<Diagnostic> errors = findings.errors();
        int next = errors.indexOf(error) + 1;
        Diagnostic following = habit.endsWith("]") && next < errors.size() ? errors.get(next) : null;
        List<String> words = List.of(habit.split("\\W+"));
        findings.drop(
                each -> each == following && each.message().startsWith(NO_DIRECTIVE)
                        || error.problem() == Problem.UNCLOSED_QUOTE && isOnSameLine(each, error)
                        || error.message().startsWith("Expected 'with'")
                                && each.problem() == Problem.UNDEFINED_NAME
                                && words.contains(String.valueOf(Findings.nameIn(each))),
                error);
    }

    private static boolean isOnSameLine(Diagnostic one, Diagnostic other) {
        Location here = one.location();
        Location there = other.location();
        return here != null && there != null && here.file() == there.file() && here.line() == there.line();
    }
}
