package inform.c;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Where a routine's locals are. Usually they are C variables. If play may have to go on from within the routine, they
 * are the members of a frame that the run-time can save, and each such place is a numbered site.
 */
final class Frame {
    private final List<String> locals = new ArrayList<>();
    private final boolean isSaved;
    private final boolean hasBase;
    private final int firstSite;

    /** For each site, how many temporaries wait there. */
    private final List<Integer> sites = new ArrayList<>();

    /** A routine that uses the real stack has a base. */
    Frame(Function function, boolean isSaved, boolean hasBase, int firstSite) {
        this.isSaved = isSaved;
        this.hasBase = hasBase;
        this.firstSite = firstSite;
        Identifiers names = new Identifiers("v_");
        function.code.localNames().forEach(name -> locals.add(names.add(name)));
    }

    boolean isSaved() {
        return isSaved;
    }

    boolean hasBase() {
        return hasBase;
    }

    String local(int index) {
        return isSaved ? "f->" + locals.get(index) : locals.get(index);
    }

    /** Writes what must come before an instruction that suspends, and returns the label that must come after it. */
    String newSite(int temporaries, Lines out) {
        int site = endOfSites();
        sites.add(temporaries);
        for (int index = 0; index < temporaries; index++) {
            out.add("f->s" + index + " = s" + index + ";");
        }
        out.add("f->site = " + site + ";");
        return "site" + site + ":;";
    }

    int firstSite() {
        return firstSite;
    }

    int endOfSites() {
        return firstSite + sites.size();
    }

    /** What must come before a return. */
    String release() {
        return (hasBase ? "sp = base; " : "") + drop();
    }

    String drop() {
        return isSaved ? "DROP_FRAME(f); " : "";
    }

    /** The words of a saved frame. */
    List<String> members() {
        List<String> members = new ArrayList<>(locals);
        for (int index = 0; index < Collections.max(sites); index++) {
            members.add("s" + index);
        }
        members.addAll(hasBase ? List.of("base", "site") : List.of("site"));
        return members;
    }

    /** The declarations, and for a saved frame the way back to each site. */
    String declaration() {
        if (!isSaved) {
            return locals.isEmpty() ? "" : "    word " + String.join(", ", locals) + ";\n";
        }
        StringBuilder out = new StringBuilder("    struct { word " + String.join(", ", members()) + "; } *f;\n");
        out.append("    if (resuming) {\n        RESUMED_FRAME(f); t = resumed_value;");
        out.append(hasBase ? " base = resumed_base(f->base);" : "");
        for (int index = 0; index < Collections.max(sites); index++) {
            out.append(" s" + index + " = f->s" + index + ";");
        }
        out.append("\n        switch (f->site) {");
        for (int site = firstSite + 1; site < endOfSites(); site++) {
            out.append((site - firstSite) % 4 == 0 ? "\n       " : "")
                    .append(" case " + site + ": goto site" + site + ";");
        }
        return out.append(" default: goto site" + firstSite + "; }\n    }\n").toString();
    }
}
