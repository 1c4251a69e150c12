package inform.player.record;

import inform.analyzer.model.DebugFile;
import inform.analyzer.model.Kind;
import inform.analyzer.model.Symbol;
import inform.player.machine.Contents;
import inform.profile.Profile;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Follows the player from room to room. The language has no rooms, so this goes by what the standard library,
 * PunyInform and Inform 7 have in common.
 */
final class Rooms {
    private static final List<String> WHEREABOUTS = List.of("real_location", "location");
    private static final List<String> ROOM_CLASSES = List.of("K1_room", "Room");
    private static final List<String> EXITS =
            List.of("n_to s_to e_to w_to ne_to nw_to se_to sw_to u_to d_to in_to out_to cant_go".split(" "));
    /** The libraries' own objects that would pass for rooms. */
    private static final Set<String> NOT_ROOMS = Set.of("nothing", "thedark", "informlibrary", "directions", "selfobj");

    private static final int NAME = 1;
    /** The property that lists an object's classes. */
    private static final int CLASSES = 2;

    private final DebugFile debug;
    private final Contents unplayed;
    private final int variable;
    private final Map<Integer, Long> entries = new HashMap<>();
    private int here;

    Rooms(DebugFile debug, Contents unplayed) {
        this.debug = debug;
        this.unplayed = unplayed;
        variable = WHEREABOUTS.stream()
                .flatMap(name -> debug.find(Kind.GLOBAL, name).stream())
                .mapToInt(Symbol::address)
                .findFirst()
                .orElse(0);
    }

    void begin() {
        here = 0;
    }

    void look(Contents memory) {
        if (variable != 0 && memory.wordAt(variable) != here) {
            here = memory.wordAt(variable);
            entries.merge(here, 1L, Long::sum);
        }
    }

    List<Profile.Room> list() {
        Set<Integer> rooms = findRooms();
        return debug.symbols(Kind.OBJECT).stream()
                .filter(object -> rooms.contains(object.value()) && variable != 0)
                .filter(object -> !NOT_ROOMS.contains(object.name().toLowerCase(Locale.ROOT)))
                .map(room -> new Profile.Room(
                        Source.placeOf(room.place()),
                        room.name(),
                        Source.attempt(() -> unplayed.shortName(room.value())).orElse(""),
                        entries.getOrDefault(room.value(), 0L)))
                .toList();
    }

    /** A room was entered; or is inside nothing, is no door, and has an exit, a way in or the class of a room. */
    private Set<Integer> findRooms() {
        Set<Integer> exits = values(Kind.PROPERTY, EXITS);
        Set<Integer> doorways = values(Kind.PROPERTY, List.of("door_to"));
        Set<Integer> notOfRooms = new HashSet<>(values(Kind.PROPERTY, List.of("door_to", "door_dir", "found_in")));
        if (notOfRooms.removeAll(exits)) {
            // PunyInform gives the numbers of exits to properties of things too. Things have names, and its rooms
            // seldom.
            notOfRooms.add(NAME);
        }
        Set<Integer> classes = values(Kind.CLASS, ROOM_CLASSES);
        Set<Integer> likely = new HashSet<>();
        Set<Integer> possible = new HashSet<>();
        for (Symbol object : debug.symbols(Kind.OBJECT)) {
            Map<Integer, int[]> properties =
                    Source.attempt(() -> unplayed.properties(object.value())).orElse(Map.of());
            properties.forEach((number, words) -> {
                if (exits.contains(number) || doorways.contains(number)) {
                    IntStream.of(words).forEach(likely::add);
                }
                if (exits.contains(number)
                        || number == CLASSES && IntStream.of(words).anyMatch(classes::contains)) {
                    likely.add(object.value());
                }
            });
            if (Source.attempt(() -> unplayed.parent(object.value())).orElse(-1) == 0
                    && Collections.disjoint(notOfRooms, properties.keySet())) {
                possible.add(object.value());
            }
        }
        likely.retainAll(possible);
        likely.addAll(entries.keySet());
        return likely;
    }

    private Set<Integer> values(Kind kind, List<String> names) {
        return names.stream()
                .flatMap(name -> debug.find(kind, name).stream())
                .map(Symbol::value)
                .collect(Collectors.toSet());
    }
}
