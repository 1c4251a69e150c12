package inform.analyzer.cli;

import inform.analyzer.analysis.CallGraph;
import inform.analyzer.analysis.CallQuery;
import inform.analyzer.analysis.NamePattern;
import inform.analyzer.analysis.Usage;
import inform.analyzer.model.AnalysisException;
import inform.analyzer.model.Program;
import inform.analyzer.model.Reference;
import inform.analyzer.model.Symbol;
import inform.analyzer.model.Use;
import inform.analyzer.view.CallsView;
import inform.analyzer.view.FileCallsView;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Shows the call graph, or a part of it. */
@Command(name = "calls", description = "Show the call graph and its recursion cycles.")
final class CallsCommand extends FormattedCommand {
    private enum Grouping {
        NONE,
        FILE
    }

    @Parameters(paramLabel = "DEBUG_FILE", description = DEBUG_FILE)
    private Path debugFile = Path.of("");

    @Option(names = "--from", paramLabel = "NAME", split = ",", description = "Only what these lead to.")
    private List<NamePattern> from = new ArrayList<>();

    @Option(names = "--to", paramLabel = "NAME", split = ",", description = "Only what leads to these.")
    private List<NamePattern> to = new ArrayList<>();

    @Option(
            names = "--depth",
            paramLabel = "N",
            description = "Follow at most this many edges. Without --from or --to, count from Main.")
    private @Nullable Integer depth;

    @Option(
            names = "--edges",
            paramLabel = "KIND",
            split = ",",
            description = "Only these edges: call, message, dispatch, address.")
    private List<Use> uses = new ArrayList<>();

    @Option(names = "--certain", description = "Leave out possible edges.")
    private boolean certain;

    @Option(names = "--cycles", description = "Only the edges inside recursion cycles.")
    private boolean onlyCycles;

    @Option(names = "--group-by", paramLabel = "file", description = "Group the routines by file.")
    private Grouping grouping = Grouping.NONE;

    @Option(names = "--between-files", description = "Show each file as one node, and count the edges.")
    private boolean betweenFiles;

    @Option(names = "--veneer", description = VENEER)
    private boolean veneer;

    @Mixin
    private FileFilter files = new FileFilter();

    @Override
    public Integer call() {
        if (depth != null && depth < 0) {
            throw new AnalysisException("--depth cannot be negative");
        }
        Program program = load(debugFile);
        program.requireReferences("calls");
        files.requireMatches(List.of(program));
        boolean fromMain = depth != null && from.isEmpty() && to.isEmpty();
        List<Symbol> sources = select(fromMain ? List.of(new NamePattern("Main")) : from, program);
        List<Symbol> targets = select(to, program);
        Usage usage = new Usage(program, List.of());
        CallQuery query = new CallQuery(sources, targets, depth == null ? Integer.MAX_VALUE : depth, this::isWanted);
        CallQuery.Result found = query.answer(usage);
        CallGraph calls = found.calls();
        List<List<Symbol>> cycles = uses.isEmpty() ? calls.recursion() : calls.cycles();
        if (onlyCycles) {
            calls = calls.within(cycles).where(edge -> !uses.isEmpty() || edge.use() == Use.CALL);
        }
        if (betweenFiles) {
            return write(new FileCallsView(calls, found.remark()));
        }
        List<Symbol> named = Stream.concat(sources.stream(), targets.stream()).toList();
        CallsView.Style style = new CallsView.Style(grouping == Grouping.FILE, veneer || files.includesVeneer());
        return write(
                new CallsView(usage, named, new CallQuery.Result(calls, found.path(), found.remark()), cycles, style));
    }

    private boolean isWanted(Reference edge) {
        return (uses.isEmpty() || uses.contains(edge.use()))
                && !(certain && edge.possible())
                && files.accepts(edge.from())
                && files.accepts(edge.to());
    }

    private static List<Symbol> select(List<NamePattern> names, Program program) {
        return names.stream().flatMap(name -> name.select(program).stream()).toList();
    }
}
