package inform.parser.check;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import inform.source.Diagnostic;
import inform.source.Diagnostic.Remark;
import inform.source.Location;
import inform.source.Problem;
import inform.source.Severity;
import inform.source.SourceFile;
import inform.source.SourceMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A failed compile's diagnostics while they are being improved, and the text that they concern. */
final class Findings {
    /** Where a pattern was found. */
    record Sighting(SourceFile file, MatchResult match) {
        int position(int group) {
            return file.base() + match.start(group);
        }
    }

    private final List<Diagnostic> diagnostics;
    private final SourceMap sources;
    private final Map<SourceFile, String> texts = new HashMap<>();
    private final Map<SourceFile, String> code = new HashMap<>();

    Findings(List<Diagnostic> diagnostics, SourceMap sources) {
        this.diagnostics = new ArrayList<>(diagnostics);
        this.sources = sources;
    }

    List<Diagnostic> all() {
        return List.copyOf(diagnostics);
    }

    /** Those that have a place in the source. An error in a pipeline file has a line, but no position. */
    List<Diagnostic> errors() {
        List<Diagnostic> errors = new ArrayList<>();
        for (Diagnostic each : diagnostics) {
            if (each.problem().severity() != Severity.WARNING && each.position() != SourceMap.NOWHERE) {
                errors.add(each);
            }
        }
        return errors;
    }

    boolean holds(Diagnostic diagnostic) {
        return diagnostics.contains(diagnostic);
    }

    SourceMap sources() {
        return sources;
    }

    SourceFile fileOf(Diagnostic diagnostic) {
        return sources.fileAt(diagnostic.position());
    }

    /** Whether a file says {@code System_file}, or is included by one that is in the library. */
    boolean isLibrary(SourceFile file) {
        return !file.isMain()
                && (file.isSystem()
                        || file.includedAt() != SourceMap.NOWHERE && isLibrary(sources.fileAt(file.includedAt())));
    }

    boolean isInLibrary(Diagnostic diagnostic) {
        return diagnostic.location() != null && isLibrary(fileOf(diagnostic));
    }

    /** The file that the author's own {@code Include} named, on the way to a file of the library. */
    SourceFile entryTo(SourceFile file) {
        SourceFile includer = file.includedAt() == SourceMap.NOWHERE ? null : sources.fileAt(file.includedAt());
        return includer != null && isLibrary(includer) ? entryTo(includer) : file;
    }

    List<SourceFile> files(boolean ofLibrary) {
        return sources.files().stream()
                .filter(file -> file.isProgram() && isLibrary(file) == ofLibrary)
                .toList();
    }

    /** The matches of a pattern, in any letter case and outside comments, in the author's files or the library's. */
    List<Sighting> search(String regex, boolean inLibrary) {
        Pattern pattern = Pattern.compile(regex, Pattern.CASE_INSENSITIVE);
        List<Sighting> found = new ArrayList<>();
        for (SourceFile file : files(inLibrary)) {
            for (Matcher match = pattern.matcher(codeOf(file)); match.find(); ) {
                found.add(new Sighting(file, match.toMatchResult()));
            }
        }
        return found;
    }

    /** A file with one character for each byte, so that offsets agree. */
    String textOf(SourceFile file) {
        return texts.computeIfAbsent(file, first -> new String(file.bytes(), 0, file.length(), ISO_8859_1));
    }

    /** As {@link #textOf}, with blanks in place of the comments. */
    String codeOf(SourceFile file) {
        return code.computeIfAbsent(file, Findings::withoutComments);
    }

    private static String withoutComments(SourceFile file) {
        byte[] bytes = file.bytes().clone();
        byte open = 0;
        for (int at = 0; at < file.length(); at++) {
            byte next = bytes[at];
            if (open == 0) {
                open = next == '"' || next == '\'' || next == '!' ? next : 0;
            } else if (next == open && open != '!' || open != '"' && (next == '\n' || next == '\r')) {
                open = 0;
            }
            bytes[at] = open == '!' ? (byte) ' ' : next;
        }
        return new String(bytes, 0, file.length(), ISO_8859_1);
    }

    Diagnostic error(Problem problem, int position, String message, Remark... notes) {
        Location location = sources.locate(position);
        return new Diagnostic(
                problem, Severity.ERROR, message, position, location, sources.originAt(position), List.of(notes));
    }

    static Remark note(String text) {
        return new Remark(null, text);
    }

    /** Puts one diagnostic where the first of those that it explains was, and drops those. */
    void replace(Predicate<Diagnostic> explained, Diagnostic cause) {
        for (int index = 0; index < diagnostics.size(); index++) {
            if (explained.test(diagnostics.get(index))) {
                diagnostics.removeIf(explained);
                diagnostics.add(index, cause);
                return;
            }
        }
    }

    /** Drops the echoes of an error that stays. */
    void drop(Predicate<Diagnostic> echoes, Diagnostic cause) {
        diagnostics.removeIf(each -> each != cause && echoes.test(each));
    }

    /** Gives an error this advice in place of any that it had. Notes that point somewhere stay. */
    Diagnostic advise(Diagnostic error, String advice) {
        List<Remark> notes = new ArrayList<>(error.notes());
        notes.removeIf(note -> note.location() == null);
        notes.add(note(advice));
        Diagnostic advised = new Diagnostic(
                error.problem(),
                error.severity(),
                error.message(),
                error.position(),
                error.location(),
                error.origin(),
                notes);
        replace(each -> each == error, advised);
        return advised;
    }

    /** The first name in double quotes in a message. */
    static @Nullable String nameIn(Diagnostic diagnostic) {
        String[] pieces = diagnostic.message().split("\"");
        return pieces.length > 1 && pieces[1].matches("\\w+") ? pieces[1] : null;
    }
}
