package inform.player.record;

import inform.analyzer.model.CodeMap;
import inform.analyzer.model.Place;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Pairs the lines of the grammar table with the debug file's records of them. Where the records have wrong addresses
 * they are paired by size: first as many as keep their order, then the rest, which {@code Extend} has moved.
 */
final class GrammarPlaces {
    private static final long MOST_PAIRS = 25_000_000;

    private GrammarPlaces() {}

    /** By each line's address. */
    static Map<Integer, Place> of(List<GrammarLines.Line> lines, List<CodeMap.GrammarLine> records) {
        Map<Integer, Place> places = new HashMap<>();
        records.forEach(record -> places.put(record.address(), record.place()));
        if (lines.stream().allMatch(line -> places.containsKey(line.address()))) {
            return places;
        }
        return (long) lines.size() * records.size() > MOST_PAIRS ? Map.of() : bySize(lines, records);
    }

    private static Map<Integer, Place> bySize(List<GrammarLines.Line> lines, List<CodeMap.GrammarLine> records) {
        // How many pairs can be made in order, from each line and record onwards.
        int[][] most = new int[lines.size() + 1][records.size() + 1];
        for (int i = lines.size() - 1; i >= 0; i--) {
            for (int j = records.size() - 1; j >= 0; j--) {
                boolean alike = lines.get(i).bytes() == records.get(j).bytes();
                most[i][j] = alike ? most[i + 1][j + 1] + 1 : Math.max(most[i + 1][j], most[i][j + 1]);
            }
        }
        Map<Integer, Place> places = new HashMap<>();
        List<CodeMap.GrammarLine> spare = new ArrayList<>();
        for (int i = 0, j = 0; j < records.size(); ) {
            if (i < lines.size() && lines.get(i).bytes() == records.get(j).bytes()) {
                places.put(lines.get(i++).address(), records.get(j++).place());
            } else if (i < lines.size() && most[i + 1][j] >= most[i][j + 1]) {
                i++;
            } else {
                spare.add(records.get(j++));
            }
        }
        // A spare record early in the source is more likely a line that was replaced.
        Collections.reverse(spare);
        for (int i = lines.size() - 1; i >= 0; i--) {
            GrammarLines.Line line = lines.get(i);
            spare.stream()
                    .filter(record -> record.bytes() == line.bytes() && !places.containsKey(line.address()))
                    .findFirst()
                    .ifPresent(record -> {
                        places.put(line.address(), record.place());
                        spare.remove(record);
                    });
        }
        return places;
    }
}
