package inform.compiler;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inform.testkit.Checkout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Keeps the output in docs/tour.md true. With {@code -Dtour.update} it rewrites that output instead. */
class TourTest {
    private static final Pattern SESSION = Pattern.compile("```console\n\\$ (.*)\n(?s:.*?)```");

    @Test
    void everyCommandPrintsWhatTheTourShows(@TempDir Path root) throws IOException {
        Folder folder = new Folder(root);
        String source = Files.readString(Checkout.example("tour.inf"));
        folder.write("tour.inf", source);
        Path page = Checkout.root().resolve("docs/tour.md");
        String written = Files.readString(page);
        String current = SESSION.matcher(written).replaceAll(session -> {
            String command = session.group(1);
            String output = command.equals("cat tour.inf") ? source : outputOf(command, folder);
            return Matcher.quoteReplacement("```console\n$ " + command + "\n" + output.stripTrailing() + "\n```");
        });
        assertTrue(SESSION.matcher(current).find());
        if (System.getProperty("tour.update") != null) {
            Files.writeString(page, current);
        }
        assertEquals(current, Files.readString(page), "docs/tour.md is out of date; its last section says what to run");
    }

    /** Leaves out the banner. A command may end in {@code | head -N}. */
    private static String outputOf(String command, Folder folder) {
        String[] parts = command.split(" \\| head -");
        String arguments = parts[0].substring("i6 ".length()).replace("tour.inf", "@tour.inf @story");
        return folder.run(arguments.split(" "))
                .succeeded()
                .out()
                .lines()
                .limit(parts.length > 1 ? Integer.parseInt(parts[1]) : Integer.MAX_VALUE)
                .skip(1)
                .map(String::stripTrailing)
                .collect(Collectors.joining("\n"));
    }
}
