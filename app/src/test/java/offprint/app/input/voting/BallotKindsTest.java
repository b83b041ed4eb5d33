package offprint.app.input.voting;

import static offprint.app.input.Refusals.assertRefused;
import static offprint.app.input.Refusals.lines;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import offprint.app.input.InputException;
import offprint.app.input.Reading;
import offprint.app.input.tables.ColumnChoice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One election in every notation: 4 voters rank Ann, Bob, Cy; 2 rank Bob, Cy, Ann; and 1 ranks Cy, Bob, Ann. */
class BallotKindsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "4 Ann > Bob > Cy / 2 Bob > Cy > Ann / Cy > Bob > Ann",
                "4x Ann > Bob > Cy / 2 x Bob > Cy > Ann / 1× Cy > Bob > Ann",
                "- 4: Ann > Bob > Cy; / - 2: Bob > Cy > Ann. / - Cy > Ｂｏｂ > Ann;",
                "Count,#1,#2,#3 / 4,Ann,Bob,Cy / 2,Bob,Cy,Ann / 1,Cy,Bob,Ann",
                "4\tAnn > Bob > Cy / 2\tBob > Cy > Ann / 1\tCy > Bob > Ann",
                "4,Ann > Bob > Cy / 2,Bob > Cy > Ann / 1,Cy > Bob > Ann",
                "(4) Ann > Bob > Cy / (2) Bob > Cy > Ann / (1) Cy > Bob > Ann",
                "4 voters: Ann > Bob > Cy / 2 votes Bob > Cy > Ann / 1 voter: Cy > Bob > Ann",
                "Ann > Bob > Cy * 4 / Bob > Cy > Ann*2 / Cy > Bob > Ann",
                "Ann > Bob > Cy (4) / Bob > Cy > Ann (2 voters) / Cy > Bob > Ann (1)",
                "Ann > Bob > Cy x4 / Bob > Cy > Ann: 2 / Cy > Bob > Ann\t1",
                "4: Ann > Bob > Cy # north, mostly / 2: Bob > Cy > Ann #south / Cy > Bob > Ann // late",
                "3 1 # sizes / (a) 4 1 2 3 0 # first / (b) 2 2 - 3 1 0 / 1 3 2 1 0 / 0 # end / \"Ann\" # A / \"Bob\" / \"Cy\" / \"Club\"",
                "3 1 / 4 1 2 3 0 / 2 2 3 1 0 / 1 3 2 1 0 / 0 / \"Ann\" \"Bob\" \"Cy\" \"Club\"",
                "Ann,Bob,Cy,Count / 1,2,3,4 / 3,1,2,2 / 3,2,1,1 / 2,1,3,0",
                "Number of voters;Ann;Bob;Cy / 4;1;2;3 / 2;3;1;2 / 1;3;2;1",
                "Ann Bob Cy Votes / 1 2 3 4 / 3 1 2 2 / 3 2 1 1",
                "Ranking,Weight / Ann > Bob > Cy,4 / Bob > Cy > Ann,2 / Cy > Bob > Ann,1",
                "Votes,Ann,Bob,Cy / 4,First,Second choice,3rd / 2,Rank 3,1 (best),2.0 / 1,third,second,first",
                "Count,Ann,Bob,Cy / 4,1. Wahl,2. Wahl,3. Wahl / 2,3. Wahl,1. Wahl,2. Wahl / 1,3. Wahl,2. Wahl,1. Wahl",
                "Count,Ann,Bob,Cy / 4,1,2,0 / 2,0,1,2 / 1,3,2,1",
                "Precinct,1st choice,2nd choice,3rd choice,Count / 7,Ann,Bob,undervote,4 / 7,Bob,Cy,Ann,2 / 9,Cy,Bob,,1",
                "N,Third,Second,First / 4,Cy,Bob,Ann / 2,Ann,Cy,Bob / 1,Ann,Bob,Cy",
                "weight,rank1,rank2,rank3,rank4 / 4,Ann,skipped,Bob,Cy / 2,Bob,Bob,Cy,Ann / 1,Cy,Bob,overvote,Cy",
                "Votes,Ward 2 1st Choice,Ward 2 2nd Choice,Ward 3 1st Choice,Ward 3 2nd Choice,Ward 2 3rd Choice / 4,Ann,Bob,Di,Ed,Cy / 2,Bob,Cy,Ed,Di,Ann / 1,Cy,Bob,,,Ann",
                "4,Ann,Bob,Cy / 2,Bob,Cy,Ann / 1,Cy,Bob,Ann",
                "Number of voters,4,2,1 / 1st choice,Ann,Bob,Cy / 2nd choice,Bob,Cy,Bob / 3rd choice,Cy,Ann,Ann",
                "Table 1 / ,4 voters,2 voters,1 voter / First,Ann,Bob,Cy / Second,Bob,Cy,Bob / Third,Cy,Ann,Ann",
                "Rank,4,2,1 / 1,Ann,Bob,Cy / 2,Bob,Cy,Bob / 3,Cy,Ann,Ann",
                "1st,Ann,Bob,Cy / 2nd,Bob,Cy,Bob / 3rd,Cy,Ann,Ann / Votes,4,2,1",
                "4\t2\t1 / Ann\tBob\tCy / Bob\tCy\tBob / Cy\tAnn\tAnn",
                "Voters,4,2,1 / Ann,1,3,3 / Bob,2,1,2 / Cy,3,2,1",
                "Candidate,secret a,secret b,secret c,secret d,secret e,secret f,secret g / Ann,1,1,1,1,3,3,3 / Bob,2,2,2,2,1,1,2 / Cy,3,3,3,3,2,2,1",
                "Rank,secret a,secret b,secret c,secret d,secret e,secret f,secret g / 1st,Ann,Ann,Ann,Ann,Bob,Bob,Cy / 2nd,Bob,Bob,Bob,Bob,Cy,Cy,Bob",
                "voter,rank,candidate / secret1,1,Ann / secret2,1,Ann / secret1,2,Bob / secret2,2,Bob / s3,1,Ann / s3,2,Bob / s4,2,Bob / s4,1,Ann / s5,1,Bob / s5,2,Cy / s6,1,Bob / s6,2,Cy / s7,1,Cy / s7,2,Bob",
                "Ballot #,Ann,Bob,Cy,Year / 1,1,2,3,2024 / 2,1,2,3,2025 / 3,1,2,3,2024 / 4,1,2,3,2025 / 5,3,1,2,2024 / 6,3,1,2,2024 / 7,3,2,1,2025",
                "Status,Finished,Ann,Bob,Cy / 0,1,1,2,3 / 0,1,1,2,3 / 0,1,1,2,3 / 0,1,1,2,3 / 0,1,3,1,2 / 0,1,3,1,2 / 0,1,3,2,1",
                "Count,Green - Ann,Green - Bob,Red - Cy / 4,1,2,3 / 2,3,1,2 / 1,3,2,1",
                "Count,Chair [Ann],Chair [Bob],Chair [Cy],Clerk [Di],Clerk [Ed] / 4,1,2,3,1,2 / 2,3,1,2,2,1 / 1,3,2,1,1,2",
                "Count,Chair,Clerk / 4,Ann;Bob;Cy,Di;Ed / 2,Bob;Cy;Ann,Ed;Di / 1,Cy;Bob;Ann,Di;Ed",
                "Count,ResponseId,Q1_1,Q1_2,Q1_3 / Count,Response ID,Rank - Ann,Rank - Bob,Rank - Cy / \"{\"\"ImportId\"\":\"\"a\"\"}\",x,x,x,x / 4,secret1,1,2,3 / 2,secret2,3,1,2 / 1,secret3,3,2,1"
            })
    void everyNotationGivesTheSameElectionBeforeAndAfterScrubbing(String text) {
        var scrubbed = Anonymiser.scrub(lines(text), "").value();

        assertThat(List.of(fights(text, ""), fights(scrubbed, "")))
                .containsOnly("7 voters: Ann-Bob 4:3, Ann-Cy 4:3, Bob-Cy 6:1");
        assertThat(scrubbed).doesNotContain("secret");
        assertThat(Anonymiser.scrub(scrubbed, "")).isEqualTo(Reading.of(scrubbed));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
            1st,2nd,3rd / Ann,skipped,Bob / Bob,Ann,           ! On 1 row a place was left empty or skipped
            1st,2nd,3rd / Ann,overvote,Bob / Bob,Ann|Cy,Ann    ! On 2 rows a place was overvoted
            1st,2nd,3rd / Ann,Ann,Bob / Bob,Ann,               ! kept its best rank
            10 Ann > Bob / 4 Bob > Ann                         ! was read as its number of voters
            Ann,Bob,Count / 1,2,10                             ! “Count” was read as the number of voters
            A [x],A [y],B [p],B [q] / 1,2,2,1                  ! “B [p]” and “B [q]” were not used
            '# NUMBER VOTERS: 475 / # ALTERNATIVE NAME 1: A / # ALTERNATIVE NAME 2: B / 10: 1,2' ! promises 475 voters, but the ballots add up to 10
            """)
    void whatWasAssumedIsSaid(String text, String words) {
        assertThat(read(text, "").notes()).anyMatch(note -> note.contains(words));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            10: Ann Bob Cy / 4: Bob Cy Ann                       | 0 | Put > between
            ABC / BCA / ABC                                      | 0 | Put > between
            10: Ann, Bob, Cy / 4: Bob, Cy, Ann                   | 1 | Put > or = between
            Ann > Bob 10 / Bob > Ann 4                           | 0 | number stuck on
            10Ann > Bob / Bob > Ann                              | 0 | number stuck on
            v1 Ann > Bob / v2 Bob > Ann                          | 0 | number stuck on
            Ann > Bob = 10 / Bob > Ann = 4                       | 0 | may be counts
            Voters 10 4 3 / 1st Ann Bob Cy / 2nd Bob Cy Bob      | 0 | one long name
            A,B,Sure,Hours / 1,2,1,2 / 2,1,2,3 / 1,2,3,1 / 1,2,1,1 | 0 | “Sure”
            1. Ann > Bob / 2. Bob > Ann / 3. Bob > Ann           | 1 | numbered
            10: Ann/5, Bob/3 / 4: Bob/5, Ann/1                   | 1 | ABIF
            =A:[Ann] / =B:[Bob] / 10:A>B                         | 1 | ABIF
            2 / 1,Ann / 2,Bob / 3,3,2 / 2,1,2 / 1,2,1            | 1 | older layout
            Club vote / A > B / B > A                            | 1 | title or a footer
            2,1,3 / 1,2,3                                        | 1 | looks like a ballot
            Ann,Bob,Cy / 5,3,0 / 4,4,2 / 2,5,5                   | 1 | scores
            Ann,Bob,Cy / 1,0,1 / 0,1,1 / 1,1,0                   | 1 | scores or ticks
            Rate [Ann],Rate [Bob] / 1,2 / 2,1                    | 1 | scores
            Ann,Bob / Erste,Zweite / Zweite,Erste                | 1 | not ranks
            Ann,Bob,Cy / Favourite,2,3 / 1,2,3 / 2,1,3           | 2 | first choice
            Choice 1,Choice 2 / 1,2 / 2,1                        | 1 | candidate, with ranks below, or a place
            Ann,Bob,Cy,Members / 1,2,3,10 / 3,1,2,4 / 3,2,1,3    | 0 | “Members”
            Members,Order / 10,Ann > Bob / 4,Bob > Ann           | 0 | “Members”
            Ann,Bob,Cy,House / 1,2,3,1 / 1,2,3,2 / 3,1,2,2 / 3,2,1,1 / 1,2,3,1 | 0 | “House”
            rank,candidate / 1,Ann / 2,Bob / 1,Bob               | 1 | whose ballot
            """)
    void whatCouldElectTheWrongPersonIsRefusedWithItsCause(String text, int line, String words) {
        assertRefused(() -> read(Anonymiser.scrub(lines(text), "").value(), ""), line, words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            7 Up > Cola / Cola > 7 Up                            | 7 Up, Cola
            Team (1) > Team (2) / Team (2) > Team (1)            | Team (1), Team (2)
            Rocky > Rocky 2 / Rocky 2 > Rocky                    | Rocky, Rocky 2
            1 > 2 > 3 / 3 > 2 > 1                                | 1, 2, 3
            Team #1 > C# / C# > Team #1                          | Team #1, C#
            Team 1 > Team 2 / Team 3                             | Team 1, Team 2, Team 3
            Ann Bob / - 1 / 1 - / 2 1                            | Ann, Bob
            Yes,No / 1,2 / 2,1                                   | Yes, No
            Ward,Progress,Cy / 1,2,3 / 3,1,2 / 2,3,1 / 1,3,2     | Ward, Progress, Cy
            Option 1,Option 2 / 1,2 / 2,1                        | Option 1, Option 2
            Pick [First],Pick [Second] / Team 3,Team 1 / Team 1,Team 3 | Team 3, Team 1
            1st choice,2nd choice / 3,1 / 1,2                    | 3, 1, 2
            """)
    void aNameMayHoldANumberOrLookLikeAHeading(String text, String names) {
        var election = read(text, "").value().election();

        assertThat(String.join(", ", election.candidates())).isEqualTo(names);
        assertThat(election.ballots()).allMatch(ballot -> ballot.weight() == 1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"5, 6", "5-6", "Di, ed", "clerk [di], Clerk [Ed]", "rank=5, rank=6, count=none"})
    void aChoiceOfColumnsMeansTheSameAfterScrubbing(String columns) {
        var text = "Email,Chair [Ann],Chair [Bob],Why,Clerk [Di],Clerk [Ed] / a@b,1,2,secret,2,1 / c@d,1,2,so,2,1";
        var scrubbed = Anonymiser.scrub(lines(text), columns).value();

        assertThat(scrubbed).doesNotContain("secret", "@");
        assertThat(fights(scrubbed, columns)).isEqualTo("2 voters: Di-Ed 0:2");
    }

    @Test
    void eachButtonBesideADoubtfulColumnGivesTheReadingThatItNames() {
        var text = "Ann,Bob,Members / 1,2,10 / 2,1,4";
        var refusal = catchThrowableOfType(InputException.class, () -> read(text, ""));

        assertThat(refusal.mends())
                .map(mend -> mend.label() + ", " + fights(text, mend.text()))
                .containsExactly("Leave it out, 2 voters: Ann-Bob 1:1", "It counts voters, 14 voters: Ann-Bob 10:4");
    }

    private static Reading<BallotFile> read(String text, String columns) {
        return BallotFile.read(lines(text), ColumnChoice.parse(columns), 5);
    }

    private static String fights(String text, String columns) {
        return Elections.fights(read(text, columns).value().election());
    }
}
