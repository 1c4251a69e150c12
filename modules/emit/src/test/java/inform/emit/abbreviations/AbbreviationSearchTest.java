package inform.emit.abbreviations;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inform.model.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class AbbreviationSearchTest {
    private static final String[] WORDS = {"the ", "lamp ", "you ", "cannot ", "see ", "a ", "grate ", "aaaa", ". "};

    @Test
    void takesThePhraseThatSavesMost() {
        List<AbbreviationSearch.Choice> choices =
                AbbreviationSearch.choose(corpusOf(List.of("1iron lamp2", "3iron lamp4", "5iron lamp6cat7cat")), 1);
        assertEquals(List.of("iron lamp"), spellings(choices));
    }

    @Test
    void choosesNothingWhenNothingRepeats() {
        assertEquals(List.of(), AbbreviationSearch.choose(corpusOf(List.of("abcdefg", "", "hijk")), 96));
    }

    @Test
    void neverSpansADynamicString() {
        Corpus corpus = new Corpus(character -> 1);
        for (int copy = 0; copy < 9; copy++) {
            corpus.add(new int[] {'l', 'e', 'f', 't', Text.DYNAMIC | 3, 'r', 'i', 'g', 'h', 't'}, 1);
        }
        assertEquals(List.of("right", "left"), spellings(AbbreviationSearch.choose(corpus, 96)));
    }

    @Test
    void claimsTheSavingsThatAPlainParseConfirms() {
        Random random = new Random(1);
        for (int trial = 0; trial < 30; trial++) {
            List<String> texts = new ArrayList<>();
            for (int count = 0; count < 25; count++) {
                StringBuilder text = new StringBuilder();
                random.ints(random.nextInt(9), 0, WORDS.length).forEach(word -> text.append(WORDS[word]));
                texts.add(text.toString());
            }
            int slots = 1 + random.nextInt(12);
            List<AbbreviationSearch.Choice> choices = AbbreviationSearch.choose(corpusOf(texts), slots);
            List<String> phrases = spellings(choices);
            assertTrue(!phrases.isEmpty() && phrases.size() <= slots, phrases.toString());
            int claimed = choices.get(choices.size() - 1).saving();
            assertEquals(cost(texts, phrases.subList(0, phrases.size() - 1)) - cost(texts, phrases), claimed);
        }
    }

    private static int cost(List<String> texts, List<String> phrases) {
        int total = phrases.stream()
                .mapToInt(phrase -> Corpus.roundUp(phrase.length(), 3))
                .sum();
        for (String text : texts) {
            int[] best = new int[text.length() + 1];
            for (int at = text.length() - 1; at >= 0; at--) {
                best[at] = 1 + best[at + 1];
                for (String phrase : phrases) {
                    if (text.startsWith(phrase, at)) {
                        best[at] = Math.min(best[at], 2 + best[at + phrase.length()]);
                    }
                }
            }
            total += Corpus.roundUp(best[0], 3);
        }
        return total;
    }

    private static Corpus corpusOf(List<String> texts) {
        Corpus corpus = new Corpus(character -> 1);
        texts.forEach(text -> corpus.add(text.chars().toArray(), Corpus.WORD_COST));
        return corpus;
    }

    private static List<String> spellings(List<AbbreviationSearch.Choice> choices) {
        return choices.stream()
                .map(choice -> new String(choice.characters(), 0, choice.characters().length))
                .toList();
    }
}
