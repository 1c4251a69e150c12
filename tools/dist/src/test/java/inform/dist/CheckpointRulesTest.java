package inform.dist;

import static org.junit.jupiter.api.Assertions.assertEquals;

import inform.testkit.Checkout;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A field that a checkpoint forgets would make a rebuild differ from a fresh compile, so each is accounted for. */
class CheckpointRulesTest {
    /** These are set before a program is read, or once when their object is made. */
    private static final Set<String> SETTLED_IN_MODEL =
            Set.of("Outline.recording", "NameIndex.recording", "Text.characters", "Text.number", "Snapshot.restorers");

    /** These last no longer than a directive. */
    private static final Set<String> SHORT_LIVED = Set.of(
            "Braces",
            "ExpressionParser",
            "FlowCheck",
            "ObjectBody",
            "RoutineScope",
            "StatementParser",
            "Parsing.nesting");

    /** These are caches, or come after reading, or end the checkpoints when they matter, or are saved in their own way. */
    private static final Set<String> OTHERWISE_SAFE = Set.of(
            "Names.actionWords",
            "Names.symbols",
            "Names.replacedFunctions",
            "Conditionals.open",
            "Findings",
            "LibraryIncludes",
            "TokenStream",
            "TraceLevels",
            "UndefinedNames");

    /** These are in a snapshot, or are caches, or are set only by the options or after the program has been read. */
    private static final Set<String> KNOWN_IN_TARGETS = Set.of(
            "Alphabet",
            "ChangeLog.directives",
            "CharacterChanges.alphabet",
            "CharacterChanges.alphabetIsFixed",
            "CharacterChanges.movedIn",
            "CharacterChanges.tableIsFixed",
            "CharacterChanges.terminators",
            "ExtraCharacters.table",
            "FastPaths",
            "ImageTarget.fastPaths",
            "Opcodes.byName",
            "Opcodes.described",
            "Translation",
            "Versions.needed",
            "ZcodeTarget.fastPaths",
            "Zscii.lettersByKey");

    @Test
    void theModelSavesAllThatCanChange() throws Exception {
        assertEquals(List.of(), unsaved("model", List.of("inform/model"), SETTLED_IN_MODEL));
    }

    @Test
    void theParserKeepsWhatOutlastsADirectiveInCarried() throws Exception {
        List<String> folders = Stream.of("check", "core", "directive", "expression", "statement")
                .map(name -> "inform/parser/" + name)
                .toList();
        Set<String> exempt = Set.copyOf(
                Stream.concat(SHORT_LIVED.stream(), OTHERWISE_SAFE.stream()).toList());
        assertEquals(List.of(), unsaved("parser", folders, exempt));
    }

    @Test
    void aTargetHasNoStateThatItsSnapshotIsNotKnownToCover() throws ClassNotFoundException {
        Set<String> found = new TreeSet<>();
        Set<Class<?>> seen = new HashSet<>();
        addChangeable(Class.forName("inform.zcode.ZcodeTarget"), "inform.zcode", seen, found);
        addChangeable(Class.forName("inform.glulx.GlulxTarget"), "inform.glulx", seen, found);
        addChangeable(Class.forName("inform.image.ImageTarget"), "inform.image", seen, found);
        found.removeIf(field -> KNOWN_IN_TARGETS.contains(field) || KNOWN_IN_TARGETS.contains(field.split("\\.")[0]));
        assertEquals(Set.of(), found);
    }

    private static void addChangeable(Class<?> type, String module, Set<Class<?>> seen, Set<String> found) {
        if (type.getName().startsWith(module) && seen.add(type)) {
            for (Field field : type.getDeclaredFields()) {
                if (canChange(field)) {
                    found.add(type.getSimpleName() + "." + field.getName());
                }
                addChangeable(field.getType(), module, seen, found);
            }
        }
    }

    private static List<String> unsaved(String module, List<String> folders, Set<String> exempt)
            throws IOException, ClassNotFoundException {
        List<String> unsaved = new ArrayList<>();
        for (String folder : folders) {
            Path sources = Checkout.root().resolve("modules/" + module + "/src/main/java/" + folder);
            for (String file : sources.toFile().list((parent, name) -> name.matches("\\w+\\.java"))) {
                String name = file.replace(".java", "");
                String saving = savingMethodIn(Files.readString(sources.resolve(file)));
                Stream.of(Class.forName(folder.replace('/', '.') + "." + name).getDeclaredFields())
                        .filter(CheckpointRulesTest::canChange)
                        .filter(field -> !Pattern.compile("\\b" + field.getName() + "\\b")
                                .matcher(saving)
                                .find())
                        .map(field -> name + "." + field.getName())
                        .filter(field -> !exempt.contains(name) && !exempt.contains(field))
                        .forEach(unsaved::add);
            }
        }
        return unsaved;
    }

    private static String savingMethodIn(String source) {
        return Pattern.compile("(?s) (saveIn|snapshot|copy|addAll)\\([^)]*\\) \\{.*?\n    }")
                .matcher(source)
                .results()
                .map(method -> method.group())
                .findFirst()
                .orElse("");
    }

    private static boolean canChange(Field field) {
        Class<?> type = field.getType();
        boolean holds = type.isArray()
                || Stream.of(Collection.class, Map.class, BitSet.class, StringBuilder.class)
                        .anyMatch(container -> container.isAssignableFrom(type));
        return !Modifier.isStatic(field.getModifiers())
                && !field.getDeclaringClass().isRecord()
                && (holds || !Modifier.isFinal(field.getModifiers()));
    }
}
