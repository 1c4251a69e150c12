package inform.player.regtest;

import inform.player.io.Console;
import inform.player.io.Input;
import inform.player.io.Prompt;
import inform.player.io.Span;
import inform.player.machine.Halt;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The console of a test: each time the story waits, it checks what was shown and gives the next input. */
public final class Tester implements Console {
    /** How much of one command's text is kept, should a story print without end. */
    private static final int MOST_TEXT = 4 << 20;

    private final Script script;
    private final int columns;
    private final Iterator<Step> steps;
    private final List<String> failures = new ArrayList<>();
    private final StringBuilder transcript = new StringBuilder();
    private Check.Shown story = blank();
    private Check.Shown graphics = blank();
    private int stepStart;
    /** The step whose checks have yet to be made. */
    private @Nullable Step step;

    public Tester(Script script, int columns) {
        this.script = script;
        this.columns = columns;
        steps = script.steps().iterator();
        step = steps.next();
    }

    private static Check.Shown blank() {
        return new Check.Shown(new ArrayList<>(List.of(new ArrayList<>())), new ArrayList<>());
    }

    /** Each begins with the file and line of the check or input. */
    public List<String> failures() {
        return failures;
    }

    public String transcript() {
        return transcript.toString();
    }

    @Override
    public int columns() {
        return columns;
    }

    @Override
    public boolean hasPointer() {
        return true;
    }

    @Override
    public boolean hasGraphics() {
        return script.needsGraphics();
    }

    @Override
    public void print(Span span) {
        if (transcript.length() - stepStart > MOST_TEXT) {
            return;
        }
        transcript.append(span.text());
        String[] parts = span.text().split("\n", -1);
        for (int i = 0; i < parts.length; i++) {
            if (i > 0) {
                story.lines().add(new ArrayList<>());
            }
            story.lines().get(story.lines().size() - 1).add(new Span(parts[i], span.style(), span.link()));
        }
    }

    @Override
    public void echo(String command) {
        transcript.append(command).append('\n');
    }

    @Override
    public void draw(boolean inGraphicsWindow, Map<String, Object> drawing) {
        (inGraphicsWindow ? graphics : story).drawings().add(drawing);
    }

    @Override
    public Input await(Prompt prompt) {
        while (check(prompt.status()) && steps.hasNext()) {
            Step next = steps.next();
            Input input = next.input();
            if (input != null && !suits(input, prompt)) {
                fail(next.line(), "cannot give " + next.written() + ", since the story wants " + wants(prompt));
                break;
            }
            step = next;
            if (input != null) {
                story = blank();
                graphics = blank();
                stepStart = transcript.length();
                return input;
            }
        }
        throw new Halt();
    }

    private static boolean suits(Input input, Prompt prompt) {
        return input instanceof Input.Line
                ? prompt.kind() == Prompt.Kind.LINE
                : input instanceof Input.Key
                        ? prompt.kind() == Prompt.Kind.KEY
                        : input instanceof Input.FileName == (prompt.kind() == Prompt.Kind.FILE);
    }

    private static String wants(Prompt prompt) {
        return switch (prompt.kind()) {
            case LINE -> "a line";
            case KEY -> "a key, as in >{char} X";
            case FILE -> "a file's name, as in >{fileref_prompt} NAME";
            case NOTHING -> "nothing that can be typed";
        };
    }

    @Override
    public void finish(List<List<Span>> status) {
        if (step != null && check(status) && steps.hasNext()) {
            Step next = steps.next();
            fail(next.line(), "cannot give " + next.written() + ", since the story has ended");
        }
    }

    /** Whether the test can go on. */
    private boolean check(List<List<Span>> status) {
        Step checked = step;
        step = null;
        if (checked == null) {
            return false;
        }
        for (Check check : checked.checks()) {
            Check.Shown shown =
                    switch (check.area()) {
                        case STORY -> story;
                        case STATUS -> new Check.Shown(status, List.of());
                        case GRAPHICS -> graphics;
                    };
            if (!check.passes(shown)) {
                String verdict = check.inverted() ? ", found what should be absent: " : ", did not find: ";
                fail(check.line(), "after " + checked.written() + verdict + check.written());
                if (check.vital()) {
                    return false;
                }
            }
        }
        return true;
    }

    private void fail(int line, String problem) {
        failures.add(script.file() + ":" + line + ": " + problem);
    }
}
