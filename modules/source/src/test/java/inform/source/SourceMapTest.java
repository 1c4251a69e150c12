package inform.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;

class SourceMapTest {
    private static final String TEXT = "Constant Story \"Café\";";

    private final SourceMap sources = new SourceMap();

    @Test
    void everySavedFormGivesTheSameText() {
        for (byte[] saved : List.of(
                TEXT.getBytes(UTF_8),
                TEXT.getBytes(ISO_8859_1),
                ("\ufeff" + TEXT).getBytes(UTF_8),
                ("\ufeff" + TEXT).getBytes(UTF_16LE),
                ("\ufeff" + TEXT).getBytes(UTF_16BE),
                TEXT.getBytes(UTF_16LE),
                TEXT.getBytes(UTF_16BE),
                (TEXT + "\u001a").getBytes(UTF_8),
                (TEXT + "\u001a\u001a\r\n").getBytes(UTF_8))) {
            SourceFile file = sources.add("game.inf", saved);
            assertEquals(TEXT, file.decode(0, file.length()));
        }
    }

    @Test
    void textEndsWithTwoZeros() {
        assertArrayEquals(new byte[] {'a', 0, 0}, add("a").bytes());
        assertArrayEquals(new byte[] {0, 0}, add("").bytes());
    }

    @Test
    void onlyValidUtf8IsTakenForUtf8() {
        assertTrue(add(TEXT).isUtf8());
        assertFalse(sources.add("old.inf", TEXT.getBytes(ISO_8859_1)).isUtf8());
    }

    @Test
    void everyKindOfLineBreakCountsOnce() {
        SourceFile file = add("a\nb\r\nc\rd\n\ré e");
        Location location = sources.locate(file.base() + file.length() - 1);
        assertEquals("game.inf:6:3", location.toString());
        assertEquals("é e", location.lineText());
        assertEquals("b", file.lineText(2));
    }

    @Test
    void aPositionBelongsToOneFileEvenAtItsEnd() {
        List<SourceFile> files = List.of(add("one"), add(""), sources.addVeneer("veneer", new byte[] {'x'}));
        for (SourceFile file : files) {
            assertSame(file, sources.fileAt(file.base()));
            assertSame(file, sources.fileAt(file.base() + file.length()));
        }
        assertEquals(files, sources.files());
        assertTrue(files.get(2).isSystem());
    }

    @Test
    void anOriginLastsUntilTheNextOrTheEndOfItsFile() {
        SourceFile file = add("0123456789");
        SourceFile next = add("next");
        sources.setOrigin(file.base() + 2, "story.ni", 7, 3);
        sources.setOrigin(file.base() + 5, null, 0, 0);
        sources.setOrigin(file.base() + 8, "other.ni", 1, 0);
        assertNull(sources.originAt(file.base()));
        assertEquals(new Origin("story.ni", 7, 3), sources.originAt(file.base() + 4));
        assertNull(sources.originAt(file.base() + 6));
        assertNull(sources.originAt(next.base()));
    }

    @Test
    void rewrittenTextIsLocatedInTheOriginal() {
        SourceFile original = sources.add("kit.i6t", "skip\né {N} end".getBytes(ISO_8859_1));
        SourceFile filtered = sources.replace(
                new Rewrite(original).copy(5, 7).insert("1\n2\n3", 7).copy(10, 14));
        assertEquals("é 1\n2\n3 end", filtered.decode(0, filtered.length()));
        assertEquals("kit.i6t:2:2", sources.locate(filtered.base() + 2).toString());
        assertEquals("kit.i6t:2:3", sources.locate(filtered.base() + 7).toString());
        assertEquals("kit.i6t:2:7", sources.locate(filtered.base() + 9).toString());
        assertEquals(List.of(original), sources.files());
    }

    private SourceFile add(String text) {
        return sources.add("game.inf", text.getBytes(UTF_8));
    }
}
