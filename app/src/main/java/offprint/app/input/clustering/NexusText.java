package offprint.app.input.clustering;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import offprint.app.input.InputException;

/**
 * The first tree of a NEXUS file.
 *
 * @param tree as Newick, after enough line breaks to leave it on its own line
 * @param names what the file's translate command calls each tip
 */
record NexusText(String tree, Map<String, String> names, List<String> notes) {
    private static final Pattern START = Pattern.compile("(?i)\\s*+#NEXUS");
    private static final Pattern TREE =
            Pattern.compile("(?i)(?:^|[;\\n])\\h*+u?tree\\s(?:\\[[^\\[\\]]{0,500}+\\]|[^=;\\[]){1,500}+=");
    private static final Pattern TRANSLATE = Pattern.compile("(?i)\\btranslate\\s([^;]*+)");
    private static final Pattern PAIR =
            Pattern.compile("\\G\\s*+([^\\s,]++)\\s++(?:'((?:[^']++|'')*+)'|([^\\s,]++))\\s*+,?");

    static boolean fits(String text) {
        return START.matcher(text).lookingAt();
    }

    /** Any other text is taken to be Newick already. */
    static NexusText of(String text) {
        if (!fits(text)) {
            return new NexusText(text, Map.of(), List.of());
        }
        Matcher tree = TREE.matcher(text);
        if (!tree.find()) {
            throw new InputException(
                    "This NEXUS file has no tree. Export one with a TREES block, or paste a matrix of distances.");
        }
        String before = text.substring(0, tree.end());
        Map<String, String> names = new HashMap<>();
        Matcher translate = TRANSLATE.matcher(before);
        if (translate.find()) {
            PAIR.matcher(translate.group(1))
                    .results()
                    .forEach(pair -> names.put(
                            pair.group(1),
                            pair.group(2) == null
                                    ? pair.group(3)
                                    : pair.group(2).replace("''", "'")));
        }
        return new NexusText(
                before.replaceAll("[^\n]++", "") + text.substring(before.length()),
                names,
                tree.find() ? List.of("The file has several trees, and only the first was read.") : List.of());
    }
}
