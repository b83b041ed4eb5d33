package offprint.app.content;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/** Turns a lesson's Markdown into HTML. A link to {@code run:id} becomes a link that loads that run. */
final class Markdown {
    private static final List<Extension> EXTENSIONS = List.of(TablesExtension.create());
    private static final Parser PARSER = Parser.builder()
            .extensions(EXTENSIONS)
            .customInlineContentParserFactory(new Maths())
            .build();
    private static final Pattern RUN = Pattern.compile("run:([a-z0-9-]+)(#step=\\d+)?");

    private final UnaryOperator<String> addressOfRun;
    private final HtmlRenderer blocks;
    private final HtmlRenderer inline;

    Markdown(UnaryOperator<String> addressOfRun) {
        this.addressOfRun = addressOfRun;
        HtmlRenderer.Builder renderer = HtmlRenderer.builder()
                .extensions(EXTENSIONS)
                .attributeProviderFactory(context -> (node, tag, attributes) -> resolveRun(node, attributes));
        blocks = renderer.build();
        inline = renderer.omitSingleParagraphP(true).build();
    }

    String blocks(String markdown) {
        return blocks.render(PARSER.parse(markdown));
    }

    /** One paragraph, without the tags round it. */
    String inline(String markdown) {
        return inline.render(PARSER.parse(markdown));
    }

    private void resolveRun(Node node, Map<String, String> attributes) {
        if (node instanceof Link link && link.getDestination().startsWith("run:")) {
            Matcher run = RUN.matcher(link.getDestination());
            if (!run.matches()) {
                throw new IllegalStateException("not a link to a run: " + link.getDestination());
            }
            attributes.put("href", addressOfRun.apply(run.group(1)) + Objects.requireNonNullElse(run.group(2), ""));
            attributes.put("data-run", run.group(1));
        }
    }
}
