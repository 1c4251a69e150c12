package inform.inter.syntax;

import inform.source.CompileAborted;
import inform.source.Diagnostics;
import inform.source.Problem;
import inform.source.SourceFile;
import inform.source.SourceMap;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a file into a tree of lines, whose shape the indentation gives. */
public final class Parser {
    /** How deeply lines may be indented. Later stages recurse once for each level. */
    public static final int MAX_DEPTH = 5000;

    private static final int HASH_FACTOR = 31;

    private final SourceFile file;
    private final byte[] bytes;
    private final KnownLines known;
    private final Diagnostics diagnostics;
    private final List<Node> top = new ArrayList<>();
    /** The latest node at each depth, down to that of the last line. */
    private final List<Node> open = new ArrayList<>();
    /** Lines deeper than this are under one that could not be read. */
    private int lostBelow = Integer.MAX_VALUE;

    /** The constant that holds the next line's annotations, if one has just been read. */
    private @Nullable Node notes;

    private Parser(SourceFile file, Diagnostics diagnostics) {
        this.file = file;
        this.bytes = file.bytes();
        this.known = new KnownLines(bytes);
        this.diagnostics = diagnostics;
    }

    /** The unindented lines. A line that cannot be read is reported and left out, with those under it. */
    public static List<Node> parse(SourceFile file, Diagnostics diagnostics) {
        return parse(file, diagnostics, false);
    }

    private static List<Node> parse(SourceFile file, Diagnostics diagnostics, boolean headerOnly) {
        Parser parser = new Parser(file, diagnostics);
        for (int start = 0; start < file.length() && !(headerOnly && parser.bytes[start] == '\t'); ) {
            start = parser.readLine(start) + 1;
        }
        return parser.top;
    }

    /** The lines before the first indented one. Their faults are left for {@link #parse} to report. */
    public static List<Node> parseHeader(SourceFile file, SourceMap sources) {
        try {
            return parse(file, new Diagnostics(sources), true);
        } catch (CompileAborted tooManyFaults) {
            return List.of();
        }
    }

    /** Returns where the line ends. */
    private int readLine(int start) {
        int first = start;
        while (bytes[first] == '\t') {
            first++;
        }
        int length = file.length();
        int end = first;
        int hash = 0;
        for (byte next = bytes[end]; next > '\r' || next != '\n' && next != '\r' && end < length; next = bytes[++end]) {
            hash = hash * HASH_FACTOR + next;
        }
        int depth = first - start;
        if (end > first && bytes[first] != '#' && depth <= lostBelow) {
            try {
                read(first, end, hash, depth);
            } catch (BadLine fault) {
                diagnostics.report(Problem.SYNTAX, fault.position(), String.valueOf(fault.getMessage()));
                lostBelow = depth;
            }
        }
        return end;
    }

    private void read(int first, int end, int hash, int depth) {
        Node node = known.find(first, end, hash);
        if (node != null) {
            node = node.copyAt(file.base() + first);
        } else {
            LineScanner in = new LineScanner(file, first, end);
            if (in.atEnd()) {
                return;
            }
            if (bytes[first] == ' ') {
                throw new BadLine(in.start(), "Inter is indented with tabs, not spaces");
            }
            node = new LineParser(in).parse();
            if (node != null && node.annotations().isEmpty()) {
                known.add(first, end, hash, node);
            }
        }
        lostBelow = Integer.MAX_VALUE;
        if (node != null
                && node.is(Construct.CONSTANT)
                && node.name().startsWith(Notes.PREFIX)
                && node.value() instanceof Term.Quoted) {
            notes = node;
        } else if (node != null) {
            attach(node, depth);
            applyNotes(node);
        }
    }

    private void applyNotes(Node node) {
        Node carrier = notes;
        notes = null;
        if (carrier != null) {
            new LineParser(new LineScanner(carrier.text(), carrier.position())).annotated(node);
        }
    }

    private void attach(Node node, int depth) {
        if (depth > MAX_DEPTH) {
            throw diagnostics.fatal(
                    Problem.COMPILER_LIMIT, node.position(), "Lines are nested more than " + MAX_DEPTH + " deep");
        }
        if (depth > open.size() || depth > 0 && !open.get(depth - 1).construct().hasChildren()) {
            throw new BadLine(node.position(), "This line is indented too far");
        }
        if (depth == 0) {
            top.add(node);
        } else {
            open.get(depth - 1).add(node);
        }
        while (open.size() > depth) {
            open.remove(open.size() - 1);
        }
        open.add(node);
    }
}
