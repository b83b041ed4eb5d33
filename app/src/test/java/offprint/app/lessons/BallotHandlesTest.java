package offprint.app.lessons;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import offprint.app.input.InputException;
import offprint.app.lesson.figure.During;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the handles on the ballots do to an election. */
class BallotHandlesTest {
    private static final String NINE = "4: Ann > Bob > Cy\n3: Cy > Bob > Ann\n2: Bob > Cy > Ann";

    @ParameterizedTest
    @ValueSource(strings = {"election", "counting-rules"})
    void aNameMovesAlongItsBallotAndTheOthersCloseUp(String slug) {
        var moved =
                Moved.from(slug, "ballots", NINE).dropping("ballots", "Move Ann on ballot 2", "Move Cy on ballot 2");

        assertThat(moved.text("ballots"))
                .isEqualTo("candidates: Ann, Bob, Cy\n4: Ann > Bob > Cy\n3: Ann > Cy > Bob\n2: Bob > Cy > Ann");
    }

    @Test
    void aGroupGrowsByOneVoterAndGoesWithItsLast() {
        var larger = Moved.from("election", "ballots", NINE).pressing("ballots", "One voter more for ballot 1");
        var alone =
                Moved.from("election", "ballots", "A > B\nB > A").pressing("ballots", "One voter fewer for ballot 1");

        assertThat(larger.result("/prefer/0")).isEqualTo("[0,5,5]");
        assertThat(alone.text("ballots")).isEqualTo("candidates: A, B\n1: B > A");
        assertThatThrownBy(() -> alone.pressing("ballots", "One voter fewer for ballot 1"))
                .isInstanceOf(InputException.class);
    }

    @Test
    void aWithdrawnCandidateKeepsAPlaceOnAChangedBallotAndCanComeBack() {
        var without = Moved.from("election", "ballots", NINE).pressing("ballots", "Withdraw Bob");
        var back = without.dropping("ballots", "Move Cy on ballot 1", "Move Ann on ballot 1")
                .pressing("ballots", "Bring back Bob");

        assertThat(without.result("/elected")).isEqualTo("[Cy]");
        assertThat(without.handlesOf("ballots")).noneMatch(name -> name.startsWith("Withdraw"));
        assertThat(back.text("ballots")).contains("4: Cy > Bob > Ann");
        assertThat(back.result("/candidates")).isEqualTo("[Ann,Bob,Cy]");
    }

    @Test
    void aWithdrawalTakesASeatWithItIfThereWouldBeTooMany() {
        var moved = Moved.from("counting-rules", "ballots", NINE, "seats", "3").pressing("rules", "Withdraw Cy");

        assertThat(moved.result("/outcomes/0/names")).isEqualTo("[Bob,Ann]");
    }

    @Test
    void tiesAndUnrankedCandidatesSurviveAnEdit() {
        var moved = Moved.from("election", "ballots", "2: A > B = C\nD > A")
                .pressing("ballots", "One voter more for ballot 2");

        assertThat(moved.text("ballots")).isEqualTo("candidates: A, B, C, D\n2: A > B = C\n2: D > A");
    }

    @Test
    void theSeatsAndWithdrawalsOfABltFileSurviveAnEdit() {
        var blt = "4 2\n-4\n3 1 2 3 4 0\n2 3 4 2 1 0\n0\n\"A\"\n\"B\"\n\"C\"\n\"D\"\n\"Title\"";
        var moved = Moved.from("election", "ballots", blt).pressing("ballots", "One voter more for ballot 1");

        assertThat(moved.result("/seats")).isEqualTo("2");
        assertThat(moved.result("/candidates")).isEqualTo("[A,B,C]");
        assertThat(moved.result("/voters")).isEqualTo("6");
    }

    @Test
    void aNameThatCannotBeTypedCanStillWithdraw() {
        var blt = "3 1\n3 1 2 3 0\n2 3 2 1 0\n0\n\"Lee, A\"\n\"B\"\n\"C\"\n\"Title\"";
        var start = Moved.from("election", "ballots", blt);

        assertThat(start.handlesOf("ballots"))
                .noneMatch(name -> name.startsWith("Move") || name.startsWith("One voter"));
        assertThat(start.pressing("fights", "Withdraw Lee, A").result("/candidates"))
                .isEqualTo("[B,C]");
    }

    @Test
    void aFightLightsTheBallotsOfItsWinnerOnceItIsSettled() {
        var light = Moved.from("election", "ballots", NINE)
                .handle("ballots", "The ballots that put Cy above Ann")
                .look();

        assertThat(light.lit()).hasSize(2);
        assertThat(light.during()).isEqualTo(During.onward(3));
    }
}
