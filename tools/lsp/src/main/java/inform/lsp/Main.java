package inform.lsp;

import inform.lsp.protocol.InformServer;
import java.io.PrintStream;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;

/** The {@code i6-lsp} command. */
public final class Main {
    private static final String USAGE = """
            Usage: i6-lsp [--stdio]
            The Inform 6 language server. An editor starts it, and talks to it on standard input and output.
            docs/editors.md says how to set each editor up.""";

    private Main() {}

    /** Serves until the client says to exit, or goes away. */
    public static void main(String[] arguments) throws InterruptedException {
        for (String argument : arguments) {
            if (List.of("--help", "-h", "--version").contains(argument)) {
                System.out.println(argument.equals("--version") ? "i6-lsp " + InformServer.version() : USAGE);
                return;
            } else if (!argument.equals("--stdio") && !argument.startsWith("--clientProcessId")) {
                System.err.println("i6-lsp: there is no option \"" + argument + "\"\n" + USAGE);
                System.exit(1);
            }
        }
        PrintStream protocol = System.out;
        // One stray line would derail the client.
        System.setOut(System.err);
        InformServer server = new InformServer();
        Launcher<LanguageClient> launcher = LSPLauncher.createServerLauncher(server, System.in, protocol);
        server.connect(launcher.getRemoteProxy());
        server.status().thenAccept(System::exit);
        Future<Void> listening = launcher.startListening();
        try {
            listening.get();
        } catch (ExecutionException broken) {
            System.err.println("i6-lsp: " + broken.getCause());
        }
        server.exit();
    }
}
