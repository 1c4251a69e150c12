package inform.analyzer.view;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import inform.analyzer.format.Answer;
import inform.analyzer.format.Format;
import inform.analyzer.format.Json;
import inform.analyzer.format.Page;
import inform.analyzer.format.Text;
import inform.analyzer.format.TextTable;
import inform.analyzer.model.Origin;
import inform.analyzer.model.Place;
import inform.analyzer.play.Coverage;
import inform.analyzer.play.Share;
import inform.analyzer.play.SourceFinder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * What some plays reached, and the things that they never did.
 *
 * @param top how many rows each list of what was missed shows
 */
public record CoverageView(Coverage coverage, Detail detail, int top) implements Answer {
    /** What the text's first table has a row for. */
    public enum Detail {
        FILE,
        ROUTINE,
        LINE
    }

    private static final int LONGEST_TEXT = 70;

    @Override
    public String text() {
        Page page = new Page()
                .table(
                        switch (detail) {
                            case FILE -> files();
                            case ROUTINE -> routines();
                            case LINE -> lines();
                        });
        List<Coverage.Item> routines = coverage.routines().stream()
                .map(routine -> new Coverage.Item(routine.place(), routine.name(), "", routine.calls()))
                .toList();
        missed(page, "Routines never run", routines);
        missed(page, "Rooms never entered", coverage.rooms());
        missed(page, "Grammar lines never matched", coverage.grammar());
        missed(page, "Texts never printed", coverage.texts());
        page.blank().line("Reached in " + Text.count(coverage.plays().count(), "play") + ":");
        totals().forEach((name, share) -> page.line(String.format(
                "  %-10s%6s  %s of %s",
                name, percent(share), Text.number(share.reached()), Text.number(share.total()))));
        return page.toString();
    }

    private Map<String, Share> totals() {
        Map<String, Share> totals = new LinkedHashMap<>();
        totals.put("lines", coverage.lines());
        totals.put("routines", Share.of(coverage.routines(), Coverage.Routine::calls));
        totals.put("rooms", Share.of(coverage.rooms(), Coverage.Item::count));
        totals.put("grammar", Share.of(coverage.grammar(), Coverage.Item::count));
        totals.put("texts", Share.of(coverage.texts(), Coverage.Item::count));
        return totals;
    }

    private TextTable files() {
        TextTable table = new TextTable(">Lines", ">Run", ">Share", ">Routines", ">Run", "File");
        coverage.files()
                .forEach(file -> addFiles(table, List.of(file), file.source().name()));
        Map<Origin, List<Coverage.File>> byOrigin = coverage.files().stream()
                .collect(Collectors.groupingBy(file -> file.source().origin(), TreeMap::new, Collectors.toList()));
        if (byOrigin.size() > 1) {
            byOrigin.forEach((origin, files) -> addFiles(table, files, "all of the " + origin));
        }
        return table;
    }

    private static void addFiles(TextTable table, List<Coverage.File> files, String name) {
        Share lines = Coverage.sum(files, Coverage.File::lineShare);
        Share routines = Coverage.sum(files, Coverage.File::routineShare);
        table.add(lines.total(), lines.reached(), percent(lines), routines.total(), routines.reached(), name);
    }

    private TextTable routines() {
        TextTable table = new TextTable(">Lines", ">Run", ">Share", ">Calls", "Routine", "Place", "Lines never run");
        for (Coverage.Routine routine : coverage.routines()) {
            Share share = routine.share();
            table.add(
                    share.total(),
                    share.reached(),
                    percent(share),
                    routine.calls(),
                    routine.name(),
                    routine.place(),
                    missedRanges(routine.lines()));
        }
        return table;
    }

    /** Words such as "12-15, 20". A range runs on over lines that have no code. */
    private static String missedRanges(SortedMap<Integer, Coverage.Line> lines) {
        List<String> ranges = new ArrayList<>();
        int first = 0;
        for (Map.Entry<Integer, Coverage.Line> line : lines.entrySet()) {
            if (line.getValue().count() > 0) {
                first = 0;
            } else if (first == 0) {
                first = line.getKey();
                ranges.add(String.valueOf(first));
            } else {
                ranges.set(ranges.size() - 1, first + "-" + line.getKey());
            }
        }
        return String.join(", ", ranges);
    }

    private TextTable lines() {
        TextTable table = new TextTable(">Count", "Place", "Source");
        for (Coverage.File file : coverage.files()) {
            Path path = file.source().path();
            List<String> text = path == null ? List.of() : SourceFinder.lines(path);
            file.lines()
                    .forEach((number, line) -> table.add(
                            line.count() == 0 ? "never" : Text.number(line.count()) + (line.isPartial() ? "*" : ""),
                            Place.fileName(file.source().name()) + ":" + number,
                            number <= text.size() ? text.get(number - 1).strip() : ""));
        }
        return table;
    }

    private void missed(Page page, String heading, List<Coverage.Item> items) {
        List<Coverage.Item> missed =
                items.stream().filter(item -> item.count() == 0).toList();
        if (missed.isEmpty()) {
            return;
        }
        TextTable table = new TextTable(heading, "");
        missed.stream().limit(top).forEach(item -> table.add("  " + item.place(), describe(item)));
        if (missed.size() > top) {
            table.add("  " + Text.number(missed.size() - top) + " more", "(--top 0 lists them all)");
        }
        page.blank().table(table);
    }

    private static String describe(Coverage.Item item) {
        String text = item.text().replace('\n', '^');
        if (text.codePointCount(0, text.length()) > LONGEST_TEXT) {
            text = text.substring(0, text.offsetByCodePoints(0, LONGEST_TEXT)) + "...";
        }
        return item.owner().isEmpty() || text.isEmpty() ? item.owner() + text : item.owner() + "  \"" + text + "\"";
    }

    private static String percent(Share share) {
        return share.total() == 0 ? "-" : Text.percent(share.reached(), share.total());
    }

    @Override
    public JsonNode json() {
        ObjectNode json = Json.object().put("plays", coverage.plays().count());
        ObjectNode totals = json.putObject("totals");
        totals().forEach((name, share) -> totals.set(name, json(share)));
        ArrayNode files = json.putArray("files");
        coverage.files().forEach(file -> files.add(json(file)));
        ArrayNode routines = json.putArray("routines");
        for (Coverage.Routine routine : coverage.routines()) {
            routines.add(Json.place(routine.place())
                    .put("name", routine.name())
                    .put("calls", routine.calls())
                    .set("lines", json(routine.share())));
        }
        addItems(json.putArray("rooms"), coverage.rooms());
        addItems(json.putArray("grammar"), coverage.grammar());
        addItems(json.putArray("texts"), coverage.texts());
        return json;
    }

    private static ObjectNode json(Coverage.File file) {
        ObjectNode json = Json.object()
                .put("name", file.source().name())
                .put("origin", file.source().origin().toString());
        json.set("lines", json(file.lineShare()));
        json.set("routines", json(file.routineShare()));
        ObjectNode counts = json.putObject("counts");
        ArrayNode partial = json.putArray("partial");
        file.lines().forEach((number, line) -> {
            counts.put(number.toString(), line.count());
            if (line.isPartial()) {
                partial.add(number);
            }
        });
        return json;
    }

    private static ObjectNode json(Share share) {
        return Json.object().put("reached", share.reached()).put("total", share.total());
    }

    private static void addItems(ArrayNode array, List<Coverage.Item> items) {
        items.forEach(item -> array.add(Json.place(item.place())
                .put("name", item.owner().isEmpty() ? null : item.owner())
                .put("text", item.text())
                .put("count", item.count())));
    }

    @Override
    public Optional<String> export(Format format) {
        return format == Format.LCOV ? Optional.of(Lcov.write(coverage)) : Optional.empty();
    }
}
