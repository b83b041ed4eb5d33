package offprint.app.input.notation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import offprint.app.input.InputException;
import offprint.app.input.Limits;
import offprint.app.input.Line;

/**
 * Takes off the dress in which Python, NumPy, MATLAB, Julia, R, Wolfram and LaTeX write a matrix, and leaves a row to a
 * line. Any other text comes back as it is.
 */
public final class MatrixNotation {
    /** A pasted matrix is small. Past this, a text is not searched for one. */
    private static final int LONGEST = 1_000_000;

    private static final Pattern ASSIGNMENT = Pattern.compile("\\A\\s*+(?:>+ ?)?[\\w.]{1,40}+\\h*+(?::?=|<-)\\h*+");
    private static final Pattern CALL = Pattern.compile(
            "\\A\\s*+(?:\\w++\\.){0,2}+(?:array|asarray|[mM]atrix|mat|tensor|Det|det)\\h*+[(\\[]\\s*+(?=[\\[{(])");
    private static final Pattern CALL_END = Pattern.compile("(?:,\\s*+dtype\\s*+=[\\w.'\" ]{1,30}+)?\\s*+[)\\]]\\z");
    private static final Pattern BARE_ROWS = Pattern.compile("(?:[\\d./+−-]++(?: ++[\\d./+−-]++)++(?:; *+|\\z)){2,}+");
    private static final Pattern JULIA = Pattern.compile("\\A\\d++×\\d++ \\w++\\{[^\\n]{1,40}\\}:");
    private static final Pattern NESTED = Pattern.compile("\\s*+[\\[{(]\\s*+[\\[{(]");
    private static final Pattern ONE_ROW = Pattern.compile("[\\[{(]([^\\[\\]{}()]*+)[\\]})]");
    private static final Pattern BETWEEN_ROWS = Pattern.compile("[\\s,;]*+");
    private static final Pattern ENVIRONMENT = Pattern.compile(
            "\\\\begin\\{array\\}\\{[lcr| ]*+\\}|\\\\(?:begin|end)\\{\\w++\\*?\\}|\\\\(?:left|right)[(\\[|)\\].]|\\\\hline|\\\\[\\[\\]]|\\$");
    private static final Pattern FRACTION = Pattern.compile("\\\\[dt]?frac\\{([^{}]*+)\\}\\{([^{}]*+)\\}");
    private static final Pattern R_CALL =
            Pattern.compile("\\s*+(matrix|rbind|cbind)\\s*+\\(\\s*+(?:data ?= ?)?(c\\(.*)\\)", Pattern.DOTALL);
    private static final Pattern R_SETTING = Pattern.compile("(?:(nrow|ncol|byrow)=)?(\\d{1,4}|T|TRUE|F|FALSE)");
    private static final Pattern R_PRINT = Pattern.compile("(?m)^\\h*+\\[\\d++,\\]|\\[,\\d++\\]");

    private MatrixNotation() {}

    public static String plain(String text) {
        if (text.length() < Limits.LONGEST_LINE && BARE_ROWS.matcher(text).matches()) {
            return text.replace(';', '\n');
        }
        return undressed(JULIA.matcher(text).replaceFirst(""));
    }

    private static String undressed(String text) {
        if (text.length() > LONGEST || text.chars().noneMatch(c -> "[{(\\".indexOf(c) >= 0)) {
            return text;
        }
        if (text.contains("[,1]") || text.contains("[1,] ")) {
            return printedByR(text);
        }
        String body = ASSIGNMENT.matcher(text).replaceFirst("").stripTrailing();
        body = body.endsWith(";") ? body.substring(0, body.length() - 1) : body;
        if (body.contains("\\begin{") || (body.contains("&") && body.contains("\\\\"))) {
            return latex(body);
        }
        Matcher call = R_CALL.matcher(body);
        return call.matches()
                ? writtenInR(call.group(1), call.group(2))
                : bracketed(withoutCall(body)).orElse(text);
    }

    private static String withoutCall(String text) {
        Matcher call = CALL.matcher(text);
        Matcher end = CALL_END.matcher(text).region(Math.max(0, text.length() - 60), text.length());
        return call.find() && end.find() && end.start() >= call.end() ? text.substring(call.end(), end.start()) : text;
    }

    /** Rows that each have brackets, with or without a pair around them all; or one pair around rows that semicolons end. */
    private static Optional<String> bracketed(String text) {
        String body = text.strip();
        boolean nested = NESTED.matcher(body).lookingAt() && "]})".indexOf(body.charAt(body.length() - 1)) >= 0;
        String rows = nested ? body.substring(1, body.length() - 1) : body;
        List<String> found = new ArrayList<>();
        Matcher row = ONE_ROW.matcher(rows);
        int at = 0;
        while (row.find() && BETWEEN_ROWS.matcher(rows).region(at, row.start()).matches()) {
            found.add(row.group(1));
            at = row.end();
        }
        if (found.isEmpty()
                || !BETWEEN_ROWS.matcher(rows).region(at, rows.length()).matches()) {
            return Optional.empty();
        }
        return Optional.of(lines(
                found.size() == 1 && !nested
                        ? Arrays.stream(found.get(0).replace("...\n", " ").split("[;\n]"))
                        : found.stream()));
    }

    /** Within brackets a comma always separates, as in a list, so it is made a space. */
    private static String lines(Stream<String> rows) {
        return rows.map(row -> String.join(" ", ListNotation.split(row.replace('\'', '"'))))
                .filter(row -> !row.isEmpty())
                .collect(Collectors.joining("\n"));
    }

    private static String latex(String text) {
        String bare = FRACTION.matcher(ENVIRONMENT.matcher(text).replaceAll("")).replaceAll("$1/$2");
        return Arrays.stream(ASSIGNMENT.matcher(bare).replaceFirst("").split("\\\\\\\\"))
                .map(row -> row.replaceAll("\\s++", " ").strip().replace('&', '\t'))
                .filter(row -> !row.isBlank())
                .collect(Collectors.joining("\n"));
    }

    /** R prints a wide matrix in several blocks, which would pass for more rows. */
    private static String printedByR(String text) {
        if (text.indexOf("[1,]") != text.lastIndexOf("[1,]")) {
            throw new InputException(
                    "R has printed this matrix in several blocks. Widen its window, or use write.csv.");
        }
        return R_PRINT.matcher(text).replaceAll("");
    }

    private static String writtenInR(String function, String arguments) {
        List<List<String>> vectors = ONE_ROW.matcher(arguments)
                .results()
                .map(vector -> List.of(vector.group(1).strip().split("\\s*+,\\s*+")))
                .toList();
        if (vectors.isEmpty() || (function.equals("matrix") && vectors.size() > 1)) {
            throw unclearR();
        }
        List<List<String>> rows = switch (function) {
            case "rbind" -> vectors;
            case "cbind" -> transposed(vectors);
            default -> folded(vectors.get(0), settings(arguments.substring(arguments.indexOf(')') + 1)));
        };
        return lines(rows.stream().map(row -> String.join(" ", row)));
    }

    private static Map<String, String> settings(String arguments) {
        Map<String, String> settings = new HashMap<>();
        for (String argument : Line.items(arguments.replaceAll("\\s++", ""))) {
            Matcher setting = R_SETTING.matcher(argument);
            if (!setting.matches()) {
                throw unclearR();
            }
            String unnamed = Stream.of("nrow", "ncol")
                    .filter(name -> !settings.containsKey(name))
                    .findFirst()
                    .orElse("byrow");
            settings.put(Objects.requireNonNullElse(setting.group(1), unnamed), setting.group(2));
        }
        return settings;
    }

    /** R fills a matrix column by column, unless it is told otherwise. */
    private static List<List<String>> folded(List<String> values, Map<String, String> settings) {
        String given = settings.getOrDefault("nrow", settings.getOrDefault("ncol", "0"));
        int side = given.matches("\\d++") ? Integer.parseInt(given) : 0;
        if (side == 0 || values.size() % side != 0) {
            throw unclearR();
        }
        int rows = settings.containsKey("nrow") ? side : values.size() / side;
        if (!settings.getOrDefault("ncol", String.valueOf(values.size() / rows))
                .equals(String.valueOf(values.size() / rows))) {
            throw unclearR();
        }
        boolean byRow = settings.getOrDefault("byrow", "F").startsWith("T");
        int length = byRow ? values.size() / rows : rows;
        List<List<String>> runs = IntStream.range(0, values.size() / length)
                .mapToObj(i -> values.subList(i * length, (i + 1) * length))
                .toList();
        return byRow ? runs : transposed(runs);
    }

    private static List<List<String>> transposed(List<List<String>> columns) {
        if (columns.stream().anyMatch(column -> column.size() != columns.get(0).size())) {
            throw unclearR();
        }
        return IntStream.range(0, columns.get(0).size())
                .mapToObj(i -> columns.stream().map(column -> column.get(i)).toList())
                .toList();
    }

    private static InputException unclearR() {
        return new InputException(
                "The size of this R matrix is not clear. Write it like matrix(c(1, 2, 3, 4), nrow = 2),"
                        + " or put one row on each line.");
    }
}
