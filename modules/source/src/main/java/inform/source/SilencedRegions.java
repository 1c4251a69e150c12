package inform.source;

import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;

/** Where comments have turned warnings off. A region covers the files included from within it. */
final class SilencedRegions {
    private final SourceMap sources;
    private final Map<Problem, TreeMap<Integer, Boolean>> changes = new HashMap<>();

    SilencedRegions(SourceMap sources) {
        this.sources = sources;
    }

    void set(int position, Problem problem, boolean on) {
        TreeMap<Integer, Boolean> ofProblem = changes.get(problem);
        if (ofProblem == null) {
            ofProblem = new TreeMap<>();
            changes.put(problem, ofProblem);
        }
        ofProblem.put(position, on);
    }

    boolean silences(Problem problem, int position) {
        TreeMap<Integer, Boolean> ofProblem = changes.get(problem);
        int place = position;
        while (ofProblem != null && place != SourceMap.NOWHERE) {
            SourceFile file = sources.fileAt(place);
            Map.Entry<Integer, Boolean> last = ofProblem.floorEntry(place);
            if (last != null && last.getKey() >= file.base()) {
                return !last.getValue();
            }
            place = file.includedAt();
        }
        return false;
    }
}
