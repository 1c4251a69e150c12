package inform.player.record;

import inform.analyzer.model.CodeMap;
import inform.analyzer.model.Kind;
import inform.analyzer.model.Place;
import inform.analyzer.model.Section;
import inform.analyzer.model.Symbol;
import inform.player.machine.Contents;
import inform.player.machine.Decoded;
import inform.profile.Profile;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Finds a story's texts, and what holds each. No debug file lists them, so this reads the code and the tables. */
final class Texts {
    private final Source source;
    private final Contents contents;
    private final Recorder recorder;
    /** The strings that nothing has yet been found to hold. Those left at the end are the compiler's own. */
    private final Set<Integer> unclaimed = new HashSet<>();

    private final List<Profile.Text> texts = new ArrayList<>();

    Texts(Source source, Recorder recorder) {
        this.source = source;
        this.contents = source.contents();
        this.recorder = recorder;
    }

    List<Profile.Text> list() {
        source.debug().sections().stream()
                .filter(section -> section.type().equals("strings area"))
                .forEach(this::findStrings);
        Collection<CodeMap.Stretch> code = source.debug().code().stretches();
        // What is certain comes first, since a number can look like the address of a string.
        code.forEach(this::addPrinted);
        for (Symbol object : source.debug().objects()) {
            Source.attempt(() -> contents.properties(object.value())).orElse(Map.of()).values().stream()
                    .flatMapToInt(IntStream::of)
                    .forEach(value -> addValue(value, object, object.place()));
        }
        for (CodeMap.Stretch stretch : code) {
            source.instructions(stretch).stream()
                    .flatMapToInt(instruction -> IntStream.of(instruction.constants()))
                    .forEach(value -> addValue(value, stretch.source(), stretch.place()));
        }
        for (Symbol array : source.debug().symbols(Kind.ARRAY)) {
            addWords(
                    array,
                    array.extent().elementBytes() == contents.wordSize()
                            ? array.extent().bytes()
                            : 0);
        }
        source.debug().symbols(Kind.GLOBAL).forEach(global -> addWords(global, contents.wordSize()));
        return texts;
    }

    private void findStrings(Section area) {
        for (int at = area.address(); at < area.end(); ) {
            int start = at;
            Optional<Contents.Passage> passage = Source.attempt(() -> contents.textAt(start));
            passage.ifPresent(found -> unclaimed.add(start));
            at = passage.map(Contents.Passage::end).orElse(at + 1);
        }
    }

    private void addPrinted(CodeMap.Stretch stretch) {
        for (Decoded instruction : source.instructions(stretch)) {
            if (instruction.printedText() != 0) {
                unclaimed.remove(instruction.printedText());
                long runs = recorder.instructions
                        .getOrDefault(instruction.address, Recorder.Count.NEVER)
                        .runs();
                add(instruction.printedText(), stretch.source(), stretch.place(), runs);
            }
        }
    }

    private void addWords(Symbol holder, int bytes) {
        for (int offset = 0; offset + contents.wordSize() <= bytes; offset += contents.wordSize()) {
            int address = holder.address() + offset;
            Optional<Integer> value = Source.attempt(() -> contents.wordAt(address));
            if (value.isEmpty()) {
                return;
            }
            addValue(value.get(), holder, holder.place());
        }
    }

    private void addValue(int value, Symbol owner, Place place) {
        int address = contents.textAddress(value);
        if (place.line() != 0 && unclaimed.remove(address)) {
            add(address, owner, place, recorder.texts.getOrDefault(address, 0L));
        }
    }

    private void add(int address, Symbol owner, Place place, long count) {
        Source.attempt(() -> contents.textAt(address).text())
                .filter(text -> place.line() != 0 && !text.isBlank())
                .ifPresent(text -> texts.add(new Profile.Text(Source.placeOf(place), owner.name(), text, count)));
    }
}
