package offprint.app.input.voting;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import offprint.algorithms.Cancellation;
import offprint.app.input.Line;
import offprint.app.input.tables.Cells;
import offprint.app.input.tables.Headings;
import offprint.app.input.tables.Row;

/**
 * Which columns of a grid hold votes. The rest are a form's own, and most of them say who voted.
 *
 * @param votes the candidates' columns, or the columns of whole rankings
 * @param rankings whether each cell of those is a whole ranking, and not one candidate's rank
 */
record GridColumns(List<Integer> votes, boolean rankings) {
    private static final Set<String> VOTER_HEADINGS = Set.of(
            "#",
            "timestamp",
            "id",
            "starttime",
            "completiontime",
            "lastmodifiedtime",
            "email",
            "emailaddress",
            "name",
            "username",
            "voter",
            "fullname",
            "firstname",
            "lastname",
            "surname",
            "yourname",
            "votername",
            "voterid",
            "studentid",
            "studentnumber",
            "respondent",
            "respondentid",
            "responseid",
            "ipaddress",
            "totalpoints",
            "comment",
            "comments",
            "remarks",
            "feedback");

    /** These may be in a candidate's name too, so they count only above cells that are not ranks. */
    private static final Pattern SUSPECT = Pattern.compile(
            "(?i)\\b(?:e-?mail|name|id|number|phone|time|date|comments?|remarks?|notes?|feedback|score|points)\\b");

    private static final Pattern BRACKETED = Pattern.compile("\\[([^\\[\\]]++)\\]$");
    private static final Pattern RANK =
            Pattern.compile("(?i)\\d{1,3}+(?:[.,]0*+)?(?:e\\+?0++\\d?|st|nd|rd|th)?(?: choice| preference)?");
    private static final Pattern ADDRESS = Pattern.compile("[\\p{L}\\d]@[\\p{L}\\d]");
    private static final Pattern TIME_OR_ID = Pattern.compile("\\d[/.-]\\d{1,2}[/.-]\\d|\\d:\\d\\d|\\d{5}");
    private static final Pattern ABSTAINS =
            Pattern.compile("(?i)|[-–—]|n/?a|none|no opinion|no preference|(?:un|not )ranked|abstain");
    private static final Pattern DIGIT = Pattern.compile("\\p{Nd}");

    /** About how many cells are looked at, from rows all through the grid. */
    private static final int SAMPLE = 20_000;

    static GridColumns of(Grid grid) {
        Row header = grid.header();
        List<Integer> all = IntStream.range(0, header.size()).boxed().toList();
        List<Integer> bracketed = all.stream()
                .filter(column -> BRACKETED.matcher(header.cell(column)).find())
                .toList();
        if (!bracketed.isEmpty()) {
            return new GridColumns(bracketed, false);
        }
        List<Row> voters = Cells.spread(grid.voters(), SAMPLE / header.size());
        List<Integer> open = all.stream()
                .filter(column -> !header.cell(column).isEmpty() && !isFormHeading(header.cell(column)))
                .filter(column -> !identifiesVoters(header.cell(column), filled(voters, column)))
                .toList();
        List<Integer> ranked = open.stream()
                .filter(column -> most(filled(voters, column), GridColumns::isRank))
                .toList();
        List<Integer> listed = open.stream()
                .filter(column -> most(filled(voters, column), cell -> cell.contains(";") || cell.contains(">")))
                .toList();
        if (ranked.size() < 2 && !listed.isEmpty()) {
            return new GridColumns(listed, true);
        }
        List<Integer> votes = open.stream()
                .filter(column -> ranked.size() < 2 || !isFreeText(filled(voters, column)))
                .toList();
        return new GridColumns(votes, votes.size() == 1);
    }

    /** The candidate that a heading names. */
    static String candidate(String heading) {
        Matcher name = BRACKETED.matcher(heading);
        return (name.find() ? name.group(1) : heading).strip().replaceAll("\\s++", " ");
    }

    static boolean isFormHeading(String cell) {
        return (cell.endsWith("]") && BRACKETED.matcher(cell).find()) || VOTER_HEADINGS.contains(Headings.key(cell));
    }

    static boolean startsWithVoterHeading(String line) {
        return VOTER_HEADINGS.contains(Headings.key(Line.unquote(line.split("[\t,;]", 2)[0])));
    }

    static boolean isRank(String cell) {
        return RANK.matcher(cell).matches();
    }

    /** An e-mail address, a date or time, or a number too long for a rank. */
    static boolean identifies(String cell) {
        return isAddress(cell)
                || (cell.length() <= BallotBox.LONGEST_NAME
                        && !isRank(cell)
                        && TIME_OR_ID.matcher(cell).find());
    }

    static boolean isAddress(String cell) {
        return cell.indexOf('@') >= 0 && ADDRESS.matcher(cell).find();
    }

    private static boolean identifiesVoters(String heading, List<String> cells) {
        boolean lists = most(cells, cell -> cell.contains(";") || cell.contains(">"));
        return !lists
                && (most(cells, GridColumns::identifies)
                        || (SUSPECT.matcher(heading).find()
                                && !cells.isEmpty()
                                && !most(cells, GridColumns::isRank)
                                && (cells.stream().noneMatch(GridColumns::isRank)
                                        || Set.copyOf(cells).size() == cells.size())));
    }

    /** Names or comments. A candidate whom nobody ranked has the same words all the way down. */
    private static boolean isFreeText(List<String> cells) {
        long distinct = cells.stream().distinct().count();
        long digits = cells.stream()
                .filter(cell -> DIGIT.matcher(cell).find())
                .distinct()
                .count();
        return distinct > 1
                && cells.stream().noneMatch(GridColumns::isRank)
                && (digits < distinct || distinct == cells.size());
    }

    private static List<String> filled(List<Row> voters, int column) {
        Cancellation.check();
        return voters.stream()
                .map(voter -> voter.cell(column))
                .filter(cell -> !ABSTAINS.matcher(cell).matches())
                .toList();
    }

    private static boolean most(List<String> cells, Predicate<String> test) {
        return 2 * cells.stream().filter(test).count() > cells.size();
    }
}
