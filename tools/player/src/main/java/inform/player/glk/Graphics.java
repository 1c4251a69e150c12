package inform.player.glk;

import inform.player.format.Picture;
import inform.player.format.Story;
import inform.player.io.Console;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Glk's pictures and shapes. Nothing is painted: each is described to the console, where a test can check it. */
final class Graphics {
    private static final List<String> ALIGNMENTS =
            List.of("inlineup", "inlinedown", "inlinecenter", "marginleft", "marginright");
    // A rule for scaling has two bits for the width, and then two for the height.
    private static final int ORIGINAL = 1;
    private static final int FIXED = 2;
    private static final int RATIO = 3;
    private static final double ONE = 0x10000;

    private final Console console;
    private final Windows windows;
    private final Story story;

    Graphics(Console console, Windows windows, Story story) {
        this.console = console;
        this.windows = windows;
        this.story = story;
    }

    int handle(Call call) {
        if (!console.hasGraphics()) {
            return 0;
        } else if (call.function() == Function.IMAGE_GET_INFO) {
            Optional<Picture> picture = story.picture(call.get(0));
            call.write(1, picture.map(Picture::width).orElse(0));
            call.write(2, picture.map(Picture::height).orElse(0));
            return picture.isPresent() ? 1 : 0;
        }
        Window window = windows.open.needed(call, 0);
        Map<String, Object> drawing = window == null ? Map.of() : describe(call, window);
        if (window != null && !drawing.isEmpty()) {
            console.draw(window.type == Window.GRAPHICS, drawing);
        }
        return drawing.containsKey("image") ? 1 : 0;
    }

    private Map<String, Object> describe(Call call, Window window) {
        return switch (call.function()) {
            case WINDOW_FLOW_BREAK -> Map.of("special", "flowbreak");
            case WINDOW_SET_BACKGROUND_COLOR -> Map.of("special", "setcolor", "color", colour(call.get(1)));
            case WINDOW_ERASE_RECT -> rectangle(call, 1);
            case WINDOW_FILL_RECT -> {
                Map<String, Object> fill = rectangle(call, 2);
                fill.put("color", colour(call.get(1)));
                yield fill;
            }
            default ->
                story.picture(call.get(1))
                        .map(picture -> image(call, window, picture))
                        .orElse(Map.of());
        };
    }

    private static String colour(int value) {
        return String.format("#%06X", value & 0xFFFFFF);
    }

    private static Map<String, Object> rectangle(Call call, int first) {
        Map<String, Object> fill = new HashMap<>(Map.of("special", "fill"));
        fill.putAll(Map.of("x", call.get(first), "y", call.get(first + 1)));
        fill.putAll(Map.of("width", call.get(first + 2), "height", call.get(first + 3)));
        return fill;
    }

    private static Map<String, Object> image(Call call, Window window, Picture picture) {
        Map<String, Object> image = new HashMap<>(Map.of("special", "image", "image", call.get(1)));
        if (window.type == Window.GRAPHICS) {
            image.putAll(Map.of("x", call.get(2), "y", call.get(3)));
        } else {
            image.put("alignment", ALIGNMENTS.get(Math.floorMod(call.get(2) - 1, ALIGNMENTS.size())));
        }
        boolean extended = call.function() == Function.IMAGE_DRAW_SCALED_EXT;
        int plain = call.function() == Function.IMAGE_DRAW ? ORIGINAL : FIXED;
        int widthRule = extended ? call.get(6) & 3 : plain;
        int heightRule = extended ? call.get(6) >> 2 & 3 : plain;
        double width = widthRule == ORIGINAL ? picture.width() : call.get(4);
        if (widthRule == RATIO && window.type != Window.GRAPHICS) {
            image.put("widthratio", width / ONE);
        } else {
            width *= widthRule == RATIO ? window.width * Console.CHARACTER_WIDTH / ONE : 1;
            image.put("width", Math.round(width));
        }
        if (heightRule != RATIO) {
            image.put("height", heightRule == ORIGINAL ? picture.height() : call.get(5));
        } else if (window.type == Window.GRAPHICS) {
            image.put("height", Math.round(width * picture.height() / picture.width() * call.get(5) / ONE));
        } else {
            image.putAll(Map.of("aspectwidth", picture.width(), "aspectheight", picture.height() * call.get(5) / ONE));
        }
        if (extended && call.get(7) != 0 && window.type != Window.GRAPHICS) {
            image.put("winmaxwidth", call.get(7) / ONE);
        }
        return image;
    }
}
