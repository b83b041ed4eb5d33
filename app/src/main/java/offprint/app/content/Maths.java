package offprint.app.content;

import java.util.Set;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Text;
import org.commonmark.parser.beta.InlineContentParser;
import org.commonmark.parser.beta.InlineContentParserFactory;
import org.commonmark.parser.beta.InlineParserState;
import org.commonmark.parser.beta.ParsedInline;
import org.commonmark.parser.beta.Position;
import org.commonmark.parser.beta.Scanner;
import org.unbescape.html.HtmlEscape;

/** Takes {@code $inline$} and {@code $$displayed$$} TeX out before Markdown can damage it. The browser typesets it. */
final class Maths implements InlineContentParserFactory {
    private final boolean forgiving;

    /** In a user's text, a dollar sign that opens no formula is just a dollar sign. In ours it is a fault. */
    Maths(boolean forgiving) {
        this.forgiving = forgiving;
    }

    /** Whether this is our HTML for a formula, and not HTML that was typed. */
    static boolean isFormula(HtmlInline html) {
        return html.getFirstChild() != null;
    }

    @Override
    public Set<Character> getTriggerCharacters() {
        return Set.of('$');
    }

    @Override
    public InlineContentParser create() {
        return this::parse;
    }

    private ParsedInline parse(InlineParserState state) {
        Scanner scanner = state.scanner();
        int dollars = scanner.matchMultiple('$');
        Position start = scanner.position();
        boolean closed = scanner.find('$') >= 0;
        if (!closed && !forgiving) {
            throw new IllegalStateException("a formula is never closed: "
                    + scanner.getSource(start, scanner.position()).getContent());
        }
        String tex = scanner.getSource(start, scanner.position()).getContent();
        if (forgiving && (!closed || (dollars == 1 && !tex.equals(tex.strip())))) {
            return ParsedInline.none(); // as in "from $5 to $6"
        }
        scanner.matchMultiple('$');
        HtmlInline span = new HtmlInline();
        span.appendChild(new Text("")); // which is never shown, and marks it as ours
        span.setLiteral("<span class=\"" + (dollars > 1 ? "maths displayed" : "maths") + "\">"
                + HtmlEscape.escapeHtml5Xml(tex) + "</span>");
        return ParsedInline.of(span, scanner.position());
    }
}
