package inform.inter.build;

import inform.inter.syntax.Annotation;
import inform.inter.syntax.Node;
import inform.inter.syntax.Spelling;
import inform.inter.syntax.Term;
import inform.model.DictionaryWord;
import java.util.HashSet;
import java.util.Set;

/** Enters dictionary words. A word takes its flags from how it is used, unless a constant has stated them. */
final class Words {
    private final Site site;
    private final Set<DictionaryWord> stated = new HashSet<>();

    Words(Site site) {
        this.site = site;
    }

    DictionaryWord enter(Term.Word term, int flags, Node line) {
        int errors = site.diagnostics.errorCount();
        String source = escaped(term.text());
        DictionaryWord word = site.inform.word(source, 0, line.position());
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
            site.inform.word(source, term.plural() ? flags | DictionaryWord.PLURAL : flags, line.position());
        }
        return word;
    }

    /** Hides the characters that Inform 6 would take for escapes. Codes such as {@code @@155} are kept, having no other spelling. */
    private static String escaped(String text) {
        StringBuilder out = new StringBuilder();
        for (int index = 0; index < text.length(); index++) {
            char letter = text.charAt(index);
            if (text.startsWith("@@", index) && index + 2 < text.length() && Spelling.isDigit(text.charAt(index + 2))) {
                out.append("@@");
                index++;
            } else if ("@^~/".indexOf(letter) >= 0) {
                out.append("@{").append(Integer.toHexString(letter)).append('}');
            } else {
                out.append(letter);
            }
        }
        return out.toString();
    }
}
