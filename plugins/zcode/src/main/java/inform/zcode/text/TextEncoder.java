package inform.zcode.text;

import inform.emit.abbreviations.Corpus;

/** Writes ZSCII in as few Z-characters as the alphabet and abbreviations allow. An instance serves one thread. */
final class TextEncoder {
    private static final int LITERAL = -1;

    private final Alphabet alphabet;
    private final Abbreviations abbreviations;
    private final ZCharacters run = new ZCharacters();
    private int[] costFrom = new int[0];
    private int[] choices = new int[0];

    TextEncoder(Alphabet alphabet, Abbreviations abbreviations) {
        this.alphabet = alphabet;
        this.abbreviations = abbreviations;
    }

    byte[] encode(String codes) {
        run.clear();
        boolean abbreviates = !abbreviations.isEmpty();
        if (abbreviates) {
            parse(codes);
        }
        int position = 0;
        while (position < codes.length()) {
            int code = codes.charAt(position);
            int slot = abbreviates ? choices[position] : LITERAL;
            if (slot != LITERAL) {
                run.addAbbreviation(slot);
                position += abbreviations.at(slot).length();
                continue;
            }
            if (code >= Zscii.FIRST_DYNAMIC) {
                run.addAbbreviation(code - Zscii.FIRST_DYNAMIC);
            } else {
                run.addCharacter(code, alphabet);
            }
            position++;
        }
        return run.pack(ZCharacters.bytesFor(run.size()));
    }

    /** Counts, {@code times} over, the characters that a text spells out and the abbreviations that it uses. */
    void tally(String codes, int times, int[] characterCounts, int[] abbreviationCounts) {
        parse(codes);
        int position = 0;
        while (position < codes.length()) {
            int slot = choices[position];
            if (slot != LITERAL) {
                abbreviationCounts[slot] += times;
            } else if (codes.charAt(position) < Zscii.FIRST_DYNAMIC) {
                characterCounts[codes.charAt(position)] += times;
            }
            position += slot == LITERAL ? 1 : abbreviations.at(slot).length();
        }
    }

    /** Works back from the end, finding the cheapest way on from each position. Taking the longest match is worse. */
    private void parse(String codes) {
        if (costFrom.length <= codes.length()) {
            costFrom = new int[codes.length() * 2 + 1];
            choices = new int[costFrom.length];
        }
        costFrom[codes.length()] = 0;
        for (int position = codes.length() - 1; position >= 0; position--) {
            int code = codes.charAt(position);
            costFrom[position] = costOf(code, alphabet) + costFrom[position + 1];
            choices[position] = LITERAL;
            for (int slot : abbreviations.startingWith(code)) {
                String phrase = abbreviations.at(slot);
                if (codes.startsWith(phrase, position)) {
                    int cost = Corpus.REFERENCE_COST + costFrom[position + phrase.length()];
                    if (cost < costFrom[position]) {
                        costFrom[position] = cost;
                        choices[position] = slot;
                    }
                }
            }
        }
    }

    private static int costOf(int code, Alphabet alphabet) {
        return code >= Zscii.FIRST_DYNAMIC ? Corpus.REFERENCE_COST : alphabet.costOf(code);
    }

    /** The Z-characters in a text with no abbreviations. */
    static int plainCost(String codes, Alphabet alphabet) {
        int cost = 0;
        for (int position = 0; position < codes.length(); position++) {
            cost += costOf(codes.charAt(position), alphabet);
        }
        return cost;
    }
}
