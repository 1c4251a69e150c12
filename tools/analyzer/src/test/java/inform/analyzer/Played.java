package inform.analyzer;

import static org.junit.jupiter.api.Assertions.assertNotEquals;

import inform.testkit.Machine;
import inform.testkit.Toolchain;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;

/** A build of played.inf, and a profile whose figures are known. */
record Played(Build build, Path profile) {
    static Played of(Toolchain compiler, Path folder, String... flags) throws IOException {
        Path source = Files.copy(Build.resource("played.inf"), folder.resolve("played.inf"));
        Files.copy(Build.resource("shelf.h"), folder.resolve("shelf.h"));
        Build build = Build.of(compiler, source, Machine.Z5, folder, flags);
        String id = Base64.getEncoder().encodeToString(Arrays.copyOf(Files.readAllBytes(build.story()), 64));
        String text = Files.readString(Build.resource("played.profile"))
                .replace("BUILD", id)
                .replace("SOURCE", source.toString());
        return new Played(build, Files.writeString(folder.resolve("play.profile"), text));
    }

    String option() {
        return "--profile=" + profile;
    }

    void edit(String from, String to) throws IOException {
        String text = Files.readString(profile);
        String changed = text.replaceAll(from, to);
        assertNotEquals(text, changed);
        Files.writeString(profile, changed);
    }
}
