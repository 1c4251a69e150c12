package inform.analyzer;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Deletes from a game's sources, in place, everything that {@code unused} lists. Where live code still writes to a
 * deleted thing, or compares an action with one, it is given a stand-in that all of them share.
 */
final class Pruner {
    private static final Map<String, String> STAND_INS = Map.of(
            "global-variable", "#Ifndef Sink__Global; Global Sink__Global; #Endif;",
            "array", "#Ifndef Sink__Array; Array Sink__Array --> 40; #Endif;",
            "attribute", "#Ifndef Sink__Attribute; Attribute Sink__Attribute; #Endif;");
    private static final Pattern RECORD = Pattern.compile("(?m)^<([a-z-]+)><identifier[^>]*>([^<]*)<.*?"
            + "<file-index>(\\d+)</file-index><file-position>(\\d+)</file-position><line>(\\d+)<");
    private static final Pattern SOURCE = Pattern.compile("<source index=\"(\\d+)\">.*?<resolved-path>([^<]*)<");
    private static final Pattern TOKEN =
            Pattern.compile("![^\\n]*|\"[^\"]*+\"|'''|'[^'\\n]++'|(?:##|#a\\$)?[\\w$]+|-->|->|\\S");
    private static final Set<String> SEGMENTS = Set.of(",", ";", "has", "with", "private", "class");

    private static final Set<String> KEYWORDS = Set.of("number", "name", "string", "table");

    private record Token(int start, String text) {}

    /** The kinds of the unused things, by their names in lower case. */
    private final Map<String, String> kinds;

    private final String source;
    private final List<Token> tokens = new ArrayList<>();
    private final Map<Integer, String> replacements = new HashMap<>();

    private Pruner(Map<String, String> kinds, String source) {
        this.kinds = kinds;
        this.source = source;
        TOKEN.matcher(source)
                .results()
                .filter(match -> !match.group().startsWith("!"))
                .forEach(match -> tokens.add(new Token(match.start(), match.group())));
    }

    static void prune(Build build) throws IOException {
        Map<String, String> kinds = new HashMap<>();
        Set<String> definitions = new HashSet<>();
        for (JsonNode entry : build.json("unused").get("unused")) {
            kinds.put(
                    entry.get("name").asText().toLowerCase(Locale.ROOT),
                    entry.get("kind").asText());
            definitions.add(entry.get("name").asText() + ":" + entry.get("line").asText());
        }
        String xml = Files.readString(build.debugFile());
        List<MatchResult> records = RECORD.matcher(xml).results().toList();
        // A constant that is undefined and defined again is left alone.
        Set<String> constants = new HashSet<>();
        records.stream()
                .filter(record -> record.group(1).equals("constant") && !constants.add(record.group(2)))
                .forEach(record -> kinds.remove(record.group(2).toLowerCase(Locale.ROOT)));
        for (MatchResult file : SOURCE.matcher(xml).results().toList()) {
            Path path = Path.of(file.group(2));
            Pruner pruner = new Pruner(kinds, Files.readString(path, StandardCharsets.ISO_8859_1));
            records.stream()
                    .filter(record -> record.group(3).equals(file.group(1)))
                    .filter(record -> kinds.containsKey(record.group(2).toLowerCase(Locale.ROOT)))
                    .filter(record -> definitions.contains(record.group(2) + ":" + record.group(5)))
                    .forEach(record -> pruner.deleteDefinition(record.group(1), Integer.parseInt(record.group(4)) - 1));
            pruner.mendUses();
            Files.writeString(path, pruner.text(), StandardCharsets.ISO_8859_1);
        }
    }

    private void deleteDefinition(String kind, int position) {
        int first = 0;
        while (tokens.get(first).start() < position) {
            first++;
        }
        if (replacements.containsKey(first)
                || kind.equals("property") && !word(first).equals("property")) {
            return; // It has gone with its object, or will go with every other object's value for it.
        }
        if (word(first).equals("[") && !word(first - 1).equals(";") && first > 0) {
            deleteUpTo(first, Set.of(",", ";", "has", "["));
            replacements.put(first, "0");
            return;
        }
        while (first > 0 && !word(first - 1).equals(";")) {
            first--;
        }
        replacements.put(deleteUpTo(first, Set.of(";")), STAND_INS.getOrDefault(kind, ""));
    }

    /** Deletes from one token up to the next of these that is outside any routine, and returns its index. */
    private int deleteUpTo(int first, Set<String> ends) {
        int index = first;
        for (int depth = 0; depth > 0 || index == first || !ends.contains(word(index)); index++) {
            depth += word(index).equals("[") ? 1 : word(index).equals("]") ? -1 : 0;
            replacements.put(index, "");
        }
        return index;
    }

    private void mendUses() {
        int depth = 0;
        for (int i = 0; i < tokens.size(); i++) {
            depth += word(i).equals("[") ? 1 : word(i).equals("]") ? -1 : 0;
            boolean isCase = depth > 0 && isActionCase(i);
            String kind = kinds.get(isCase ? "##" + word(i) : word(i));
            if (kind != null && !replacements.containsKey(i) && !isLocal(i, depth) && !isDirectiveOperand(i)) {
                mend(i, kind, depth > 0, isCase);
            }
        }
    }

    private void mend(int index, String kind, boolean inRoutine, boolean isCase) {
        if (kind.equals("property")
                && !inRoutine
                && Set.of("with", "private", ",", "]").contains(word(index - 1))) {
            int end = deleteUpTo(index, SEGMENTS);
            replacements.put(word(end).equals(",") ? end : index, "");
        } else if (kind.equals("property") && word(index - 1).equals(".")) {
            IntStream.range(startOfReceiver(index - 2), index).forEach(token -> replacements.put(token, ""));
            replacements.put(index, "Sink__Array-->0");
        } else if (!KEYWORDS.contains(word(index))) {
            replacements.put(
                    index,
                    switch (kind) {
                        case "global" -> "Sink__Global";
                        case "array" -> inRoutine ? "Sink__Array" : "0";
                        case "attribute" -> "Sink__Attribute";
                        case "action", "fake-action" -> isCase ? "Sink__Action" : "(-999)";
                        default -> "0";
                    });
        }
    }

    private int startOfReceiver(int last) {
        int index = last;
        for (int depth = word(index).equals(")") ? 1 : 0; depth > 0; ) {
            index--;
            depth += word(index).equals(")") ? 1 : word(index).equals("(") ? -1 : 0;
        }
        return word(index - 1).equals(".") ? startOfReceiver(index - 2) : index;
    }

    private boolean isActionCase(int index) {
        int end = index + 1;
        while (word(end).equals(",")) {
            end += 2;
        }
        return kinds.containsKey("##" + word(index)) && word(end).equals(":");
    }

    private boolean isLocal(int index, int depth) {
        int open = index;
        while (depth > 0 && !word(open).equals("[")) {
            open--;
        }
        for (int i = open + 1; depth > 0 && !word(i).equals(";"); i++) {
            if (word(i).equals(word(index))) {
                return true;
            }
        }
        return false;
    }

    private boolean isDirectiveOperand(int index) {
        return Set.of("ifdef", "ifndef", "stub", "default", "replace").contains(word(index - 1));
    }

    private String word(int index) {
        return index < 0 || index >= tokens.size()
                ? ""
                : tokens.get(index).text().toLowerCase(Locale.ROOT);
    }

    private String text() {
        StringBuilder text = new StringBuilder();
        int done = 0;
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            text.append(source, done, token.start()).append(replacements.getOrDefault(i, token.text()));

            done = token.start() + token.text().length();
        }
        boolean hasCase = replacements.containsValue("Sink__Action");
        return text
                + source.substring(done)
                + (hasCase ? "\n#Ifndef Sink__ActionSub; [ Sink__ActionSub; ]; #Endif;\n" : "");
    }
}
