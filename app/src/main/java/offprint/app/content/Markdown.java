package offprint.app.content;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Heading;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.commonmark.renderer.text.TextContentRenderer;

/**
 * Turns a lesson's Markdown into HTML. A link to {@code run:id} loads that run, and a link to {@code field:name} becomes
 * that field's control. After a {@code #}, either can name the step and the figure to show.
 */
public final class Markdown implements Renderer {
    private static final List<Extension> EXTENSIONS = List.of(TablesExtension.create());
    private static final Parser PARSER = Parser.builder()
            .extensions(EXTENSIONS)
            .customInlineContentParserFactory(new Maths(false))
            .build();
    private static final Pattern OURS = Pattern.compile("(run|field):([a-z0-9-]+)(?:#(" + View.PATTERN + "))?");

    private static final Pattern RUN_LINK = Pattern.compile("(?<=]\\()run:([a-z0-9-]+)");

    private final UnaryOperator<String> addressOfRun;
    private final HtmlRenderer blocks;
    private final HtmlRenderer inline;

    Markdown(UnaryOperator<String> addressOfRun) {
        this.addressOfRun = addressOfRun;
        HtmlRenderer.Builder renderer = HtmlRenderer.builder()
                .extensions(EXTENSIONS)
                .attributeProviderFactory(context -> (node, tag, attributes) -> decorate(node, attributes));
        blocks = renderer.build();
        inline = renderer.omitSingleParagraphP(true).build();
    }

    /** A title as it stands after the # of an address. */
    static String anchor(String title) {
        return title.toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", " ")
                .strip()
                .replace(' ', '-');
    }

    @Override
    public String blocks(String markdown) {
        return blocks.render(PARSER.parse(markdown));
    }

    @Override
    public String inline(String markdown) {
        return inline.render(PARSER.parse(markdown));
    }

    /** The same Markdown, with an address in place of each link to a run, for a reader other than our pages. */
    public String withAddresses(String markdown) {
        return RUN_LINK.matcher(markdown)
                .replaceAll(link -> Matcher.quoteReplacement(addressOfRun.apply(link.group(1))));
    }

    private void decorate(Node node, Map<String, String> attributes) {
        if (node instanceof Heading) {
            attributes.put(
                    "id",
                    "section-" + anchor(TextContentRenderer.builder().build().render(node)));
        } else if (node instanceof Link link && link.getDestination().matches("(run|field):.*")) {
            resolve(link.getDestination(), attributes);
        }
    }

    private void resolve(String destination, Map<String, String> attributes) {
        Matcher parts = OURS.matcher(destination);
        if (!parts.matches()) {
            throw new IllegalStateException("not a link to a run or a field: " + destination);
        }
        String view = Objects.requireNonNullElse(parts.group(3), "");
        if (parts.group(1).equals("run")) {
            attributes.put("href", addressOfRun.apply(parts.group(2)) + (view.isEmpty() ? "" : "#" + view));
            attributes.put("data-run", parts.group(2));
        } else {
            attributes.put("href", "#field-" + parts.group(2));
            attributes.put("data-control", parts.group(2));
            attributes.put("data-view", view);
        }
    }
}
