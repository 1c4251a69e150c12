package inform.source;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;

/**
 * Bytes read as UTF-8, where a stray byte, such as one pasted from an older file, is read as Latin-1.
 *
 * @param firstStray the offset of the first such byte, or -1
 */
record Utf8Reading(String text, int strays, int firstStray) {
    private static final char END_OF_LATIN = 0x250;
    private static final char FIRST_PUNCTUATION = 0x2000;
    private static final char END_OF_PUNCTUATION = 0x2070;

    static Utf8Reading of(byte[] bytes, int from, int to) {
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes, from, to - from);
        CharBuffer out = CharBuffer.allocate(to - from);
        int strays = 0;
        int firstStray = -1;
        while (decoder.decode(in, out, true).isError()) {
            if (strays++ == 0) {
                firstStray = in.position();
            }
            out.put((char) Byte.toUnsignedInt(in.get()));
        }
        return new Utf8Reading(out.flip().toString(), strays, firstStray);
    }

    /**
     * Whether the text is more likely UTF-8 than Latin-1. A pair of Latin-1 characters is now and then valid by chance,
     * but hardly ever as a Latin letter or as punctuation, so those settle a tie.
     */
    boolean isConvincing() {
        if (strays == 0) {
            return true;
        }
        int valid = -strays;
        int familiar = -strays;
        for (int index = 0; index < text.length(); index++) {
            char next = text.charAt(index);
            if (next > Byte.MAX_VALUE) {
                valid++;
                familiar += next < END_OF_LATIN || next >= FIRST_PUNCTUATION && next < END_OF_PUNCTUATION ? 1 : 0;
            }
        }
        return valid > strays || familiar == strays;
    }
}
