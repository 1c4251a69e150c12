package inform.parser.core;

import inform.options.Options;
import inform.source.SourceFile;
import inform.spi.CompileContext;
import org.jspecify.annotations.Nullable;

/** What directives do outside the program. It all goes through here, so that a subclass can note it and do it again. */
public class Effects {
    private final CompileContext context;

    public Effects(CompileContext context) {
        this.context = context;
    }

    /** Loads the file that an {@code Include} at this position names, on behalf of the file that holds {@code from}. */
    public @Nullable SourceFile include(String name, int from, int position) {
        return context.include(name, context.sources().fileAt(from), position);
    }

    public void markSystem(int position) {
        context.sources().fileAt(position).markSystem();
    }

    public void setOrigin(int position, @Nullable String file, int line, int column) {
        context.sources().setOrigin(position, file, line, column);
    }

    public void print(String message) {
        context.out().println(message);
    }

    public void changeOptions(Options changed) {
        beyondRepeating();
        context.changeOptions(changed);
    }

    /** Is told of an effect that cannot be had again without reading the source. */
    public void beyondRepeating() {}

    /** Is told that the parser is between two directives. */
    public void betweenDirectives() {
        context.checkCancelled();
    }
}
