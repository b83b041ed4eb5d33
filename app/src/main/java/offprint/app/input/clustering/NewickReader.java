package offprint.app.input.clustering;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import offprint.algorithms.clustering.Branch;
import offprint.app.input.InputException;
import offprint.app.input.Reading;
import offprint.app.input.notation.Decimals;
import offprint.app.wording.Numbers;
import offprint.app.wording.Words;

/** The first tree of a NEXUS file or a Newick text, such as {@code ((a:1,'b c':2):1,d:1.5);}. */
public final class NewickReader {
    private static final int DEEPEST = 400;
    private static final char END = '\0';
    private static final String PUNCTUATION = "()[]:;,'\n";

    /** Neighbour joining leaves branches a little below 0. One may be this share of the longest. */
    private static final double SLIGHT = 0.05;

    private final String text;
    private final Map<String, String> names;
    private final Labels labels = new Labels();
    private int at;
    private int line = 1;
    private double longest;
    private double mostNegative;
    private int lineOfMostNegative;

    private NewickReader(String text, Map<String, String> names) {
        this.text = text;
        this.names = names;
    }

    static boolean fits(String text) {
        return NexusText.fits(text) || (text.endsWith(";") && text.matches("(?s)\\s*+(\\[[^\\]]*+\\]\\s*+)?\\(.*"));
    }

    public static Reading<Branch> read(String text) {
        NexusText nexus = NexusText.of(text.replace('\u00A0', ' ').replace('\u202F', ' '));
        NewickReader reader = new NewickReader(nexus.tree().replaceAll("(?m)^ *+#.*", ""), nexus.names());
        if (reader.next() != '(') {
            throw reader.refuse(
                    "A Newick tree starts with a bracket, as in ((a:1,b:1):2,c:3); Mend it, or choose another kind of data.");
        }
        Branch root = reader.branch(0);
        if (reader.next() != ';' && reader.next() != END) {
            throw reader.refuse("The tree has ended, but " + Words.quote(String.valueOf(reader.next()))
                    + " follows. Check that the brackets pair up, and end with a semicolon.");
        }
        return Reading.of(
                        root, "a tree of " + Words.count(reader.labels.toList().size(), "object"))
                .noting(nexus.notes())
                .noting(reader.notes());
    }

    private List<String> notes() {
        if (-mostNegative > SLIGHT * longest) {
            throw new InputException(
                    lineOfMostNegative, "A branch cannot have so negative a length. Make it 0 or more.");
        }
        List<String> notes = new ArrayList<>();
        if (mostNegative < 0) {
            notes.add(
                    "Slightly negative branch lengths, down to " + Numbers.brief(mostNegative) + ", were taken as 0.");
        }
        if (text.substring(at).matches("(?s);\\s*+\\(.*")) {
            notes.add("The text has several trees, and only the first was read.");
        }
        return notes;
    }

    private Branch branch(int depth) {
        if (depth > DEEPEST) {
            throw refuse("The brackets nest more than " + DEEPEST + " deep. Remove those that hold a single branch.");
        }
        List<Branch> children = new ArrayList<>();
        if (take('(')) {
            do {
                children.add(branch(depth + 1));
            } while (take(','));
            if (!take(')')) {
                throw refuse(
                        next() == ';' || next() == END
                                ? "A bracket is never closed. Add the missing )."
                                : "A comma or ) should come before " + Words.quote(text.substring(at)) + ". Add it.");
            }
        }
        String written = next() == '\'' ? quoted() : bare();
        String label = children.isEmpty() ? names.getOrDefault(written, written) : written;
        if (children.isEmpty()) {
            labels.add(label, line);
        }
        return new Branch(label, length(depth), children);
    }

    private double length(int depth) {
        double length = take(':') ? Decimals.one(bare(), line) : 1;
        if (length < mostNegative && depth > 0) {
            mostNegative = length;
            lineOfMostNegative = line;
        }
        longest = Math.max(longest, length);
        return depth > 0 ? Math.max(0, length) : length;
    }

    private String bare() {
        next();
        int start = at;
        while (at < text.length() && PUNCTUATION.indexOf(text.charAt(at)) < 0) {
            at++;
        }
        return text.substring(start, at).strip();
    }

    private String quoted() {
        int close = text.indexOf('\'', at + 1);
        while (close >= 0 && text.startsWith("''", close)) {
            close = text.indexOf('\'', close + 2);
        }
        if (close < 0) {
            throw refuse("A quoted label is never closed. Add the missing '.");
        }
        String label = text.substring(at + 1, close)
                .replace("''", "'")
                .replace('\n', ' ')
                .strip();
        skipTo(close + 1);
        return label;
    }

    private boolean take(char expected) {
        boolean found = next() == expected;
        at += found ? 1 : 0;
        return found;
    }

    /** Skips white space and comments, and shows the character after them. */
    private char next() {
        while (at < text.length() && (Character.isWhitespace(text.charAt(at)) || text.charAt(at) == '[')) {
            int last = text.charAt(at) == '[' ? text.indexOf(']', at) : at;
            if (last < 0) {
                throw refuse("A comment is never closed. Add the missing ].");
            }
            skipTo(last + 1);
        }
        return at < text.length() ? text.charAt(at) : END;
    }

    private void skipTo(int position) {
        for (; at < position; at++) {
            line += text.charAt(at) == '\n' ? 1 : 0;
        }
    }

    private InputException refuse(String message) {
        return new InputException(line, message);
    }
}
