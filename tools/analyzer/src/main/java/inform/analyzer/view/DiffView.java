package inform.analyzer.view;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import inform.analyzer.analysis.Change;
import inform.analyzer.analysis.Sizes;
import inform.analyzer.format.Answer;
import inform.analyzer.format.Json;
import inform.analyzer.format.Page;
import inform.analyzer.format.Text;
import inform.analyzer.format.TextTable;
import inform.analyzer.model.Program;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What grew and shrank between two builds. */
public final class DiffView implements Answer {
    private final Change total;
    private final Map<String, List<Change>> changes = new LinkedHashMap<>();
    private final int top;

    /** @param top how many rows each list shows */
    public DiffView(Program before, Program after, int top) {
        Sizes old = new Sizes(before);
        Sizes current = new Sizes(after);
        this.total = new Change("story", "story", old.total(), current.total());
        this.top = top;
        changes.put("sections", Change.between("section", old.bySection(), current.bySection()));
        changes.put("files", Change.betweenFiles(old.byFile(), current.byFile()));
        changes.put("symbols", Change.between(before, after));
    }

    @Override
    public String text() {
        Page page = new Page()
                .line("The story goes from " + Text.number(total.before()) + " to " + Text.count(total.after(), "byte")
                        + " (" + Text.signed(total.delta()) + ").");
        changes.values().stream().filter(list -> !list.isEmpty()).forEach(list -> {
            TextTable table = new TextTable(">Change", ">Before", ">After", "Status", "Kind", "Name");
            list.stream()
                    .limit(top)
                    .forEach(change -> table.add(
                            Text.signed(change.delta()),
                            change.before(),
                            change.after(),
                            change.status(),
                            change.kind(),
                            change.name()));
            if (list.size() > top) {
                table.add(
                        Text.signed(
                                list.stream().skip(top).mapToLong(Change::delta).sum()),
                        "",
                        "",
                        "",
                        "",
                        "(" + Text.number(list.size() - top) + " more)");
            }
            page.blank().table(table);
        });
        return page.toString();
    }

    @Override
    public JsonNode json() {
        ObjectNode json = amounts(Json.object(), total);
        changes.forEach((name, list) -> {
            ArrayNode array = json.putArray(name);
            list.stream()
                    .limit(top)
                    .forEach(change -> amounts(
                            array.addObject()
                                    .put("kind", change.kind())
                                    .put("name", change.name())
                                    .put("status", change.status()),
                            change));
        });
        return json;
    }

    private static ObjectNode amounts(ObjectNode node, Change change) {
        return node.put("before", change.before()).put("after", change.after()).put("delta", change.delta());
    }
}
