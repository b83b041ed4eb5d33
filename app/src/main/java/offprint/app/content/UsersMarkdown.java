package offprint.app.content;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.commonmark.node.ThematicBreak;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.DefaultUrlSanitizer;
import org.commonmark.renderer.html.HtmlRenderer;
import org.unbescape.html.HtmlEscape;

/** Markdown that anyone may have written. Its HTML stays text, a picture becomes a link, and no link can run a script. */
public final class UsersMarkdown implements Renderer {
    public static final Renderer RENDERER = new UsersMarkdown();

    /** The renderer calls itself for each level, so a text that nests deeper is shown as it was typed. */
    private static final int DEEPEST = 30;

    /** A page's own headings are of the first two levels. */
    private static final int HIGHEST_HEADING = 3;

    private final Parser parser;
    private final HtmlRenderer blocks;
    private final HtmlRenderer inline;

    private UsersMarkdown() {
        List<Extension> tables = List.of(TablesExtension.create());
        parser = Parser.builder()
                .extensions(tables)
                .enabledBlockTypes(Set.of(
                        Heading.class,
                        ThematicBreak.class,
                        FencedCodeBlock.class,
                        IndentedCodeBlock.class,
                        BlockQuote.class,
                        ListBlock.class))
                .customInlineContentParserFactory(new Maths(true))
                .build();
        HtmlRenderer.Builder renderer = HtmlRenderer.builder()
                .extensions(tables)
                .sanitizeUrls(true)
                .urlSanitizer(new DefaultUrlSanitizer(List.of("http", "https", "mailto")));
        blocks = renderer.build();
        inline = renderer.omitSingleParagraphP(true).build();
    }

    @Override
    public String blocks(String markdown) {
        return render(markdown, blocks);
    }

    /** A word joiner at the start keeps "1. First" or "> 5" from opening a list or a quotation. */
    @Override
    public String inline(String markdown) {
        boolean opensABlock = markdown.matches("(?s)\\s*+(?:[-+>#]|\\* |\\d++[.)]).*");
        return render((opensABlock ? "\u2060" : "") + markdown, inline).replace("\u2060", "");
    }

    private String render(String markdown, HtmlRenderer renderer) {
        try {
            Node document = parser.parse(markdown);
            if (tame(document, 0)) {
                return renderer.render(document);
            }
        } catch (StackOverflowError tooDeep) {
            return HtmlEscape.escapeHtml5Xml(markdown);
        }
        return HtmlEscape.escapeHtml5Xml(markdown);
    }

    /** False if it nests too deep. */
    private static boolean tame(Node parent, int depth) {
        List<Node> children = Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNext)
                .toList();
        for (Node child : children) {
            if (depth > DEEPEST || !tame(child, depth + 1)) {
                return false;
            }
            if (child instanceof HtmlInline html && !Maths.isFormula(html)) {
                replace(child, new Text(html.getLiteral()));
            } else if (child instanceof Image image) {
                Link link = new Link(image.getDestination(), image.getTitle());
                link.appendChild(new Text(image.getDestination()));
                replace(child, link);
            } else if (child instanceof Heading heading) {
                heading.setLevel(Math.max(HIGHEST_HEADING, heading.getLevel()));
            }
        }
        return true;
    }

    private static void replace(Node old, Node replacement) {
        old.insertAfter(replacement);
        old.unlink();
    }
}
