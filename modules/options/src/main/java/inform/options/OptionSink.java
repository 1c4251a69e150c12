package inform.options;

import inform.source.Diagnostics;
import inform.source.Note;
import inform.source.Problem;
import inform.source.SourceMap;
import java.util.ArrayList;
import java.util.List;

/** Where the option parsers put what they understand, and complain of what they do not. */
final class OptionSink {
    final Choices choices;
    final Diagnostics diagnostics;
    final List<Request> requests = new ArrayList<>();

    /** The position of the option being read, which on the command line is nowhere. */
    int position = SourceMap.NOWHERE;

    OptionSink(Choices choices, Diagnostics diagnostics) {
        this.choices = choices;
        this.diagnostics = diagnostics;
    }

    void request(Request.Topic topic) {
        requests.add(new Request(topic, ""));
    }

    /** Warns and carries on, for mistakes that builds with the reference compiler survive. */
    void ignore(String message, Note... notes) {
        diagnostics.report(Problem.IGNORED_OPTION, position, message, notes);
    }

    void refuse(String message, Note... notes) {
        diagnostics.report(Problem.BAD_OPTION, position, message, notes);
    }
}
