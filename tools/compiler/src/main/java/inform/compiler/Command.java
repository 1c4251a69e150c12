package inform.compiler;

import inform.compiler.help.Help;
import inform.compiler.help.PluginList;
import inform.compiler.report.Report;
import inform.compiler.watch.Watcher;
import inform.driver.Compiler;
import inform.driver.PluginException;
import inform.driver.Plugins;
import inform.options.Invocation;
import inform.options.LongOption;
import inform.options.Options;
import inform.options.Request;
import inform.options.Request.Topic;
import inform.source.Crashes;
import inform.source.Diagnostic;
import inform.source.Diagnostics;
import inform.source.FileAccess;
import inform.source.Note;
import inform.source.Problem;
import inform.source.SourceMap;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One run of {@code i6}: reads the arguments, answers requests for help, and builds once or for as long as it watches. */
public final class Command {
    private final Terminal terminal;
    private final List<String> arguments;
    private final Host host;

    /** What decides the style of a crash's report, until the arguments have been read. */
    private Options options = Options.of();

    private @Nullable Compiler compiler;

    /** Null while nothing can follow this compile, when keeping its work would be a waste. */
    private @Nullable Sessions sessions;

    /** Prepares to run with these arguments. */
    public Command(Terminal terminal, List<String> arguments, Host host) {
        this.terminal = terminal;
        this.arguments = arguments;
        this.host = host;
        this.sessions = host.sessions();
        this.compiler = sessions == null ? null : sessions.compiler();
    }

    /** Returns the exit status. */
    public int run() {
        try {
            return succeeds() ? 0 : 1;
        } catch (RuntimeException | Error e) {
            List<Diagnostic> crash = List.of(describe(e));
            host.reporting(crash);
            terminal.reporter(options).show(new Report(crash, 0));
            return 1;
        } finally {
            terminal.flush();
        }
    }

    private Diagnostic describe(Throwable thrown) {
        if (thrown instanceof PluginException explained) {
            return explained.diagnostic();
        }
        return Crashes.describe(thrown, terminal.err());
    }

    /** One compiler serves every build, so that plugins are loaded once. */
    private Compiler compiler() {
        if (compiler == null) {
            compiler = new Compiler(Plugins.installed().with(Installation.pluginFolders()));
        }
        return compiler;
    }

    private boolean succeeds() {
        OptionFiles optionFiles = new OptionFiles(host.files());
        Invocation invocation = Invocation.parse(arguments, optionFiles);
        options = invocation.options();
        if (asks(invocation, Topic.MODULE_PATH)) {
            terminal.out().println(Installation.modulePath());
            return true;
        }
        if (options.has(LongOption.SERVER_STATUS) || options.has(LongOption.STOP_SERVER)) {
            // The shell launcher answers these itself, and nothing else starts a server.
            terminal.out().println("The resident compiler is not running");
            return true;
        }
        if (options.has(LongOption.PREPARE_CACHE)) {
            terminal.out().println("Only the shell launcher has a start-up cache");
            return true;
        }
        terminal.listings(options).println(Installation.banner());
        if (asks(invocation, Topic.VERSION)) {
            return true;
        }
        for (Request request : invocation.requests()) {
            answer(request);
        }
        if (arguments.isEmpty()) {
            answer(new Request(Topic.USAGE, ""));
        }
        if (options.has(LongOption.WATCH) && !invocation.compiles().isEmpty()) {
            sessions = new Sessions(compiler());
            return Watcher.watch(this::rebuild);
        }
        return build(invocation, optionFiles, host.files());
    }

    /** With the routine's name left out, {@code --explain game.inf} takes the source for it. */
    private static List<Diagnostic> complaintsAbout(Invocation invocation) {
        String routine = invocation.options().explain();
        if (routine == null || !invocation.compiles().isEmpty()) {
            return invocation.diagnostics();
        }
        Diagnostics missing = new Diagnostics(new SourceMap());
        missing.report(
                Problem.BAD_OPTION,
                SourceMap.NOWHERE,
                "--explain took \"" + routine + "\" for the routine to explain, but no source file was given",
                Note.of("Give both, as in --explain=Main game.inf"));
        List<Diagnostic> all = new ArrayList<>(invocation.diagnostics());
        all.addAll(missing.all());
        return all;
    }

    private boolean build(Invocation invocation, OptionFiles optionFiles, FileAccess files) {
        Report complaints = new Report(complaintsAbout(invocation), 0);
        if (complaints.errors() > 0 || invocation.compiles().isEmpty()) {
            if (!complaints.diagnostics().isEmpty()) {
                terminal.reporter(options).showWithoutSummary(complaints);
            } else if (invocation.requests().isEmpty() && !arguments.isEmpty()) {
                terminal.listings(options).println("No source file was named, so there is nothing to compile");
            }
            return complaints.errors() == 0;
        }
        boolean succeeded = true;
        for (int index = 0; index < invocation.compiles().size(); index++) {
            Build build =
                    new Build(terminal, host, compiler(), invocation.compiles().get(index), files);
            if (sessions != null) {
                build.reuse(
                        sessions,
                        new Sessions.Key(files.fullPath(""), arguments, optionFiles.namesAndContents(), index));
            }
            succeeded &= build.run(invocation.diagnostics());
        }
        return succeeded;
    }

    /** Reads the arguments afresh, since an option file may be what changed. */
    private boolean rebuild(FileAccess files) {
        long started = System.nanoTime();
        OptionFiles optionFiles = new OptionFiles(files);
        boolean succeeded = build(Invocation.parse(arguments, optionFiles), optionFiles, files);
        String time = Durations.millis(System.nanoTime() - started);
        terminal.listings(options).println((succeeded ? "Built in " : "Failed in ") + time + "; watching for changes");
        terminal.flush();
        return succeeded;
    }

    private void answer(Request request) {
        PrintWriter out = terminal.out();
        Help help = new Help(out, options);
        switch (request.topic()) {
            case FILE_NAMES -> help.fileNames();
            case SWITCHES -> help.switches();
            case SETTINGS -> help.settings();
            case SETTING -> help.setting(request.subject());
            case TRACES -> help.traces();
            case PLUGINS -> new PluginList(out, compiler().plugins(options)).print();
            default -> help.usage();
        }
    }

    private static boolean asks(Invocation invocation, Topic topic) {
        for (Request request : invocation.requests()) {
            if (request.topic() == topic) {
                return true;
            }
        }
        return false;
    }
}
