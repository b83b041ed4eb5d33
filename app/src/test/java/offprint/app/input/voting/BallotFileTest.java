package offprint.app.input.voting;

import static offprint.app.input.Refusals.assertRefused;
import static offprint.app.input.Refusals.lines;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import offprint.algorithms.voting.StraightFights;
import offprint.app.input.Reading;
import offprint.app.input.tables.ColumnChoice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BallotFileTest {
    /** Two voters rank Bob above Ann and Cy; a third ranks only Cy. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "candidates: Ann, Bob, Cy / 2: Bob > Ann = Cy / # a comment / Cy",
                "# ALTERNATIVE NAME 1: Ann / # ALTERNATIVE NAME 2: Bob / # ALTERNATIVE NAME 3: Cy / 2: 2, {1,3} / 1: 3",
                "3 1 / 2 2 1=3 0 / 1 3 0 / 0 / \"Ann\" / Bob / \"Cy\" / \"Title\"",
                "candidates: Ann, Bob, Cy / 020102 / 050105 / 999901",
                "Ann\tBob\tCy / 2\t1\t2 / 7\t3\t7 / \t\t1",
                "Club vote / Email;Ann;Bob;Cy / a@b;2nd;1st;2nd / c@d;2;1;2 / e@f;No opinion;;1",
                "When,\"Rank, please [Ann]\",Rank [Bob],Rank [Cy],Comments / 1,2,1,2,\"two\nlines\" / 2,2,1,2, / 3,,,1,",
                "Ann Bob Cy / 2 1 2 / 7 3 7 / - - 1",
                "Ranking / Bob; / Bob;Ann / Cy;Ann;Bob",
                "ID,Ranking / 1,Bob; / 2,Bob; / 3,Cy;Ann;Bob;"
            })
    void everyFormatGivesTheSameFightBetweenBobAndCy(String text) {
        var election = read(text).value().election();
        var fights = StraightFights.of(election);
        int bob = election.candidates().indexOf("Bob");
        int cy = election.candidates().indexOf("Cy");

        assertThat(election.candidates()).containsExactlyInAnyOrder("Ann", "Bob", "Cy");
        assertThat(List.of(election.voters(), fights.votes(bob, cy), fights.votes(cy, bob)))
                .containsExactly(3L, 2L, 1L);
    }

    @Test
    void namesThatDifferInCaseAreOneCandidateWithANote() {
        var read = read("Ann > Bob / BOB > ann");

        assertThat(read.value().election().candidates()).containsExactly("Ann", "Bob");
        assertThat(read.notes()).contains("“BOB” was counted as “Bob”.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Club / A > B / B > A      | vote for “Club”
            11,12,13 / 2,1,3          | candidates’ names
            A,B / 1,0                 | rank of 0
            A,B / 1,2 / 1,absent      | “absent” counted as no rank
            """)
    void aReadingThatMayNotBeWhatWasMeantGetsANote(String text, String words) {
        assertThat(read(text).notes()).singleElement().asString().contains(words);
    }

    @Test
    void anEmptyBallotIsStillAVoter() {
        assertThat(read("Ann > Bob / 3:").value().election().voters()).isEqualTo(4);
    }

    @Test
    void withdrawalsComeFromTheFileAndTheField() {
        var file = read("4 2 / -2 / 1 1 2 3 4 0 / 0 / \"Smith, \"\"Al\"\"\" / B / C / D")
                .value();

        assertThat(file.seats()).hasValue(2);
        assertThat(file.standing("").candidates()).containsExactly("Smith, \"Al\"", "C", "D");
        assertThat(file.standing("smith, \"al\",").candidates()).containsExactly("C", "D");
        assertRefused(() -> file.standing("C, D"), 0, "two candidates must remain");
        assertRefused(() -> file.standing("Zed"), 0, "Nobody is called “Zed”");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "A > B / A > B > a | 2 | twice",
                "candidates: A, B / A > C | 2 | not a candidate",
                "candidates: A, a / A | 1 | Two candidates",
                "A > B / 0: A | 2 | number of voters",
                "A > > B | 1 | name is missing",
                "A / A | 0 | at least two",
                "# nothing | 0 | no ballots",
                "010203 / 0102 | 2 | 4 digits",
                "2 1 / 1 3 0 / 0 / A / B | 2 | 1 to 2",
                "2 1 / 1 1 2 / 0 / A / B | 2 | ends with 0",
                "2 1 / 1 1 0 / 0 / A | 4 | ends too soon",
                "Ann,Bob / Bob,Ann | 1 | write it with >",
                "A > B > C > D > E > F | 1 | at most 5"
            })
    void badBallotsAreRefusedOnTheirLine(String text, int line, String words) {
        assertRefused(() -> read(text), line, words);
    }

    @Test
    void thereIsALimitOnLines() {
        assertThat(read("A>B\n".repeat(20_000)).value().election().voters()).isEqualTo(20_000);
        assertRefused(() -> read("A>B\n".repeat(20_001)), 20_001, "at most 20,000");
    }

    private static Reading<BallotFile> read(String text) {
        return BallotFile.read(lines(text), ColumnChoice.GUESS, 5);
    }
}
