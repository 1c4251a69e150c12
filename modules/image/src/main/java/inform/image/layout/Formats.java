package inform.image.layout;

import inform.image.ObjectFormat;
import inform.image.text.DictionaryFormat;
import inform.options.Options;
import inform.options.Setting;
import inform.spi.CompileContext;

/** The shapes of the tables that settings can change. */
public record Formats(ObjectFormat objects, DictionaryFormat dictionary) {
    public static Formats of(CompileContext context) {
        Options options = context.options();
        return new Formats(
                new ObjectFormat(options.get(Setting.NUM_ATTR_BYTES), options.get(Setting.GLULX_OBJECT_EXT_BYTES)),
                new DictionaryFormat(
                        options.get(Setting.DICT_WORD_SIZE),
                        options.get(Setting.DICT_CHAR_SIZE),
                        context.diagnostics()));
    }
}
