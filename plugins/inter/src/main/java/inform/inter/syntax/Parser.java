package inform.inter.syntax;

import inform.source.CompileAborted;
import inform.source.Diagnostics;
import inform.source.Problem;
import inform.source.SourceFile;
import inform.source.SourceMap;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** Reads a file into a tree of lines, whose shape the indentation gives. */
public final class Parser {
    /** How deeply lines may be indented. Later stages recurse once for each level. */
    public static final int MAX_DEPTH = 5000;

    private final SourceFile file;
    private final Diagnostics diagnostics;
    private final List<Node> top = new ArrayList<>();
    /** The latest node at each depth, down to that of the last line. */
    private final List<Node> open = new ArrayList<>();
    /** Lines deeper than this are under one that could not be read. */
    private int lostBelow = Integer.MAX_VALUE;

    private Parser(SourceFile file, Diagnostics diagnostics) {
        this.file = file;
        this.diagnostics = diagnostics;
    }

    /** The unindented lines. A line that cannot be read is reported and left out, with those under it. */
    public static List<Node> parse(SourceFile file, Diagnostics diagnostics) {
        return parse(file, diagnostics, false);
    }

    private static List<Node> parse(SourceFile file, Diagnostics diagnostics, boolean headerOnly) {
        Parser parser = new Parser(file, diagnostics);
        for (int start = 0; start < file.length(); ) {
            if (headerOnly && file.bytes()[start] == '\t') {
                break;
            }
            int end = file.lineEnd(start);
            parser.readLine(start, end);
            start = end + 1;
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

    private void readLine(int start, int end) {
        int depth = 0;
        while (file.bytes()[start + depth] == '\t') {
            depth++;
        }
        int first = start + depth;
        String text = new String(file.bytes(), first, end - first, StandardCharsets.UTF_8);
        LineScanner in = new LineScanner(text, file.base() + first);
        if (text.startsWith("#") || in.atEnd() || depth > lostBelow) {
            return;
        }
        lostBelow = Integer.MAX_VALUE;
        try {
            if (text.startsWith(" ")) {
                throw new BadLine(in.start(), "Inter is indented with tabs, not spaces");
            }
            Node node = new LineParser(in).parse();
            if (node != null) {
                attach(node, depth);
            }
        } catch (BadLine fault) {
            diagnostics.report(Problem.SYNTAX, fault.position(), String.valueOf(fault.getMessage()));
            lostBelow = depth;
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
        open.subList(depth, open.size()).clear();
        open.add(node);
    }
}
