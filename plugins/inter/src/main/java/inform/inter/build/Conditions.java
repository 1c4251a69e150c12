package inform.inter.build;

import inform.inter.syntax.Construct;
import inform.inter.syntax.Node;
import inform.inter.syntax.Splat;
import inform.model.Numeral;
import inform.source.Problem;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Follows {@code #Ifdef} and its kin, which stand as splats among a run of lines and decide which of them count. */
final class Conditions {
    private final Site site;
    private final Set<String> promised = new HashSet<>();
    private final Deque<Branch> open = new ArrayDeque<>();

    private record Branch(Node opening, boolean outerIsLive, boolean holds, boolean isSecond) {}

    Conditions(Site site) {
        this.site = site;
    }

    /** The lines that count, in a run that defines no names. */
    static List<Node> live(List<Node> lines, Site site) {
        boolean allCount = true;
        for (Node line : lines) {
            allCount &= line.construct().place() != Construct.Place.PACKAGE;
        }
        if (allCount) {
            return lines;
        }
        Conditions conditions = new Conditions(site);
        List<Node> live = new ArrayList<>(lines.size());
        for (Node line : lines) {
            if (conditions.admits(line) && !line.is(Construct.PROVENANCE) && !line.is(Construct.SYMBOL)) {
                live.add(line);
            }
        }
        conditions.checkAllClosed();
        return live;
    }

    /** Has a name count as defined from now on, though it is given its meaning later. */
    void promise(String name) {
        promised.add(name.toLowerCase(Locale.ROOT));
    }

    /** Whether the next line counts. A condition is obeyed, and does not. */
    boolean admits(Node line) {
        boolean live = open.isEmpty() || open.peek().outerIsLive && open.peek().holds;
        if (!Splat.isConditional(line)) {
            return live;
        }
        Splat splat = new Splat(line.text());
        if (splat.directive().equals("ifnot") || splat.directive().equals("endif")) {
            Branch branch = open.poll();
            if (branch == null || branch.isSecond && splat.directive().equals("ifnot")) {
                site.report(Problem.SYNTAX, line, "This #" + splat.directive() + " has no #if... to match it");
            } else if (splat.directive().equals("ifnot")) {
                open.push(new Branch(branch.opening, branch.outerIsLive, !branch.holds, true));
            }
        } else {
            open.push(new Branch(line, live, live && holds(splat, line), false));
        }
        return false;
    }

    private boolean holds(Splat splat, Node line) {
        if (splat.directive().endsWith("def") && promised.contains(splat.name().toLowerCase(Locale.ROOT))) {
            return splat.directive().equals("ifdef");
        }
        // The parser knows how to judge a condition: it is asked to choose between two numbers.
        String condition = line.text().strip();
        String choice = (condition.startsWith("#") ? "" : "#") + condition + "\n1 #Ifnot; 0 #Endif;";
        return Numeral.is(site.inform.constant(site.piece(choice, line)), 1);
    }

    void checkAllClosed() {
        if (!open.isEmpty()) {
            site.report(Problem.SYNTAX, open.peek().opening, "This #if... has no #endif to match it");
        }
    }
}
