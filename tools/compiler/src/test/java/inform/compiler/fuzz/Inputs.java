package inform.compiler.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import inform.options.Setting;
import inform.testkit.Checkout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** Makes the fuzzer's inputs from the language tests. A seed always gives the same input. */
final class Inputs {
    private static final Path FOLDER = Checkout.root().resolve("tools/compiler/src/test/inform");
    private static final int MOST_CHANGES = 3;
    private static final int MOST_OPTIONS = 4;
    private static final List<String> MACHINES = List.of("-v3 -v4 -v5 -v5 -v5 -v6 -v7 -v8 -G -G -G -G".split(" "));
    private static final List<String> LEVELS = List.of("-O0", "-O1", "-O2", "-Os");
    private static final List<String> SWITCHES = List.of("-k -k --legacy --legacy -~S -~S -D -e -w".split(" "));
    private static final List<String> RARE_OPTIONS =
            List.of(("-a -a4 -B -c -C0 -C7 -Cu -d2 -E1 -f -g -g3 -H -~H -i -r -s -u -V -W9 -X -z -v3.1.0 -v2.0.0 -w2"
                            + " $!ACTIONS $!DICT=2 $!OBJECTS $!VERBS $!SYMBOLS=2 $!BPATCH $!TOKENS=3 $!EXPR $!PROPS"
                            + " $#N=3 $#DEBUG $#Main=1 $SMALL $?SERIAL +language_name=x +charset_map=test.icl"
                            + " (test.icl) --dump=tokens --dump=tree --dump=model --dump=ir --dump=asm --explain=Test"
                            + " --warn=unused-name:error --define --opt --trace --target=inter compile")
                    .split(" "));
    private static final List<String> VALUES =
            List.of("0 1 1 1 2 3 4 5 7 11 40 64 96 97 255 256 1000 65536 999999999 -1 x".split(" "));

    private final List<String> programs = new ArrayList<>();
    private final List<List<String>> programFlags = new ArrayList<>();
    private final Map<String, byte[]> includes = new HashMap<>();

    Inputs() throws IOException {
        try (Stream<Path> files = Files.walk(FOLDER)) {
            for (Path file : files.sorted().toList()) {
                if (file.toString().endsWith(".h")) {
                    includes.put("include/" + file.getFileName(), Files.readAllBytes(file));
                } else if (file.toString().endsWith(".inf")) {
                    add(Files.readString(file, ISO_8859_1));
                }
            }
        }
    }

    private void add(String program) {
        programs.add(program.replaceAll("(?m)(^|\\s)! .*$", "").strip() + "\n");
        programFlags.add(program.lines()
                .filter(line -> line.startsWith("! flags: "))
                .flatMap(line -> Stream.of(line.split(" ")).skip(2))
                .toList());
    }

    Map<String, byte[]> includes() {
        return includes;
    }

    Mutator mutator(SplittableRandom random) {
        return new Mutator(random, programs);
    }

    Input undamaged(SplittableRandom random) {
        int chosen = random.nextInt(programs.size());
        return new Input(programs.get(chosen), "", programFlags.get(chosen));
    }

    /** One input in four has unusual or damaged options, and the rest have damaged source. */
    Input make(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Mutator mutator = new Mutator(random, programs);
        int chosen = random.nextInt(programs.size());
        String source = programs.get(chosen);
        List<String> flags = new ArrayList<>(programFlags.get(chosen));
        flags.addAll(List.of(mutator.pick(MACHINES), mutator.pick(LEVELS), mutator.pick(SWITCHES)));
        if (random.nextInt(4) > 0) {
            for (int changes = random.nextBoolean() ? 1 : 1 + random.nextInt(MOST_CHANGES); changes > 0; changes--) {
                source = mutator.mutate(source);
            }
            return new Input(source, "", flags);
        }
        String options = options(random, mutator);
        switch (random.nextInt(3)) {
            case 0 -> source = "!% " + options + "\n" + source;
            case 1 -> flags.add("(test.icl)");
            default -> flags.addAll(List.of(options.split(" ")));
        }
        return new Input(source, options, flags);
    }

    private static String options(SplittableRandom random, Mutator mutator) {
        List<String> words = new ArrayList<>();
        for (int count = 1 + random.nextInt(MOST_OPTIONS); count > 0; count--) {
            String setting = "$" + mutator.pick(List.of(Setting.values())) + "=" + mutator.pick(VALUES);
            words.add(random.nextBoolean() ? setting : mutator.pick(RARE_OPTIONS));
        }
        String line = String.join(" ", words);
        return random.nextInt(3) == 0 ? new Mutator(random, RARE_OPTIONS).mutate(line) : line;
    }
}
