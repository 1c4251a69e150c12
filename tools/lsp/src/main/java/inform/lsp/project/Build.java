package inform.lsp.project;

import inform.driver.Compiler;
import inform.driver.Result;
import inform.options.Options;
import inform.options.PathOption;
import inform.options.Setting;
import inform.source.Diagnostic;
import inform.source.Problem;
import inform.source.Severity;
import inform.spi.SideFile;
import inform.spi.Story;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/**
 * What only a full compile can tell. Routines are known by their names, in lower case, so that the facts can outlast
 * edits.
 *
 * @param reading the text that was compiled
 * @param diagnostics those that the front end did not give
 * @param sizes the bytes that each routine takes in the story
 * @param dead the game's routines that nothing can call
 */
public record Build(
        @Nullable Reading reading, List<Diagnostic> diagnostics, Map<String, Integer> sizes, Set<String> dead) {
    static final Build NONE = new Build(null, List.of(), Map.of(), Set.of());

    /** If no story comes of it, the earlier build's facts about routines are kept. */
    static Build of(Reading reading, Compiler compiler, Watch watch, Build earlier) {
        Options own = reading.options();
        Options options = reading.givenOptions()
                .withSwitches("k~w")
                .with(Setting.WARN_UNUSED_ROUTINES, Math.max(1, own.get(Setting.WARN_UNUSED_ROUTINES)));
        ProjectFiles files = reading.files().with(reading.files().documentsRead());
        Result result = compiler.compile(options, files, new PrintWriter(Writer.nullWriter()), watch);
        Story story = result.story();
        List<Diagnostic> later = laterDiagnostics(reading, result);
        return story == null
                ? new Build(reading, later, earlier.sizes, earlier.dead)
                : new Build(reading, later, sizesIn(story, watch), deadRoutines(reading, result));
    }

    private static List<Diagnostic> laterDiagnostics(Reading reading, Result result) {
        Set<String> known = new HashSet<>();
        reading.diagnostics().forEach(each -> known.add(each.toString()));
        Options own = reading.options();
        List<Diagnostic> later = new ArrayList<>();
        for (Diagnostic each : result.diagnostics()) {
            boolean wanted = each.severity() != Severity.WARNING
                    || !own.warningPolicy().hideAll()
                            && (each.problem() != Problem.UNREACHED_ROUTINE
                                    || own.get(Setting.WARN_UNUSED_ROUTINES) > 0);
            if (wanted && !known.contains(each.toString())) {
                later.add(each);
            }
        }
        return later;
    }

    private static Set<String> deadRoutines(Reading reading, Result result) {
        Set<Integer> positions = new HashSet<>();
        result.diagnostics().stream()
                .filter(each -> each.problem() == Problem.UNREACHED_ROUTINE)
                .forEach(each -> positions.add(each.position()));
        Set<String> dead = new HashSet<>();
        reading.program().definedRoutines().stream()
                .filter(routine -> positions.contains(routine.definition().position()))
                .forEach(routine -> dead.add(routine.name().toLowerCase(Locale.ROOT)));
        return dead;
    }

    private static Map<String, Integer> sizesIn(Story story, Watch watch) {
        ByteArrayOutputStream debugFile = new ByteArrayOutputStream();
        try {
            for (SideFile file : story.sideFiles()) {
                if (file.destination() == PathOption.DEBUGGING_NAME) {
                    file.writeTo(debugFile);
                }
            }
            XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
            return debugFile.size() == 0
                    ? Map.of()
                    : sizesIn(factory.createXMLStreamReader(new ByteArrayInputStream(debugFile.toByteArray())), watch);
        } catch (IOException | XMLStreamException impossible) {
            throw new IllegalStateException("The debug file cannot be read back", impossible);
        }
    }

    /** A routine's record begins with its name, and has its size before anything else of those tags. */
    private static Map<String, Integer> sizesIn(XMLStreamReader xml, Watch watch) throws XMLStreamException {
        Map<String, Integer> sizes = new HashMap<>();
        String routine = null;
        while (xml.hasNext()) {
            String tag = xml.next() == XMLStreamConstants.START_ELEMENT ? xml.getLocalName() : "";
            if (tag.equals("routine")) {
                if (watch.isCancelled()) {
                    throw new CancellationException();
                }
                xml.nextTag();
                routine = xml.getElementText().toLowerCase(Locale.ROOT);
            } else if (tag.equals("byte-count") && routine != null) {
                sizes.put(routine, Integer.parseInt(xml.getElementText().strip()));
                routine = null;
            }
        }
        return sizes;
    }
}
