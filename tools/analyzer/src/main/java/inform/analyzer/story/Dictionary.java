package inform.analyzer.story;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Where a story's dictionary lies.
 *
 * @param keyBytes how far into an entry its flags are, which the number of its verb follows
 * @param fieldBytes the size of each of those two
 */
record Dictionary(int firstEntry, int count, int entryBytes, int keyBytes, int fieldBytes) {
    private static final int VERB_FLAG = 1;

    IntStream entries() {
        return IntStream.range(0, count).map(index -> firstEntry + index * entryBytes);
    }

    /** The addresses of the words that begin each verb. Verbs are numbered downwards. */
    Map<Integer, List<Integer>> wordsByVerb(Memory memory) {
        int highest = (1 << fieldBytes * Byte.SIZE) - 1;
        return entries()
                .filter(entry -> (memory.number(entry + keyBytes, fieldBytes) & VERB_FLAG) != 0)
                .boxed()
                .collect(Collectors.groupingBy(
                        entry -> highest - memory.number(entry + keyBytes + fieldBytes, fieldBytes)));
    }
}
