package inform.player.glk;

import inform.player.format.Chunk;
import inform.player.format.Story;
import inform.player.machine.Machine;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Glk's functions on streams. */
final class Streams {
    final Registry<Stream> open;

    @Nullable
    Stream current;

    private final Machine machine;
    private final Story story;

    Streams(Machine machine, Story story) {
        this.machine = machine;
        this.story = story;
        open = new Registry<>(machine, "stream", 1001);
    }

    void put(int character) {
        if (current != null) {
            current.put(character);
        } else {
            machine.undefined("the story printed with no current stream");
        }
    }

    void close(Stream stream) {
        stream.close();
        open.remove(stream);
        current = current == stream ? null : current;
    }

    int handle(Call call) {
        switch (call.function()) {
            case STREAM_ITERATE -> {
                return open.iterate(call);
            }
            case STREAM_GET_CURRENT -> {
                return Registry.idOf(current);
            }
            case STREAM_OPEN_MEMORY, STREAM_OPEN_MEMORY_UNI -> {
                machine.spend(call.buffer(0).length() / Long.SIZE);
                return open.add(new MemoryStream(call.buffer(0), call.get(2)), call.get(3));
            }
            case STREAM_OPEN_RESOURCE, STREAM_OPEN_RESOURCE_UNI -> {
                return story.data(call.get(0))
                        .map(chunk -> openResource(chunk, call))
                        .orElse(0);
            }
            case STREAM_SET_CURRENT -> current = open.find(call.get(0));
            case PUT_CHAR, PUT_CHAR_UNI -> put(character(call, 0));
            case PUT_STRING, PUT_STRING_UNI -> putAll(call.string(0), current);
            case PUT_BUFFER, PUT_BUFFER_UNI -> putAll(call.buffer(0), current);
            case SET_STYLE -> Optional.ofNullable(current).ifPresent(stream -> stream.setStyle(call.get(0)));
            case SET_HYPERLINK -> Optional.ofNullable(current).ifPresent(stream -> stream.setLink(call.get(0)));
            default -> {
                Stream stream = open.needed(call, 0);
                return stream == null ? 0 : ask(call, stream);
            }
        }
        return 0;
    }

    private int ask(Call call, Stream stream) {
        return switch (call.function()) {
            case STREAM_GET_ROCK -> stream.rock;
            case STREAM_GET_POSITION -> stream.position;
            case GET_CHAR_STREAM, GET_CHAR_STREAM_UNI -> {
                int character = stream.get();
                yield character == Stream.END ? character : Buffer.fit(character, call.function().width);
            }
            case GET_BUFFER_STREAM, GET_BUFFER_STREAM_UNI -> read(stream, call.buffer(1), false);
            case GET_LINE_STREAM, GET_LINE_STREAM_UNI -> read(stream, call.buffer(1), true);
            default -> {
                tell(call, stream);
                yield 0;
            }
        };
    }

    private void tell(Call call, Stream stream) {
        switch (call.function()) {
            case STREAM_CLOSE -> {
                call.write(1, stream.readCount, stream.writeCount);
                if (stream instanceof WindowStream) {
                    machine.undefined("a window's stream can be closed only with its window");
                } else {
                    close(stream);
                }
            }
            case STREAM_SET_POSITION -> stream.seek(call.get(1), call.get(2));
            case PUT_CHAR_STREAM, PUT_CHAR_STREAM_UNI -> stream.put(character(call, 1));
            case PUT_STRING_STREAM, PUT_STRING_STREAM_UNI -> putAll(call.string(1), stream);
            case PUT_BUFFER_STREAM, PUT_BUFFER_STREAM_UNI -> putAll(call.buffer(1), stream);
            case SET_STYLE_STREAM -> stream.setStyle(call.get(1));
            case SET_HYPERLINK_STREAM -> stream.setLink(call.get(1));
            default -> throw call.unhandled();
        }
    }

    private int openResource(Chunk chunk, Call call) {
        FileStream.Encoding encoding =
                FileStream.Encoding.of(call.function().width > 1, chunk.type().equals("TEXT"));
        return open.add(new FileStream(chunk.data(), Stream.READ, encoding, bytes -> false), call.get(1));
    }

    private static int character(Call call, int index) {
        return call.function().width == 1 ? call.get(index) & 0xFF : call.get(index);
    }

    private void putAll(Buffer characters, @Nullable Stream stream) {
        machine.spend(characters.length());
        for (int i = 0; i < characters.length(); i++) {
            if (stream == null) {
                put(characters.get(i));
            } else {
                stream.put(characters.get(i));
            }
        }
    }

    /** A line keeps its line end, and is followed by a zero. */
    private static int read(Stream stream, Buffer buffer, boolean oneLine) {
        int count = 0;
        int character = 0;
        while (count < buffer.length() - (oneLine ? 1 : 0) && !(oneLine && character == '\n')) {
            character = stream.get();
            if (character == Stream.END) {
                break;
            }
            buffer.set(count++, character);
        }
        if (oneLine && buffer.length() > 0) {
            buffer.set(count, 0);
        }
        return count;
    }
}
