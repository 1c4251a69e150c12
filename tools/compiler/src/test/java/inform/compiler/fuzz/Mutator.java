package inform.compiler.fuzz;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Damages source text, which is held one byte to a character so that its encoding can be damaged too. */
final class Mutator {
    private static final Pattern TOKEN = Pattern.compile("\"[^\"]*\"|'[^'\n]+'|[\\w$]+|-->|->|[=~<>]=|&&|\\|\\||\\S");
    private static final int LONGEST_RUN = 12;
    private static final int BYTE_VALUES = 256;
    private static final List<String> NUMBERS =
            List.of(("0 1 -1 (-1) 2 3 31 32 47 48 63 64 96 127 128 255 256 257 4096 32767 32768 65535 65536 $ffff $8000"
                            + " $7fffffff $80000000 2000000000 99999999999 $$1 $ $+1.5 $<+1e400 $>-0.0")
                    .split(" "));
    private static final List<String> WORDS = List.of(("sp self sender temp_global nothing true Object Class Routine"
                    + " String name create call print print_to_array Main Main__ Z__Region RA__Pr CA__Pr RT__Err"
                    + " R_Process Box__Routine DEBUG INFIX WORDSIZE Grammar__Version random parent children glk"
                    + " metaclass indirect #dictionary_table #actions_table #g$self #r$Main #n$x ##Take debug_flag")
            .split(" "));
    private static final List<String> TEXTS =
            List.of(("\"\" \"@\" \"@@0\" \"@@1023\" \"@@99999\" \"@{0}\" \"@{d800}\" \"@{1F600}\" \"@{ffffff}\" \"@00\""
                            + " \"@99\" \"@(Main)\" \"@(-1)\" \"@:a^~\" \"Ã©\" \"é\" '' ''' '//' 'a//p' '@{3b1}' '^'"
                            + " '@{1F600}x' \"2OP:0\" \"EXT:999SB\" \"VAR_LONG:63T\" \"S9:4000\"")
                    .split(" "));

    private final SplittableRandom random;
    private final List<String> donors;

    Mutator(SplittableRandom random, List<String> donors) {
        this.random = random;
        this.donors = donors;
    }

    <T> T pick(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }

    String mutate(String text) {
        List<MatchResult> tokens = tokensOf(text);
        if (tokens.isEmpty()) {
            return pick(donors);
        }
        int index = random.nextInt(tokens.size());
        MatchResult token = tokens.get(index);
        int at = random.nextInt(text.length());
        return switch (random.nextInt(20)) {
            case 0 -> splice(text, at, at + random.nextInt(2), String.valueOf((char) random.nextInt(BYTE_VALUES)));
            case 1 -> text.substring(0, at) + (random.nextBoolean() ? "" : tail(pick(donors)));
            case 2 -> splice(text, token.start(), token.end(), "");
            case 3 -> splice(text, token.start(), endOfRun(tokens, index), "");
            case 4 -> splice(text, token.start(), token.start(), runFrom(text));
            case 5 -> splice(text, token.start(), token.end(), runFrom(pick(donors)));
            case 6, 7 -> withLine(text, at, pick(pick(donors).lines().toList()));
            case 8, 9 -> withLine(text, at, pick(text.lines().toList()));
            case 10 -> splice(text, text.lastIndexOf('\n', at - 1) + 1, endOfLine(text, at), "");
            case 11 -> text + pick(donors).replace("Test", "Other").replace("Include \"harness\";", "");
            default -> withLookalike(text, tokens);
        };
    }

    /** A token of the same sort often gets past the parser, and so tests the stages after it. */
    private String withLookalike(String text, List<MatchResult> tokens) {
        MatchResult token = pick(tokens);
        for (int tries = 0; tries < 3 && sortOf(token.group()) == ';'; tries++) {
            token = pick(tokens);
        }
        char sort = sortOf(token.group());
        List<String> choices = new ArrayList<>();
        for (MatchResult other : tokens) {
            if (sortOf(other.group()) == sort) {
                choices.add(other.group());
            }
        }
        if (random.nextBoolean()) {
            choices = sort == '0' && random.nextInt(4) > 0 ? NUMBERS : sort == '"' ? TEXTS : WORDS;
        }
        return splice(text, token.start(), token.end(), pick(choices));
    }

    private static char sortOf(String token) {
        char first = token.charAt(0);
        if (Character.isDigit(first) || first == '$') {
            return '0';
        }
        return Character.isLetter(first) ? 'a' : first == '"' || first == '\'' ? '"' : ';';
    }

    private String runFrom(String text) {
        List<MatchResult> tokens = tokensOf(text);
        if (tokens.isEmpty()) {
            return "";
        }
        int first = random.nextInt(tokens.size());
        return text.substring(tokens.get(first).start(), endOfRun(tokens, first)) + " ";
    }

    private int endOfRun(List<MatchResult> tokens, int first) {
        return tokens.get(Math.min(tokens.size() - 1, first + random.nextInt(LONGEST_RUN)))
                .end();
    }

    private String tail(String text) {
        return text.substring(random.nextInt(text.length()));
    }

    private static String withLine(String text, int at, String line) {
        int end = endOfLine(text, at);
        return splice(text, end, end, "\n" + line);
    }

    private static int endOfLine(String text, int at) {
        int end = text.indexOf('\n', at);
        return end < 0 ? text.length() : end;
    }

    private static String splice(String text, int start, int end, String replacement) {
        return text.substring(0, start) + replacement + text.substring(end);
    }

    private static List<MatchResult> tokensOf(String text) {
        return TOKEN.matcher(text).results().toList();
    }
}
