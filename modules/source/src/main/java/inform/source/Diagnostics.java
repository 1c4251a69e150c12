package inform.source;

import inform.source.WarningPolicy.Choice;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Collects one compile's warnings and errors. Any thread may report. */
public final class Diagnostics {
    /** After this many errors, the rest are unlikely to be worth reading. */
    public static final int MAX_ERRORS = 100;

    private final SourceMap sources;
    private final SilencedRegions regions;
    private final List<Diagnostic> reported = new ArrayList<>();
    private final SpoiltText spoilt = new SpoiltText();
    private WarningPolicy policy = WarningPolicy.DEFAULT;
    private @Nullable Consumer<Consumer<Diagnostics>> recorder;
    private int errors;
    private int suppressed;
    private boolean promoted;

    /** Makes an empty collector for positions in these sources. */
    public Diagnostics(SourceMap sources) {
        this.sources = sources;
        this.regions = new SilencedRegions(sources);
    }

    /** Has the recorder, until it is set to null, given a way to repeat each report and region on another collector. */
    public synchronized void setRecorder(@Nullable Consumer<Consumer<Diagnostics>> newRecorder) {
        recorder = newRecorder;
    }

    /** Sets how warnings reported from now on are treated. */
    public synchronized void setPolicy(WarningPolicy newPolicy) {
        policy = newPolicy;
    }

    /** Turns a warning off or on, from a silencing comment to the next or to the end of its file. */
    public synchronized void setRegion(int position, String id, boolean on) {
        Problem problem = Problem.withId(id);
        if (problem == null || problem.severity() != Severity.WARNING) {
            report(Problem.UNKNOWN_WARNING, position, "There is no warning called \"" + id + "\"");
        } else {
            regions.set(position, problem, on);
            if (recorder != null) {
                recorder.accept(other -> other.setRegion(position, id, on));
            }
        }
    }

    /**
     * Reports a problem.
     *
     * @throws CompileAborted if it is fatal, or one error too many
     */
    public synchronized void report(Problem problem, int position, String message, Note... notes) {
        if (recorder != null) {
            recorder.accept(other -> other.report(problem, position, message, notes));
        }
        Severity severity = problem.severity() == Severity.WARNING ? judge(problem, position) : problem.severity();
        if (severity == null || severity != Severity.FATAL && isEcho(problem, position)) {
            return;
        }
        if (errors >= MAX_ERRORS) {
            throw new CompileAborted(message);
        }
        reported.add(describe(problem, severity, position, message, notes));
        if (problem.severity() == Severity.WARNING) {
            promoted |= severity == Severity.ERROR;
            return;
        }
        errors++;
        if (severity == Severity.FATAL) {
            throw new CompileAborted(message);
        }
        if (errors == MAX_ERRORS) {
            reported.add(Diagnostic.of(
                    Problem.TOO_MANY_ERRORS,
                    "Stopping after " + MAX_ERRORS + " errors: mend the first, since the rest may follow from it"));
            throw new CompileAborted(message);
        }
    }

    /** Whether a problem is beside an earlier error that left the text in doubt. */
    private boolean isEcho(Problem problem, int position) {
        if (spoilt.covers(position)) {
            return true;
        }
        boolean spoils =
                problem == Problem.SYNTAX || problem == Problem.UNCLOSED_QUOTE || problem == Problem.BAD_CHARACTER;
        if (spoils && position != SourceMap.NOWHERE) {
            spoilt.addAround(position, sources.fileAt(position));
        }
        return false;
    }

    /** Records a fatal error, and returns the exception for the caller to throw. */
    public synchronized CompileAborted fatal(Problem problem, int position, String message, Note... notes) {
        reported.add(describe(problem, Severity.FATAL, position, message, notes));
        errors++;
        return new CompileAborted(message);
    }

    /** Records a fatal error that is already spelled out, such as a crash. */
    public synchronized void addFatal(Diagnostic diagnostic) {
        reported.add(diagnostic);
        errors++;
    }

    /** Returns the number of errors: fatal ones, but not warnings that the options made errors. */
    public synchronized int errorCount() {
        return errors;
    }

    /** Returns the number of warnings that are to be shown. */
    public synchronized int warningCount() {
        int count = 0;
        for (Diagnostic diagnostic : reported) {
            count += diagnostic.severity() == Severity.WARNING ? 1 : 0;
        }
        return count;
    }

    /** Returns the number of warnings that {@code -w} or {@code -q} hid. */
    public synchronized int suppressedCount() {
        return suppressed;
    }

    /** Returns whether there has been an error. */
    public boolean hasErrors() {
        return errorCount() > 0;
    }

    /** Returns whether the compile has failed. Warnings made errors fail it only here, so that all are found. */
    public synchronized boolean forbidsOutput() {
        return errors > 0 || promoted;
    }

    /** Returns everything reported so far, in order. */
    public synchronized List<Diagnostic> all() {
        return List.copyOf(reported);
    }

    /** Returns a mark to give to {@link #sortSince} after a parallel stage. */
    public synchronized int mark() {
        return reported.size();
    }

    /** Orders what was reported since the mark by position, so that threads' timing cannot show. */
    public synchronized void sortSince(int mark) {
        if (reported.size() - mark > 1) {
            reported.subList(mark, reported.size()).sort(new ByPosition());
        }
    }

    /** Returns the severity that a warning gets here, or null if it is not to be shown. */
    private @Nullable Severity judge(Problem problem, int position) {
        Choice choice = policy.choices().get(problem);
        if (choice == Choice.OFF || regions.silences(problem, position)) {
            return null;
        }
        if (choice != null) {
            return choice == Choice.ERROR ? Severity.ERROR : Severity.WARNING;
        }
        boolean inSystemFile =
                position != SourceMap.NOWHERE && sources.fileAt(position).isSystem();
        if (problem == Problem.OBSOLETE && inSystemFile) {
            return null;
        }
        if (policy.hideAll() || (policy.hideObsolete() && problem == Problem.OBSOLETE)) {
            suppressed++;
            return null;
        }
        return policy.asErrors() ? Severity.ERROR : Severity.WARNING;
    }

    private Diagnostic describe(Problem problem, Severity severity, int given, String message, Note[] notes) {
        int position = outsideVeneer(given);
        List<Diagnostic.Remark> remarks = new ArrayList<>();
        for (Note note : notes) {
            remarks.add(new Diagnostic.Remark(locate(note.position()), note.text()));
        }
        if (position != given) {
            remarks.add(new Diagnostic.Remark(
                    null, "in the veneer routine " + sources.fileAt(given).name() + ", which this needs"));
        }
        Origin origin = sources.originAt(position);
        return new Diagnostic(problem, severity, message, position, locate(position), origin, remarks);
    }

    /** An author cannot open the veneer, so its faults are shown at the code that called for it. */
    private int outsideVeneer(int position) {
        SourceFile file = position == SourceMap.NOWHERE ? null : sources.fileAt(position);
        boolean calledFor = file != null && file.isVeneer() && file.includedAt() != SourceMap.NOWHERE;
        return file != null && calledFor ? outsideVeneer(file.includedAt()) : position;
    }

    private @Nullable Location locate(int position) {
        return position == SourceMap.NOWHERE ? null : sources.locate(position);
    }

    /** Compares positions as unsigned numbers less one, which puts those with none last. */
    private static final class ByPosition implements Comparator<Diagnostic> {
        @Override
        public int compare(Diagnostic a, Diagnostic b) {
            return Integer.compareUnsigned(a.position() - 1, b.position() - 1);
        }
    }
}
