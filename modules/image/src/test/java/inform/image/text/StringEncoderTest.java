package inform.image.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inform.emit.Segment;
import inform.model.Program;
import inform.model.Text;
import inform.options.Options;
import inform.source.Diagnostics;
import inform.source.SourceFile;
import inform.source.SourceMap;
import inform.spi.Backend;
import inform.spi.CompileContext;
import inform.spi.InlineInform;
import inform.spi.Target;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.IntConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StringEncoderTest {
    private static final List<String> WORDS =
            List.of("the ", "lantern ", "You can't see ", "Ωμέγα ", "é", "\n", "z", "\0", "northwest. ");

    @ParameterizedTest
    @ValueSource(strings = {"-O1", "-Os", "-e", "-~H"})
    void randomStringsDecodeToThemselves(String option) {
        List<String> originals = randomStrings();
        StringPool pool = poolOf(originals);
        List<Text> abbreviations = option.equals("-e") ? List.of(text("the "), text("μέγ"), text("z")) : List.of();
        Segment table = new Segment(0);
        new StringEncoder(pool.strings(), abbreviations, option.equals("-Os"), new Context(option)).writeTable(table);
        List<String> decoded = new ArrayList<>();
        for (StoredString string : pool.strings()) {
            decoded.add(decode(ByteBuffer.wrap(string.bytes()), ByteBuffer.wrap(table.toArray())));
        }
        assertEquals(originals, decoded);
    }

    @Test
    void phrasesRepayTheirPlaceInTheTable() {
        assertTrue(totalSize("-Os") < totalSize("-O1") / 2);
    }

    @Test
    void valuesStayDistinctWhilePrintedTextsShare() {
        StringPool pool = new StringPool();
        Text printed = pool.share(Text.of("lamp", Text.Use.PRINTED, SourceMap.NOWHERE));
        assertEquals(printed, pool.add(text("lamp")));
        Text second = pool.add(text("lamp"));
        assertNotEquals(printed, second);
        assertEquals(second, pool.add(second));
        assertEquals(printed, pool.share(Text.of("lamp", Text.Use.PRINTED, SourceMap.NOWHERE)));
        assertEquals(2, pool.strings().size());
    }

    private static int totalSize(String option) {
        StringPool pool = poolOf(randomStrings());
        Segment story = new Segment(0);
        new StringEncoder(pool.strings(), List.of(), option.equals("-Os"), new Context(option)).writeTable(story);
        pool.strings().forEach(string -> story.add(string.bytes()));
        return story.size();
    }

    private static List<String> randomStrings() {
        Random random = new Random(1);
        List<String> strings = new ArrayList<>();
        while (strings.size() < 500) {
            StringBuilder string = new StringBuilder();
            random.ints(random.nextInt(12), 0, WORDS.size()).forEach(index -> string.append(WORDS.get(index)));
            strings.add(string.toString());
        }
        return strings;
    }

    private static StringPool poolOf(List<String> strings) {
        StringPool pool = new StringPool();
        strings.forEach(string -> pool.add(text(string)));
        return pool;
    }

    private static Text text(String string) {
        return Text.of(string, Text.Use.VALUE, SourceMap.NOWHERE);
    }

    /** Reads a string as the specification says. */
    private static String decode(ByteBuffer string, ByteBuffer table) {
        int type = string.get(0) & 0xff;
        if (type != 0xe1) {
            return type == 0xe0 ? plain(string, 1, 1) : plain(string, 4, 4);
        }
        BitSet bits = BitSet.valueOf(string.position(1));
        StringBuilder out = new StringBuilder();
        for (int bit = 0; ; ) {
            int node = table.getInt(8);
            while (table.get(node) == 0) {
                node = table.getInt(node + (bits.get(bit++) ? 5 : 1));
            }
            switch (table.get(node)) {
                case 2 -> out.append((char) (table.get(node + 1) & 0xff));
                case 3 -> out.append(plain(table, node + 1, 1));
                case 4 -> out.appendCodePoint(table.getInt(node + 1));
                case 5 -> out.append(plain(table, node + 1, 4));
                default -> {
                    return out.toString();
                }
            }
        }
    }

    private static String plain(ByteBuffer memory, int start, int width) {
        StringBuilder out = new StringBuilder();
        for (int at = start; ; at += width) {
            int character = width == 1 ? memory.get(at) & 0xff : memory.getInt(at);
            if (character == 0) {
                return out.toString();
            }
            out.appendCodePoint(character);
        }
    }

    private record Context(Options options, SourceMap sources, Diagnostics diagnostics, PrintWriter out)
            implements CompileContext {
        @Override
        public void changeOptions(Options changed) {
            throw new UnsupportedOperationException();
        }

        Context(String option) {
            this(
                    Options.of("-G", option),
                    new SourceMap(),
                    new Diagnostics(new SourceMap()),
                    new PrintWriter(Writer.nullWriter()));
        }

        @Override
        public SourceFile include(String name, SourceFile from, int position) {
            throw new UnsupportedOperationException();
        }

        @Override
        public InlineInform inlineInform(Program program, Target target) {
            throw new UnsupportedOperationException();
        }

        @Override
        public Backend backend(String name) {
            throw new UnsupportedOperationException();
        }

        @Override
        public <T> List<T> plugins(Class<T> service) {
            throw new UnsupportedOperationException();
        }

        @Override
        public void inParallel(int count, IntConsumer task) {
            for (int index = count - 1; index >= 0; index--) {
                task.accept(index);
            }
        }
    }
}
