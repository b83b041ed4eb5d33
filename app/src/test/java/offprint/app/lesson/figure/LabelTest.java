package offprint.app.lesson.figure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class LabelTest {
    @Test
    void aNameBreaksAtSpacesAndWithinAWordOnlyIfItMust() {
        assertThat(Label.of("Ada King Lovelace", 8).lines()).containsExactly("Ada King", "Lovelace");
        assertThat(Label.of("Ada Lovelace", 5).lines()).containsExactly("Ada", "Lovel", "ace");
    }

    @Test
    void aWideCharacterTakesTheRoomOfTwoAndIsNeverSplit() {
        assertThat(Label.of("张伟🍐🍎", 5).lines()).containsExactly("张伟", "🍐🍎");
    }

    @Test
    void linesGrowToKeepEveryNameToThreeOfWholeWords() {
        assertThat(Label.all(List.of("Ann Lee", "Wolfeschlegelstein"), 4))
                .map(Label::lines)
                .containsExactly(List.of("Ann Lee"), List.of("Wolfeschlegelstein"));
        assertThat(Label.all(List.of("a b c d e f"), 1).get(0).lines()).containsExactly("a b", "c d", "e f");
    }
}
