package offprint.app.web.http;

import java.util.List;
import offprint.app.lesson.figure.Drawing;
import offprint.app.lesson.figure.During;
import offprint.app.lesson.figure.Table;
import org.unbescape.html.HtmlEscape;

/**
 * The two parts of a page that repeat hundreds of times: a drawing's marks and a table's cells. A template's expressions
 * are too slow for those. Templates have this as {@code markup}.
 */
public final class Markup {
    Markup() {}

    /** The inside of an SVG element. Marks that are not visible at this position of the player are turned off. */
    public String marks(Drawing drawing, int position) {
        StringBuilder svg = new StringBuilder();
        for (Drawing.Shape shape : drawing.shapes()) {
            svg.append("<path d=\"").append(escape(shape.path()));
            dress(svg, shape.style().key() + " " + shape.role().key(), shape.during(), position);
            svg.append("/>");
        }
        for (Drawing.Word word : drawing.words()) {
            svg.append("<text transform=\"").append(word.transform());
            svg.append("\" text-anchor=\"").append(word.textAnchor());
            dress(svg, word.role().key() + (word.bold() ? " strong" : ""), word.during(), position);
            svg.append('>').append(escape(word.text())).append("</text>\n");
        }
        return svg.toString();
    }

    /** The inside of a table's body. */
    public String rows(Table table) {
        StringBuilder html = new StringBuilder();
        for (List<Table.Cell> row : table.shownRows()) {
            html.append("<tr>");
            for (Table.Cell cell : row) {
                html.append(cell.numeric() ? "<td class=\"number\">" : "<td>");
                html.append(escape(cell.text())).append("</td>");
            }
            html.append("</tr>\n");
        }
        return html.toString();
    }

    private static void dress(StringBuilder svg, String classes, During during, int position) {
        svg.append("\" class=\"").append(classes).append(during.includes(position) ? "" : " off");
        svg.append("\" data-from=\"").append(during.from());
        svg.append("\" data-to=\"").append(during.to()).append('"');
    }

    private static String escape(String text) {
        return HtmlEscape.escapeHtml4Xml(text);
    }
}
