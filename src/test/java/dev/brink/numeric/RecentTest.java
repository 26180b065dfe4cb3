package dev.brink.numeric;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class RecentTest {
    @Test
    void computesAgainOnlyWhatWasAskedForLongestAgo() {
        Recent<String, Integer> lengths = new Recent<>(2);
        List<String> computed = new ArrayList<>();
        for (String word : List.of("a", "bb", "a", "ccc", "a", "bb")) {
            int length = lengths.get(word, () -> {
                computed.add(word);
                return word.length();
            });
            assertThat(length).isEqualTo(word.length());
        }
        assertThat(computed).containsExactly("a", "bb", "ccc", "bb");
    }
}
