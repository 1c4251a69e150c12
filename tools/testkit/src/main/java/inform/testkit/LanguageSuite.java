package inform.testkit;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The language tests: Inform programs whose comments say what they print. Any back end can be held to them. */
public record LanguageSuite(Path folder) {
    private static final String RESOURCES = "language-tests";

    /** Those in the checkout whose tests are running. */
    public static LanguageSuite inCheckout() {
        return new LanguageSuite(Checkout.root().resolve("tools/compiler/src/test/inform"));
    }

    /** The copy in this module's jar, unpacked into an empty folder. */
    public static LanguageSuite unpackedIn(Path folder) throws IOException {
        Path module;
        try {
            module = Path.of(LanguageSuite.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
        } catch (URISyntaxException e) {
            throw new IOException(e);
        }
        try (FileSystem jar = Files.isDirectory(module) ? null : FileSystems.newFileSystem(module)) {
            copy(jar == null ? module.resolve(RESOURCES) : jar.getPath(RESOURCES), folder);
        }
        return new LanguageSuite(folder.toAbsolutePath());
    }

    private static void copy(Path from, Path to) throws IOException {
        try (Stream<Path> files = Files.walk(from)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path copy = to.resolve(from.relativize(file).toString());
                Files.createDirectories(copy.getParent());
                Files.copy(file, copy);
            }
        }
    }

    /** The programs whose names, such as {@code statements/for.inf}, contain {@code part}, or one of several with commas between. */
    public List<TestProgram> named(String part) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.toString().endsWith(".inf"))
                    .sorted()
                    .map(file -> new TestProgram(this, file))
                    .filter(program -> Stream.of(part.split(",")).anyMatch(program.toString()::contains))
                    .toList();
        }
    }

    /**
     * A trial of each program for {@code like}, on another back end that has the same word size and assembly. Those
     * that spell out machine code, or need what an interpreter may lack, are left out.
     *
     * @param flags choose the back end, as {@code --plugin-path=target --target=mine} does
     */
    public List<Trial> trials(Machine like, Player player, String... flags) throws IOException {
        return named("").stream()
                .filter(program -> program.machines().contains(like) && !program.needsInterpreter())
                .map(program -> new Trial(program, like, Toolchain.I6, List.of(flags), player))
                .toList();
    }

    /** The option that finds what the programs include: their harness, and Debian's copy of the standard library. */
    public String includePath() {
        return "+include_path=" + folder.resolve("include") + "," + Trial.LIBRARY;
    }
}
