package offprint.app.input.voting;

import static offprint.app.input.Refusals.assertRefused;
import static offprint.app.input.Refusals.lines;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import offprint.algorithms.voting.Election;
import offprint.algorithms.voting.StraightFights;
import offprint.app.input.Reading;
import offprint.app.input.tables.ColumnChoice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AnonymiserTest {
    /** In each, "secret" is in every cell that must go. Two voters put Bob above Ann, and a third ranks nobody. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Timestamp,Email Address,Rank [Ann],Rank [Bob],Why? / 3/1/2025 9:00,secret@x.org,2,1,\"secret\nsecret\" / 3/1/2025 9:01,secret@y.org,2nd,1st, / 3/1/2025 9:02,secret@z.org,,,",
                "ID,Start time,Completion time,Email,Name,Rank them,Why? / 1,secret,secret,secret@x,secret,Bob;Ann;,secret / 2,secret,secret,secret@y,secret,Bob;Ann;, / 3,secret,secret,secret@z,secret,,",
                "Name;Ranking / secret, a;Bob;Ann / secret, b;Bob;Ann / secret, c",
                "Vote of secret@x.org / USERNAME\tAnn\tBob / secret\t2\t1 / secret\t2\t1 / secret",
                "Zeitstempel;Adresse;Wer?;Ann;Bob / 01.03.2025, 09:00;secret@x;secret a;2;1 / 01.03.2025, 09:01;secret@y;secret b;2;1 / 01.03.2025, 09:02;secret@z;secret c;;",
                "#,Student ID,Ann,Bob / 1,secret1,2,1 / 2,secret2,2,1 / 3,secret3,,",
                "Respondent ID,Email,Rank these, / ,,Ann,Bob / 1,secret@x,2,1 / 2,secret@y,2,1 / 3,secret@z,,",
                "Email,Order (best > worst) / secret@x,Bob > Ann / secret@y,Bob > Ann / secret@z,",
                "Name Ann Bob / secret 2 1 / secret 2 1 / secret - -",
                "\"Email\",\"Best > worst [Ann]\",\"Best > worst [Bob]\" / secret,2,1 / secret,2,1 / secret,,"
            })
    void onlyTheVotesAreKept(String export) {
        var scrubbed = scrub(lines(export));
        var election = read(scrubbed.value());
        int bob = election.candidates().indexOf("Bob");

        assertThat(scrubbed.value()).doesNotContain("secret", "2025").hasLineCount((int)
                lines(export).lines().count());
        assertThat(scrubbed.notes()).first().asString().contains("Dropped").doesNotContain("secret");
        assertThat(election).isEqualTo(read(lines(export)));
        assertThat(election.candidates()).containsExactlyInAnyOrder("Ann", "Bob");
        assertThat(List.of(election.voters(), StraightFights.of(election).votes(bob, 1 - bob)))
                .containsExactly(3L, 2L);
        assertThat(scrub(scrubbed.value())).isEqualTo(Reading.of(scrubbed.value()));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Ann;Bob / 1;2",
                "a@x.org > b@x.org",
                "candidates: Name, Email / Name > Email",
                "About Time,Date Night,No Name / 1,2,No opinion / 2,1,No opinion",
                "a@x.org,b@x.org / 1,2 / 2,1",
                "Ann,Bob,Cy / 1,2, / 2,1,"
            })
    void aTextOfVotesAloneIsLeftAsItIs(String text) {
        assertThat(scrub(lines(text))).isEqualTo(Reading.of(lines(text)));
    }

    @Test
    void everyColumnThatGoesIsNamed() {
        assertThat(scrub(lines("Email,,Rank [Ann],Rank [Bob],Rank [Cy / a@b,x,1,2,3"))
                        .notes())
                .singleElement()
                .asString()
                .contains("“Email”, column 2, “Rank [Cy”");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Name,Ann,Bob / secret,1,2 / secret, secret,1,2                  | 3 | line up
            Name,Ann,Bob / "secret,1,2 / secret,1,2 / secret",2,1 / s,1,2   | 2 | line up
            Name,Ann,ann / secret,1,2                                       | 1 | Two candidates
            Name,Ann,Bob / secret,1,2 / secret,1.5,1.5                      | 3 | cannot be a rank
            Name,Ann,Bob / secret,#DIV/0!,1                                 | 2 | spreadsheet’s error
            """)
    void aFaultSurvivesOnItsLineButTheVotersDoNot(String export, int line, String words) {
        var scrubbed = scrub(lines(export)).value();

        assertThat(scrubbed).doesNotContain("secret");
        assertRefused(() -> read(scrubbed), line, words);
    }

    @Test
    void aTextWhoseColumnsCannotBeFoundIsRefusedWhole() {
        assertRefused(() -> scrub(lines("Name,Ann,Bob / \"secret,1,2 / secret,2,1")), 2, "never closes");
    }

    private static Election read(String text) {
        return BallotFile.read(text, ColumnChoice.GUESS, 5).value().election();
    }

    private static Reading<String> scrub(String text) {
        return Anonymiser.scrub(text, "");
    }
}
