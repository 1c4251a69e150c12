package inform.emit.abbreviations;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.PriorityQueue;

/**
 * Chooses abbreviations. It takes the phrase that saves most until the slots are full, and then, since an early choice
 * may look worse beside the later ones, tries to replace each in turn.
 */
public final class AbbreviationSearch {
    private static final int MOST_ROUNDS = 4;
    private static final int REPLACEMENTS_TRIED = 3;
    private static final int MOST_RIVALS = 4000;

    /** An abbreviation, and how many Z-characters would be lost without it. */
    public record Choice(int[] characters, int saving) {}

    private final int[] characters;
    private final OptimalParse parse;
    private final List<Phrase> phrases;
    private final List<Phrase> chosen = new ArrayList<>();

    private AbbreviationSearch(Corpus corpus) {
        characters = corpus.characters();
        parse = new OptimalParse(corpus);
        phrases = Phrase.findAll(characters, corpus.costs());
        Collections.sort(phrases);
    }

    /** At most {@code slots} abbreviations, roughly the best first. */
    public static List<Choice> choose(Corpus corpus, int slots) {
        AbbreviationSearch search = new AbbreviationSearch(corpus);
        search.fill(slots);
        search.refine();
        return search.choices();
    }

    /** A phrase's gain only falls as others are chosen, so only the one that claims the most needs a fresh look. */
    private void fill(int slots) {
        PriorityQueue<Phrase> queue = new PriorityQueue<>(phrases);
        while (chosen.size() < slots && !queue.isEmpty()) {
            Phrase best = queue.remove();
            int claimed = best.gain;
            best.gain = parse.gainOf(best);
            if (best.gain >= claimed) {
                parse.add(best);
                chosen.add(best);
            } else if (best.gain > 0) {
                queue.add(best);
            }
        }
    }

    private void refine() {
        List<Phrase> rivals = phrases.subList(0, Math.min(phrases.size(), MOST_RIVALS));
        for (int round = 0; round < MOST_ROUNDS; round++) {
            int before = parse.total();
            for (Phrase rival : rivals) {
                rival.gain = parse.gainOf(rival);
            }
            for (int slot = chosen.size() - 1; slot >= 0; slot--) {
                chosen.set(slot, bestInPlaceOf(chosen.get(slot), rivals));
            }
            if (parse.total() == before) {
                return;
            }
        }
    }

    private Phrase bestInPlaceOf(Phrase incumbent, List<Phrase> rivals) {
        Phrase best = incumbent;
        int bestTotal = parse.total();
        parse.remove(incumbent);
        for (Phrase rival : contenders(incumbent, rivals)) {
            parse.add(rival);
            if (parse.total() < bestTotal) {
                best = rival;
                bestTotal = parse.total();
            }
            parse.remove(rival);
        }
        parse.add(best);
        return best;
    }

    /** The few rivals that come nearest to saving what the incumbent, now removed, did. */
    private List<Phrase> contenders(Phrase incumbent, List<Phrase> rivals) {
        // Padding makes the exact saving differ a little from the estimate.
        int threshold = Math.max(0, parse.gainOf(incumbent) * 7 / 8);
        long signature = incumbent.signature(characters);
        List<Phrase> contenders = new ArrayList<>();
        for (Phrase rival : rivals) {
            if (rival.potential <= threshold) {
                break;
            }
            boolean mayGain = rival.gain > threshold || (rival.signature(characters) & signature) != 0;
            if (mayGain && !rival.chosen && rival != incumbent) {
                rival.gain = parse.gainOf(rival);
                if (rival.gain > threshold) {
                    contenders.add(rival);
                }
            }
        }
        Collections.sort(contenders);
        return contenders.subList(0, Math.min(contenders.size(), REPLACEMENTS_TRIED));
    }

    private List<Choice> choices() {
        List<Phrase> kept = new ArrayList<>();
        for (Phrase phrase : chosen) {
            if (savingOf(phrase) > 0) {
                kept.add(phrase);
            } else {
                parse.remove(phrase);
            }
        }
        List<Choice> choices = new ArrayList<>();
        for (Phrase phrase : kept) {
            choices.add(new Choice(phrase.spelling(characters), savingOf(phrase)));
        }
        return choices;
    }

    private int savingOf(Phrase phrase) {
        parse.remove(phrase);
        int without = parse.total();
        parse.add(phrase);
        return without - parse.total();
    }
}
