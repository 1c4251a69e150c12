package inform.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inform.driver.Compiler;
import inform.driver.Result;
import inform.lsp.feature.Cursor;
import inform.lsp.feature.Refusal;
import inform.lsp.feature.Rename;
import inform.lsp.names.Name;
import inform.lsp.names.Occurrence;
import inform.lsp.names.Resolver;
import inform.lsp.project.Project;
import inform.lsp.project.Reading;
import inform.lsp.project.Settings;
import inform.lsp.text.Document;
import inform.lsp.text.Documents;
import inform.options.Options;
import inform.source.FileAccess;
import inform.testkit.Checkout;
import inform.testkit.Interpreter;
import inform.testkit.Machine;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Renaming names in the compiler's language tests changes no play. Each program is renamed as one machine reads it and
 * played on both, so what is inactive for the rename is active for a play. {@code -Dnames=all} tries every name, and
 * {@code -Dseed} chooses another sample.
 */
class LanguageProgramsTest {
    private static final Path FOLDER = Checkout.root().resolve("tools/compiler/src/test/inform");
    private static final Compiler COMPILER = new Compiler();
    private static final boolean EVERYTHING = "all".equals(System.getProperty("names"));
    private static final int SAMPLED_PROGRAMS = 40;
    private static final int SAMPLED_NAMES = 12;

    @TempDir
    Path scratch;

    private final Documents documents = new Documents();
    private final Project project = new Project(documents);

    static Stream<String> programs() throws IOException {
        List<String> names = new ArrayList<>();
        try (Stream<Path> files = Files.walk(FOLDER)) {
            for (Path file : files.filter(each -> each.toString().endsWith(".inf"))
                    .sorted()
                    .toList()) {
                String text = Files.readString(file);
                if (text.contains("! expect") && !text.contains("! error")) {
                    names.add(FOLDER.relativize(file).toString());
                }
            }
        }
        Collections.shuffle(names, new Random(Long.getLong("seed", 1)));
        return names.stream().limit(EVERYTHING ? names.size() : SAMPLED_PROGRAMS);
    }

    @ParameterizedTest
    @MethodSource("programs")
    void renamingChangesNoPlay(String name) throws IOException {
        Path file = Documents.real(FOLDER.resolve(name));
        String text = Files.readString(file);
        List<Machine> listed = comments(text, "machines", Machine.Z5).stream()
                .flatMap(line -> Stream.of(line.toUpperCase(Locale.ROOT).split(" ")))
                .map(Machine::valueOf)
                .toList();
        List<Machine> machines = listed.isEmpty() ? List.of(Machine.Z5, Machine.GLULX) : listed;
        List<String> before = plays(file, text, machines);

        project.configure(new Settings(
                arguments(text, machines.get(0)), List.of(new Settings.Entry(file.toString(), List.of()))));
        Map<String, String> oldNames = renameNames(file);

        List<String> after = plays(file, text, machines);
        for (int index = 0; index < machines.size(); index++) {
            String transcript = after.get(index).toLowerCase(Locale.ROOT);
            // A story can print the names of its objects, properties and routines.
            for (Map.Entry<String, String> renamed : oldNames.entrySet()) {
                transcript = transcript.replace(renamed.getKey(), renamed.getValue());
            }
            assertEquals(before.get(index).toLowerCase(Locale.ROOT), transcript, () -> "after " + oldNames);
        }
    }

    /** Returns each new name with its old one. */
    private Map<String, String> renameNames(Path file) throws IOException {
        List<Integer> tokens = new ArrayList<>();
        for (int token = 0; token < documents.read(file).tokens().count(); token++) {
            tokens.add(token);
        }
        Collections.shuffle(tokens, new Random(Long.getLong("seed", 1)));
        Map<String, String> oldNames = new HashMap<>();
        List<Name> refused = new ArrayList<>();
        for (int token : tokens) {
            Reading reading = project.readingOf(file);
            Document document = documents.read(file);
            Occurrence here = new Resolver(reading, document).of(token);
            if (here == null || here.name().key().startsWith("zq") || refused.contains(here.name())) {
                continue;
            }
            Rename rename;
            try {
                rename = new Rename(
                        project, new Cursor(reading, document, here.span().start()));
            } catch (Refusal notTheAuthors) {
                refused.add(here.name());
                continue;
            }
            String fresh = "zq" + oldNames.size() + "q";
            WorkspaceEdit edit = rename.to(fresh);
            edit.getChanges().forEach(this::apply);
            String suffix = documents.read(file).tokens().word(token).substring(fresh.length());
            oldNames.put(fresh, here.name().key().substring(0, here.name().key().length() - suffix.length()));
            assertFalse(project.readingOf(file).hasErrors(), here::toString);
            if (!EVERYTHING && oldNames.size() == SAMPLED_NAMES) {
                break;
            }
        }
        assertTrue(!oldNames.isEmpty() || !refused.isEmpty());
        return oldNames;
    }

    private void apply(String uri, List<TextEdit> edits) {
        Document saved = documents.named(uri);
        Document document = Document.typed(saved.path(), uri, 0, saved.text(0, saved.length()));
        for (int index = edits.size() - 1; index >= 0; index--) {
            document = document.edited(
                    edits.get(index).getRange(), edits.get(index).getNewText(), 0);
        }
        documents.put(document);
    }

    private List<String> plays(Path file, String text, List<Machine> machines) throws IOException {
        List<String> transcripts = new ArrayList<>();
        for (Machine machine : machines) {
            Options options =
                    Options.of(arguments(text, machine).toArray(String[]::new)).withSource(file.toString());
            Result result = COMPILER.compile(options, buffers());
            assertNotNull(result.story(), () -> machine + " " + result.diagnostics());
            Path playing = Files.createTempDirectory(scratch, "play");
            Path story = Files.write(
                    playing.resolve("story." + machine.extension()),
                    result.story().bytes());
            transcripts.add(Interpreter.play(story, comments(text, "input", machine)));
        }
        return transcripts;
    }

    private FileAccess buffers() {
        return new FileAccess() {
            @Override
            public boolean isFile(String path) {
                return FileAccess.disk().isFile(path);
            }

            @Override
            public List<String> list(String folder) {
                return FileAccess.disk().list(folder);
            }

            @Override
            public byte[] read(String path) throws IOException {
                return documents.read(Path.of(path)).savedBytes();
            }
        };
    }

    private static List<String> arguments(String text, Machine machine) {
        List<String> arguments = new ArrayList<>(List.of(machine.flag(), "+include_path=" + FOLDER.resolve("include")));
        comments(text, "flags", machine).forEach(line -> arguments.addAll(List.of(line.split(" "))));
        return arguments;
    }

    private static List<String> comments(String text, String key, Machine machine) {
        String kind = machine == Machine.GLULX ? "glulx" : "z";
        return Pattern.compile("! " + key + "(?: " + kind + ")?: ?(.*)")
                .matcher(text)
                .results()
                .map(comment -> comment.group(1))
                .toList();
    }
}
