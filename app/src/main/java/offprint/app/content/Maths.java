package offprint.app.content;

import java.util.Set;
import org.commonmark.node.HtmlInline;
import org.commonmark.parser.beta.InlineContentParser;
import org.commonmark.parser.beta.InlineContentParserFactory;
import org.commonmark.parser.beta.InlineParserState;
import org.commonmark.parser.beta.ParsedInline;
import org.commonmark.parser.beta.Position;
import org.commonmark.parser.beta.Scanner;
import org.unbescape.html.HtmlEscape;

/** Takes {@code $inline$} and {@code $$displayed$$} TeX out before Markdown can damage it. The browser typesets it. */
final class Maths implements InlineContentParserFactory {
    @Override
    public Set<Character> getTriggerCharacters() {
        return Set.of('$');
    }

    @Override
    public InlineContentParser create() {
        return Maths::parse;
    }

    private static ParsedInline parse(InlineParserState state) {
        Scanner scanner = state.scanner();
        int dollars = scanner.matchMultiple('$');
        Position start = scanner.position();
        if (scanner.find('$') < 0) {
            throw new IllegalStateException("a formula is never closed: "
                    + scanner.getSource(start, scanner.position()).getContent());
        }
        String tex = scanner.getSource(start, scanner.position()).getContent();
        scanner.matchMultiple('$');
        HtmlInline span = new HtmlInline();
        span.setLiteral("<span class=\"" + (dollars > 1 ? "maths displayed" : "maths") + "\">"
                + HtmlEscape.escapeHtml5Xml(tex) + "</span>");
        return ParsedInline.of(span, scanner.position());
    }
}
