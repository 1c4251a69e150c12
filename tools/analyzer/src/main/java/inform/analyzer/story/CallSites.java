package inform.analyzer.story;

import inform.analyzer.model.Access;
import inform.analyzer.model.DebugFile;
import inform.analyzer.model.Kind;
import inform.analyzer.model.Links;
import inform.analyzer.model.Mention;
import inform.analyzer.model.Reference;
import inform.analyzer.model.Symbol;
import inform.analyzer.model.Use;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Reads the arguments of decoded calls. A property in a story is a small number like any other, so one counts as
 * passed only where the callee is known to send it, itself or through further calls.
 */
final class CallSites {
    private record Site(Reference call, Symbol host, List<Argument> arguments) {
        Argument argument(int index) {
            return index < arguments.size() ? arguments.get(index) : Argument.UNKNOWN;
        }
    }

    private record Parameter(Symbol routine, int index) {}

    private final DebugFile debug;
    private final Map<Symbol, List<Site>> byCallee = new HashMap<>();

    CallSites(DebugFile debug) {
        this.debug = debug;
    }

    /** @param host the routine whose locals the arguments may be */
    void add(Reference call, Symbol host, List<Argument> arguments) {
        byCallee.computeIfAbsent(call.to(), unused -> new ArrayList<>()).add(new Site(call, host, arguments));
    }

    void report(Links links) {
        debug.find(Kind.ROUTINE, "CA__Pr").ifPresent(dispatcher -> reportMessages(dispatcher, links));
        Map<Integer, Symbol> actions = debug.byNumber(Kind.ACTION);
        for (Site site :
                debug.find(Kind.ROUTINE, "R_Process").map(this::callsOf).orElse(List.of())) {
            Symbol action = actions.get(site.argument(0).constant());
            if (action != null) {
                links.add(Mention.of(edge(site, action, Use.NAME), Access.RAISE));
            }
        }
    }

    private void reportMessages(Symbol dispatcher, Links links) {
        Map<Integer, Symbol> properties = debug.byNumber(Kind.PROPERTY);
        Map<Integer, Symbol> objects = debug.byNumber(Kind.OBJECT);
        Set<Parameter> seen = new HashSet<>();
        Deque<Parameter> sent = new ArrayDeque<>(List.of(new Parameter(dispatcher, 1)));
        while (!sent.isEmpty()) {
            Parameter parameter = sent.remove();
            for (Site site : seen.add(parameter) ? callsOf(parameter.routine()) : List.<Site>of()) {
                Argument argument = site.argument(parameter.index());
                Symbol property = properties.get(argument.constant());
                if (argument.local() >= 0) {
                    sent.add(new Parameter(site.host(), argument.local()));
                } else if (property != null && parameter.routine() == dispatcher) {
                    Symbol receiver = objects.get(site.argument(0).constant());
                    links.add(new Mention(edge(site, property, Use.MESSAGE), Set.of(Access.VALUE), 0, null, receiver));
                } else if (property != null) {
                    links.add(edge(site, property, Use.NAME));
                }
            }
        }
    }

    private List<Site> callsOf(Symbol callee) {
        return byCallee.getOrDefault(callee, List.of());
    }

    private static Reference edge(Site site, Symbol to, Use use) {
        return new Reference(site.call().from(), to, use, false, site.call().lines());
    }
}
