package inform.passes.share;

import java.util.List;

/**
 * Stretches of code that read alike.
 *
 * @param starts where each begins among the {@link Tokens}, in order
 * @param length in tokens
 * @param holes the offsets of the tokens in which they may differ, which become arguments
 * @param size the bytes of one stretch
 * @param saving the bytes that sharing them would save: a hopeful guess until they have been looked at closely
 */
record Repeat(int[] starts, int length, List<Integer> holes, int size, int saving) {
    Repeat withSaving(int newSaving) {
        return new Repeat(starts, length, holes, size, newSaving);
    }
}
