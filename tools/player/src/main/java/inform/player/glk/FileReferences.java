package inform.player.glk;

import inform.player.io.Folder;
import inform.player.machine.Machine;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Glk's functions on files. Temporary files never reach the disk. */
final class FileReferences {
    private static final int TYPE_MASK = 0x0F;
    private static final int TEXT_MODE = 0x100;
    /** For data, saved games, transcripts and records of input. */
    private static final List<String> SUFFIXES = List.of(".glkdata", ".glksave", ".txt", ".txt");

    private static final List<String> SUGGESTIONS = List.of("file", "story", "transcript", "commands");

    private static final class Reference extends Registry.Entry {
        final Folder folder;
        final String name;
        final int usage;

        Reference(Folder folder, String name, int usage) {
            this.folder = folder;
            this.name = name;
            this.usage = usage;
        }
    }

    private final Machine machine;
    private final Streams streams;
    private final Windows windows;
    private final Registry<Reference> open;
    private final Folder temporary = new Folder(null, remark -> {});
    private int temporaries;

    FileReferences(Machine machine, Streams streams, Windows windows) {
        this.machine = machine;
        this.streams = streams;
        this.windows = windows;
        open = new Registry<>(machine, "file reference", 2001);
    }

    int handle(Call call) {
        Folder folder = machine.surroundings.folder();
        int usage = call.get(0);
        return switch (call.function()) {
            case FILEREF_ITERATE -> open.iterate(call);
            case FILEREF_CREATE_TEMP -> open.add(new Reference(temporary, "t" + temporaries++, usage), call.get(1));
            case FILEREF_CREATE_BY_NAME -> {
                String name = Folder.tidy(call.string(1).text(Integer.MAX_VALUE), SUFFIXES.get(type(usage)));
                yield open.add(new Reference(folder, name, usage), call.get(2));
            }
            case FILEREF_CREATE_BY_PROMPT -> {
                windows.show();
                yield machine.askForFile(SUGGESTIONS.get(type(usage)) + SUFFIXES.get(type(usage)), windows.status())
                        .filter(name ->
                                call.get(1) != Stream.READ || folder.read(name).isPresent())
                        .map(name -> open.add(new Reference(folder, name, usage), call.get(2)))
                        .orElse(0);
            }
            case FILEREF_CREATE_FROM_FILEREF -> {
                Reference old = open.needed(call, 1);
                yield old == null ? 0 : open.add(new Reference(old.folder, old.name, usage), call.get(2));
            }
            default -> {
                Reference reference = open.needed(call, 0);
                yield reference == null ? 0 : use(call, reference);
            }
        };
    }

    private static int type(int usage) {
        return (usage & TYPE_MASK) < SUFFIXES.size() ? usage & TYPE_MASK : 0;
    }

    private int use(Call call, Reference file) {
        return switch (call.function()) {
            case FILEREF_GET_ROCK -> file.rock;
            case FILEREF_DOES_FILE_EXIST -> file.folder.read(file.name).isPresent() ? 1 : 0;
            case STREAM_OPEN_FILE, STREAM_OPEN_FILE_UNI -> openStream(call, file);
            case FILEREF_DELETE_FILE -> {
                file.folder.delete(file.name);
                yield 0;
            }
            case FILEREF_DESTROY -> {
                open.remove(file);
                yield 0;
            }
            default -> throw call.unhandled();
        };
    }

    private int openStream(Call call, Reference file) {
        int mode = call.get(1);
        streams.open.all().forEach(Stream::flush);
        Optional<byte[]> existing = mode == Stream.WRITE ? Optional.empty() : file.folder.read(file.name);
        if (existing.isEmpty() && (mode == Stream.READ || !file.folder.write(file.name, new byte[0]))) {
            return 0;
        }
        FileStream.Encoding encoding = FileStream.Encoding.of(call.function().width > 1, (file.usage & TEXT_MODE) != 0);
        Predicate<byte[]> store = bytes -> file.folder.write(file.name, bytes);
        return streams.open.add(new FileStream(existing.orElse(new byte[0]), mode, encoding, store), call.get(2));
    }
}
