package inform.player.record;

import inform.analyzer.model.CodeMap;
import inform.analyzer.model.DebugFile;
import inform.analyzer.model.Kind;
import inform.analyzer.model.Place;
import inform.player.machine.Contents;
import inform.player.machine.Decoded;
import inform.player.machine.Fault;
import inform.player.machine.Machine;
import inform.profile.Profile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What the debug file says of a story, together with the story as play begins. */
record Source(DebugFile debug, Machine unplayed, Contents contents, Rooms rooms, Grammar grammar) {
    static Source of(DebugFile debug, Machine unplayed) {
        Map<String, Integer> settings = new HashMap<>();
        debug.symbols(Kind.CONSTANT).forEach(constant -> settings.put(constant.name(), constant.value()));
        debug.section("dictionary").ifPresent(section -> settings.put("dictionary", section.address()));
        Contents contents = unplayed.contents(settings);
        return new Source(debug, unplayed, contents, new Rooms(debug, contents), new Grammar(debug, contents));
    }

    static Profile.Place placeOf(@Nullable Place place) {
        return place == null || place.line() == 0 ? Profile.Place.NONE : new Profile.Place(place.file(), place.line());
    }

    /** The result of reading a table, unless it is not laid out as Inform would. */
    static <T> Optional<T> attempt(Supplier<T> reading) {
        try {
            return Optional.of(reading.get());
        } catch (Fault e) {
            return Optional.empty();
        }
    }

    OptionalInt routineAround(int address) {
        CodeMap.Stretch stretch = debug.code().at(address);
        return stretch == null
                ? OptionalInt.empty()
                : OptionalInt.of(stretch.host().address());
    }

    /** The instructions of a stretch, up to any bytes that are not one. */
    List<Decoded> instructions(CodeMap.Stretch stretch) {
        List<Decoded> found = new ArrayList<>();
        try {
            int at = stretch.address() == stretch.host().address()
                    ? contents.codeOf(stretch.address())
                    : stretch.address();
            for (; at < stretch.end(); at = found.get(found.size() - 1).next) {
                found.add(unplayed.decodedAt(at));
            }
            return found;
        } catch (Fault e) {
            return found;
        }
    }
}
