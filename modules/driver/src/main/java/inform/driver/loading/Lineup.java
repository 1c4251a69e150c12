package inform.driver.loading;

import inform.driver.PluginException;
import inform.source.Note;
import inform.source.Problem;
import inform.spi.Plugin;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Merges plugins' services with the built-in ones of one kind, and puts them in the order that descriptors ask for. */
public final class Lineup {
    private final Kind kind;
    private final Map<String, Plugin> byName = new LinkedHashMap<>();
    private final Map<String, External> externals = new HashMap<>();

    /** Refuses clashes of names. A stand-in takes the place of what it replaces. */
    public Lineup(Kind kind, List<? extends Plugin> builtIn, List<External> added) {
        this.kind = kind;
        builtIn.forEach(plugin -> byName.put(plugin.name(), plugin));
        added.stream().filter(external -> external.declaration().kind() == kind).forEach(this::add);
    }

    private void add(External external) {
        String name = external.declaration().name();
        External earlier = externals.put(name, external);
        if (earlier != null) {
            throw external.descriptor()
                    .fault("its " + kind.label(name) + " clashes with that of plugin " + earlier.descriptor());
        } else if (byName.put(name, external.plugin()) != null
                && !external.declaration().replaces()) {
            throw external.descriptor()
                    .fault(
                            "its " + kind.label(name) + " clashes with the built-in one",
                            Note.of("to stand in for it, say replaces=\"true\" in the descriptor"));
        }
    }

    /** A topological sort that keeps to the preferred order wherever the descriptors allow. */
    public <T extends Plugin> List<T> inOrder(Class<T> service, Comparator<? super T> preferred) {
        List<String> waiting = new ArrayList<>(byName.values().stream()
                .map(service::cast)
                .sorted(preferred)
                .map(Plugin::name)
                .toList());
        List<T> ordered = new ArrayList<>();
        while (!waiting.isEmpty()) {
            String next = waiting.stream()
                    .filter(name -> waiting.stream().noneMatch(other -> mustPrecede(other, name, waiting)))
                    .findFirst()
                    .orElseThrow(() -> contradiction(waiting));
            waiting.remove(next);
            ordered.add(service.cast(byName.get(next)));
        }
        return List.copyOf(ordered);
    }

    /** Services that ask for no place keep their order among themselves, so a plugin cannot reorder the built-in ones. */
    private boolean mustPrecede(String first, String second, List<String> waiting) {
        if (!asksForPlace(first) && !asksForPlace(second)) {
            return waiting.indexOf(first) < waiting.indexOf(second);
        }
        return named(first, Declaration::before).contains(second)
                || named(second, Declaration::after).contains(first);
    }

    private boolean asksForPlace(String name) {
        return !named(name, Declaration::before).isEmpty()
                || !named(name, Declaration::after).isEmpty();
    }

    private List<String> named(String name, Function<Declaration, List<String>> relation) {
        External external = externals.get(name);
        return external == null ? List.of() : relation.apply(external.declaration());
    }

    private PluginException contradiction(List<String> waiting) {
        String unplaced = waiting.stream()
                .filter(this::asksForPlace)
                .map(name -> kind.label(name) + " of plugin "
                        + Objects.requireNonNull(externals.get(name)).descriptor())
                .collect(Collectors.joining(", "));
        return new PluginException(
                Problem.BAD_PLUGIN, "No order satisfies the \"before\" and \"after\" of " + unplaced);
    }
}
