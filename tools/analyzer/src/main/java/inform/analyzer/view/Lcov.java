package inform.analyzer.view;

import inform.analyzer.format.Page;
import inform.analyzer.play.Coverage;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;

/** Writes coverage as an LCOV tracefile, which genhtml and most coverage services read. */
final class Lcov {
    private Lcov() {}

    static String write(Coverage coverage) {
        Page page = new Page();
        coverage.files().stream().filter(file -> !file.lines().isEmpty()).forEach(file -> write(file, page));
        return page.toString();
    }

    private static void write(Coverage.File file, Page page) {
        Path path = file.source().path();
        page.line("TN:").line("SF:" + (path == null ? file.source().name() : path));
        // A name is a key here, but an additive property can have several routines of one name.
        Map<String, Coverage.Routine> routines = new LinkedHashMap<>();
        for (Coverage.Routine routine : file.routines()) {
            String name = routine.name().replace(',', ' ');
            while (routines.putIfAbsent(name, routine) != null) {
                name += "'";
            }
        }
        routines.forEach(
                (name, routine) -> page.line("FN:" + Math.max(1, routine.place().line()) + "," + name));
        routines.forEach((name, routine) -> page.line("FNDA:" + routine.calls() + "," + name));
        page.line("FNF:" + file.routineShare().total())
                .line("FNH:" + file.routineShare().reached());
        file.lines().forEach((number, line) -> page.line("DA:" + number + "," + line.count()));
        page.line("LF:" + file.lineShare().total())
                .line("LH:" + file.lineShare().reached())
                .line("end_of_record");
    }
}
