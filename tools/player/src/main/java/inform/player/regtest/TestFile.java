package inform.player.regtest;

import inform.player.machine.Fault;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Reads a RegTest file. */
public final class TestFile {
    private static final int MOST_STEPS = 1_000_000;
    private static final int DEEPEST_INCLUDE = 100;

    /** What holds for the whole file, or for one test. */
    private static final class Section {
        final List<Step> steps = new ArrayList<>();
        String game = "";
    }

    private final Path path;
    private final Section common = new Section();
    private final Map<String, Section> tests = new LinkedHashMap<>();
    private Section section = common;
    private boolean needsGraphics;
    private int lineNumber;
    private int stepCount;

    private TestFile(Path path) {
        this.path = path;
    }

    /** Throws a {@link Fault}, naming the file and line, if the text is malformed. */
    public static List<Script> parse(Path path, String text) {
        TestFile file = new TestFile(path);
        try {
            text.lines().map(String::strip).forEach(file::read);
            return file.tests.keySet().stream().map(file::script).toList();
        } catch (IllegalArgumentException e) {
            throw new Fault(path + ":" + file.lineNumber + ": " + e.getMessage());
        }
    }

    private void read(String line) {
        lineNumber++;
        if (line.isEmpty() || line.startsWith("#")) {
            return;
        }
        needsGraphics |= line.contains("{image=") || line.contains("{graphics}") || line.contains("-support graphics");
        if (line.startsWith("**")) {
            readParameter(line.substring(2).split(":", 2));
        } else if (line.startsWith("*")) {
            section = new Section();
            section.steps.add(new Step(lineNumber, "the start of play", null, "", new ArrayList<>()));
            if (tests.put(line.substring(1).strip(), section) != null) {
                throw new IllegalArgumentException("another test has this name");
            }
        } else if (section == common) {
            throw new IllegalArgumentException("expected a test to begin, with '* NAME'");
        } else if (line.startsWith(">")) {
            section.steps.add(Step.parse(lineNumber, line.substring(1)));
        } else {
            section.steps.get(section.steps.size() - 1).checks().add(CheckParser.parse(lineNumber, line));
        }
    }

    private void readParameter(String[] parts) {
        String value = parts.length > 1 ? parts[1].strip() : "";
        switch (parts[0].strip()) {
            case "game" -> section.game = value;
            case "pre", "precommand" -> common.steps.add(Step.parse(lineNumber, value));
            case "interpreter", "remformat" -> {}
            case "checkclass" -> throw new IllegalArgumentException("checks written in Python cannot be run");
            default -> throw new IllegalArgumentException("RegTest has no parameter '" + parts[0].strip() + "'");
        }
    }

    private Script script(String name) {
        Section test = Objects.requireNonNull(tests.get(name));
        List<Step> steps = new ArrayList<>(test.steps.subList(0, 1));
        expand(common.steps, 0, steps);
        expand(test.steps.subList(1, test.steps.size()), 0, steps);
        return new Script(path, name, test.game.isEmpty() ? common.game : test.game, needsGraphics, steps);
    }

    private void expand(List<Step> steps, int depth, List<Step> expanded) {
        for (Step step : steps) {
            lineNumber = step.line();
            Section included = tests.get(step.included());
            if (++stepCount > MOST_STEPS || depth > DEEPEST_INCLUDE) {
                throw new IllegalArgumentException("tests include one another without end");
            } else if (step.included().isEmpty()) {
                expanded.add(step);
            } else if (included == null) {
                throw new IllegalArgumentException("there is no test called " + step.included());
            } else {
                expand(included.steps.subList(1, included.steps.size()), depth + 1, expanded);
            }
        }
    }
}
