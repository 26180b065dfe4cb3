package dev.brink.io.foreign;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Hands out names that a model accepts, each only once, and as near as can be to those asked for. */
public final class Names {
    private static final int LONGEST = 80;

    private final Set<String> taken = new HashSet<>();
    private final Map<String, Integer> copies = new HashMap<>();

    public Names(String... reserved) {
        taken.addAll(List.of(reserved));
    }

    public String unique(String wanted) {
        String composed = Normalizer.normalize(
                wanted.substring(0, Math.min(wanted.length(), LONGEST)).strip(), Normalizer.Form.NFC);
        String plain = composed.replaceAll("[^\\p{L}0-9_-]+", "_");
        String stem = plain.matches("[\\p{L}_].*") ? plain : "_" + plain;
        String name = stem;
        while (!taken.add(name)) {
            name = stem + "-" + (copies.merge(stem, 1, Integer::sum) + 1);
        }
        return name;
    }
}
