package offprint.app.promises;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import offprint.app.content.Entry;
import offprint.app.lesson.Field;
import offprint.app.web.TestSite;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** What can be reached from a run: its figures, its downloads and their columns, its hand-offs and its steps. */
final class Offered {
    private static final TestSite SITE = TestSite.shared();

    private Offered() {}

    /** For every preset, and for every choice beside the first preset, since a choice may bring a figure of its own. */
    static Map<String, Set<String>> today() {
        var offered = new LinkedHashMap<String, Set<String>>();
        for (Entry entry : TestSite.CATALOGUE.entries()) {
            var start = entry.path() + "?preset=";
            var first = entry.presets().get(0).id();
            entry.presets().forEach(preset -> offered.computeIfAbsent(start + preset.id(), Offered::at));
            for (Field<?> field : entry.fields()) {
                Accepted.choices(field.control()).stream()
                        .filter(choice -> !choice.equals(entry.textsOf(first).get(field.name())))
                        .forEach(choice -> offered.computeIfAbsent(
                                start + first + "&" + field.name() + "=" + choice, Offered::at));
            }
        }
        return offered;
    }

    /** Empty if the address has no run. A file or a figure counts only if its own address answers. */
    static Set<String> at(String address) {
        var page = SITE.get(address).html();
        var names = new LinkedHashSet<String>();
        for (var link : page.select("#toolbar a[download]").eachAttr("href")) {
            var file = lastPart(link);
            var reply = SITE.get(link);
            if (reply.status() == 200) {
                names.add(file.endsWith(".csv") ? "figure " + file.replace(".csv", "") : "file " + file);
                var headings = file.endsWith(".csv") ? headings(reply.body()) : List.<String>of();
                for (int i = 0; i < headings.size(); i++) {
                    names.add(file + " " + (i + 1) + " " + headings.get(i).replace('|', '¦'));
                }
            }
        }
        page.select(".handoffs button").eachAttr("formaction").forEach(link -> names.add("into " + lastPart(link)));
        int steps = page.select(".steps li").size();
        if (steps > 0) {
            names.add(steps + " steps");
        }
        return names;
    }

    private static String lastPart(String link) {
        return link.replaceFirst("\\?.*", "").replaceFirst(".*/", "");
    }

    private static List<String> headings(String csv) {
        try (var parser = CSVParser.parse(csv.replace("\uFEFF", ""), CSVFormat.RFC4180)) {
            return parser.iterator().next().toList();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
