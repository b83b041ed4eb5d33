package offprint.app.input.voting;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import offprint.app.input.tables.Column;
import offprint.app.input.tables.Headings;
import offprint.app.input.tables.Layout;

/** Tells the columns of a grid that hold no votes: who voted, how many did, and a form's own records. */
final class OtherColumns {
    /** One column stands in for those that are dropped, so that a voter who ranked nobody does not become an empty row. */
    static final String STAND_IN = "Voter";

    static final String NOBODY = "anonymous";

    private static final Set<String> VOTERS =
            keys("# timestamp id starttime completiontime lastmodifiedtime email emailaddress name"
                    + " username voter fullname firstname lastname surname yourname votername voterid studentid studentnumber"
                    + " respondent respondentid responseid ipaddress totalpoints comment comments remarks feedback");

    /** A candidate may be called Ward or Progress, so these only settle what the cells leave in doubt. */
    private static final Set<String> RECORDS =
            keys("ballot ballot# ballotid ballotno ballotnumber ballotstyle ballottype record cvr"
                    + " castvoterecord precinct precinctid ward district batch batchid tabulator tabulatorid contest status progress"
                    + " finished duration year age cohort class grade group section no number row index");

    private static final Pattern COUNT = Pattern.compile(
            "counts?|weights?|freq(?:uency)?|multiplicity|tally|qty|quantity|times|anzahl|stimmen|nombre|voix|votos|aantal"
                    + "|n|#|number|total|(?:number|num|no|n|#|total)?(?:of)?(?:votes|voters|ballots|people|students)|(?:vote|voter|ballot)count");

    /** These may be in a candidate's name too, so they count only above cells that are not ranks. */
    private static final Pattern SUSPECT = Pattern.compile(
            "(?i)\\b(?:e-?mail|name|id|number|phone|time|date|comments?|remarks?|notes?|feedback|score|points)\\b");

    private static final Pattern ADDRESS = Pattern.compile("[\\p{L}\\d]@[\\p{L}\\d]");
    private static final Pattern TIME_OR_ID = Pattern.compile("\\d[/.-]\\d{1,2}[/.-]\\d|\\d:\\d\\d|\\d{5}");
    private static final Pattern YEAR = Pattern.compile("(?:19|20)\\d\\d");

    private OtherColumns() {}

    static boolean isVoterHeading(String heading) {
        return VOTERS.contains(Headings.key(heading)) && !heading.endsWith("]");
    }

    static boolean isCountHeading(String heading) {
        return COUNT.matcher(Headings.key(heading)).matches() && !heading.endsWith("]");
    }

    static boolean isRecord(Column column) {
        return column.isHeaded(RECORDS) || column.isHeadedAsAnIdentifier();
    }

    static boolean isStandIn(Column column) {
        return (column.heading().isEmpty() || column.heading().equals(STAND_IN))
                && column.sample().stream().allMatch(cell -> cell.equals(NOBODY) || cell.equals("?"));
    }

    /** An e-mail address, a date or time, or a number too long for a rank. */
    static boolean identifies(String cell) {
        return isAddress(cell)
                || (cell.length() <= BallotBox.LONGEST_NAME
                        && !cell.matches("\\d\\.0++(?:[eE].*)?")
                        && TIME_OR_ID.matcher(cell).find());
    }

    static boolean isAddress(String cell) {
        return cell.indexOf('@') >= 0 && ADDRESS.matcher(cell).find();
    }

    /** Whether it says who voted or when, or numbers the ballots. */
    static boolean identifiesVoters(Column column, Layout layout) {
        if (isVoterHeading(column.heading()) || isStandIn(column) || isCounter(column, layout)) {
            return true;
        }
        List<String> cells = Ranks.filled(column);
        boolean suspect = SUSPECT.matcher(column.heading()).find()
                && !column.heading().endsWith("]")
                && !cells.isEmpty()
                && !Ranks.most(cells, Ranks::isRank);
        return !Ranks.most(cells, ChoiceGrid::isRanking) && (suspect || Ranks.most(cells, OtherColumns::identifies));
    }

    /** The column whose heading calls it a number of voters. With no header, it is the only one of numbers beside names. */
    static List<Column> count(Layout layout) {
        List<Column> numbers = layout.columns(Column::holdsNumbers);
        if (!layout.hasHeader()) {
            return numbers.stream()
                    .filter(column -> numbers.size() == 1 && column.holdsWholeNumbers() && !isCounter(column, layout))
                    .toList();
        }
        boolean lettered = numbers.stream()
                        .filter(column -> column.heading().length() == 1)
                        .count()
                > 1;
        return numbers.stream()
                .filter(column -> isCountHeading(column.heading())
                        && !(lettered && column.heading().equals("N")))
                .filter(column -> !(column.countsRows() && isRecord(column)))
                .limit(1)
                .toList();
    }

    /** Whether it holds numbers that could be of voters, or ranks, and nothing shows what else they are. */
    static boolean isUnexplained(Column column, Layout layout) {
        List<String> cells = Ranks.filled(column);
        return column.holdsWholeNumbers()
                && !isRecord(column)
                && !isVoterHeading(column.heading())
                && !isCounter(column, layout)
                && !SUSPECT.matcher(column.heading()).find()
                && !cells.stream().allMatch(YEAR.asMatchPredicate())
                && !cells.stream().allMatch(OtherColumns::identifies);
    }

    /** A few voters may rank one candidate 1, 2, 3 by chance, but not more voters than there are columns. */
    private static boolean isCounter(Column column, Layout layout) {
        return column.countsRows()
                && (layout.rows().size() > layout.columns().size()
                        || isRecord(column)
                        || (column.heading().isEmpty() && layout.rows().size() > 2));
    }

    private static Set<String> keys(String words) {
        return Set.of(words.split(" "));
    }
}
