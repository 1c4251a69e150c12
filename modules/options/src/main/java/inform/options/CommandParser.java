package inform.options;

import inform.source.Problem;
import inform.source.SourceFile;
import inform.source.SourceLoader;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** Reads options from the command line, from option files and from {@code !%} headers. */
final class CommandParser {
    private static final int MAX_FILE_DEPTH = 16;
    private static final String HEADER_MARK = "!%";

    private final OptionSink sink;
    private final SourceLoader loader;
    private final List<String> outerIclPath;
    private final List<Options> batch = new ArrayList<>();
    private int fileDepth;

    CommandParser(OptionSink sink, SourceLoader loader, List<String> outerIclPath) {
        this.sink = sink;
        this.loader = loader;
        this.outerIclPath = outerIclPath;
    }

    /** Returns the compiles that option files asked for with {@code compile}. */
    List<Options> batch() {
        return batch;
    }

    void parseArguments(List<String> arguments) {
        for (String name : parseWords(arguments)) {
            if (sink.choices.source == null) {
                sink.choices.source = name;
            } else if (sink.choices.story == null) {
                sink.choices.story = name;
            } else {
                sink.refuse("\"" + name + "\" is one file name too many: give a source and a story");
            }
        }
    }

    /** Reads the unbroken run of {@code !%} lines that opens a file. */
    void parseHeader(SourceFile file) {
        byte[] bytes = file.bytes();
        int start = 0;
        while (bytes[start] == HEADER_MARK.charAt(0) && bytes[start + 1] == HEADER_MARK.charAt(1)) {
            int end = file.lineEnd(start);
            sink.position = file.base() + start;
            ignoreAll(parseWords(IclLine.words(file.decode(start + HEADER_MARK.length(), end))));
            start = Math.min(file.length(), end + (bytes[end] == '\r' && bytes[end + 1] == '\n' ? 2 : 1));
        }
    }

    /** Reads one option in Inform's own notation, and returns false if the word is not one. */
    boolean parseIcl(String word) {
        if (word.startsWith("-")) {
            new SwitchParser(sink, word.substring(1)).parse();
        } else if (word.startsWith("+")) {
            PathParser.parse(sink, word.substring(1));
        } else if (word.startsWith("$")) {
            new SettingParser(sink).parse(word.substring(1));
        } else if (word.startsWith("(") && word.endsWith(")")) {
            parseFile(word.substring(1, word.length() - 1));
        } else {
            return false;
        }
        return true;
    }

    /** Reads the options among some words, and returns the other words. */
    private List<String> parseWords(List<String> words) {
        List<String> others = new ArrayList<>();
        for (Iterator<String> rest = words.iterator(); rest.hasNext(); ) {
            String word = rest.next();
            if (word.equals("--")) {
                while (rest.hasNext()) {
                    others.add(rest.next());
                }
            } else if (word.startsWith("--")) {
                new LongOptionParser(sink, this).parse(word, rest);
            } else if (!word.isEmpty() && !parseIcl(word)) {
                others.add(word);
            }
        }
        return others;
    }

    private void parseFile(String name) {
        int outerPosition = sink.position;
        if (fileDepth == MAX_FILE_DEPTH) {
            throw sink.diagnostics.fatal(
                    Problem.INCLUDE_DEPTH,
                    outerPosition,
                    "Option files name each other more than " + MAX_FILE_DEPTH + " deep");
        }
        List<String> folders = new ArrayList<>(outerIclPath);
        folders.addAll(sink.choices.paths.getOrDefault(PathOption.ICL_PATH, List.of()));
        SourceFile file = loader.load("option file", name, ".icl", folders, outerPosition);
        fileDepth++;
        for (int line = 1; line <= file.lineCount(); line++) {
            sink.position = file.base() + file.lineStart(line);
            parseFileLine(parseWords(IclLine.words(file.lineText(line))));
        }
        fileDepth--;
        sink.position = outerPosition;
    }

    /** Besides options, a line of a file may say {@code compile SOURCE [STORY]}. */
    private void parseFileLine(List<String> words) {
        if (words.size() < 2 || !words.get(0).equalsIgnoreCase("compile")) {
            ignoreAll(words);
            return;
        }
        Choices job = sink.choices.copy();
        job.source = words.get(1);
        job.story = words.size() > 2 ? words.get(2) : null;
        batch.add(new Options(job));
        ignoreAll(words.subList(Math.min(3, words.size()), words.size()));
    }

    private void ignoreAll(List<String> words) {
        if (!words.isEmpty()) {
            sink.ignore("Expected an option, starting with -, +, $ or (, but found \"" + words.get(0) + "\"");
        }
    }
}
