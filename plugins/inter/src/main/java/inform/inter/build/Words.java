package inform.inter.build;

import inform.inter.syntax.Annotation;
import inform.inter.syntax.Node;
import inform.inter.syntax.Term;
import inform.model.DictionaryWord;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Enters dictionary words. A word takes its flags from how it is used, unless a constant has stated them. */
final class Words {
    /** A code in the machine's own character set, such as {@code @@155}, or else one character. */
    private static final Pattern SPECIAL = Pattern.compile("@@[0-9]|[@^~/]");

    private final Site site;
    private final Map<String, DictionaryWord> byText = new HashMap<>();
    private final Set<DictionaryWord> stated = new HashSet<>();

    Words(Site site) {
        this.site = site;
    }

    DictionaryWord enter(Term.Word term, int flags, Node line) {
        int errors = site.diagnostics.errorCount();
        DictionaryWord word =
                byText.computeIfAbsent(term.text(), text -> site.inform.word(escaped(text), 0, line.position()));
        if (line.annotation(Annotation.FLAGS) instanceof Term.Int given) {
            stated.add(word);
            word.addFlags((int) given.value() & site.target.limits().dictionaryField());
        }
        if (line.annotation(Annotation.DATA) instanceof Term.Int given) {
            word.addExtraData((int) given.value() & site.target.limits().dictionaryField());
        }
        if (line.has(Annotation.PREPOSITION)) {
            site.program.grammar().indexOfPreposition(word);
        }
        if (!stated.contains(word) && site.diagnostics.errorCount() == errors) {
            site.inform.word(
                    escaped(term.text()), term.plural() ? flags | DictionaryWord.PLURAL : flags, line.position());
        }
        return word;
    }

    /** Hides the characters that Inform 6 would take for escapes. Codes are kept, having no other spelling. */
    private static String escaped(String text) {
        return SPECIAL.matcher(text)
                .replaceAll(found -> found.group().length() > 1
                        ? found.group()
                        : "@{" + Integer.toHexString(found.group().charAt(0)) + "}");
    }
}
