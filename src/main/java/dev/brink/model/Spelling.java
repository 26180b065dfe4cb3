package dev.brink.model;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** Helps with a name that is not known. */
public final class Spelling {
    private static final int LISTED = 12;

    private Spelling() {}

    /** Such as "unknown key 'thicknes'; the nearest is 'thickness'". */
    public static String unknown(String noun, String name, Collection<String> known) {
        String start = "unknown " + noun + " '" + name + "'; ";
        Optional<String> nearest = known.stream().min(Comparator.comparingInt(other -> distance(name, other)));
        if (nearest.isEmpty()) {
            return start + "the model has none";
        }
        boolean close = distance(name, nearest.get()) <= name.length() / 3;
        boolean listed = !close && known.size() <= LISTED;
        return start + (listed ? "choose from " + String.join(", ", known) : "the nearest is '" + nearest.get() + "'");
    }

    /** Levenshtein's edit distance, ignoring case. */
    private static int distance(String first, String second) {
        String a = first.toLowerCase(Locale.ROOT);
        String b = second.toLowerCase(Locale.ROOT);
        int[] row = IntStream.rangeClosed(0, b.length()).toArray();
        for (int i = 1; i <= a.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 1; j <= b.length(); j++) {
                int replace = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replace, 1 + Math.min(row[j], row[j - 1]));
            }
        }
        return row[b.length()];
    }
}
