package offprint.app.web;

import io.javalin.http.Context;
import io.nayuki.qrcodegen.QrCode;
import offprint.app.run.Failure;
import offprint.app.run.Permalinks;

/** The QR code of a short link. It is only ever of one of our own links, so it cannot lend our name to another. */
final class QrCodes {
    /** The blank margin that scanners need, in modules. */
    private static final int QUIET = 4;

    private final Permalinks permalinks;
    private final String baseUrl;

    QrCodes(Permalinks permalinks, String baseUrl) {
        this.permalinks = permalinks;
        this.baseUrl = baseUrl;
    }

    void ofShortLink(Context context) {
        String id = context.pathParam("id");
        permalinks.expand(id); // refuses one that we do not have
        String origin = baseUrl.isEmpty() ? context.scheme() + "://" + context.host() : baseUrl;
        if (origin.length() > 300) {
            throw new Failure(Failure.Kind.MALFORMED, "The host's name is too long for a QR code.");
        }
        context.contentType("image/svg+xml").result(svg(QrCode.encodeText(origin + "/r/" + id, QrCode.Ecc.MEDIUM)));
    }

    /** Black on white in either colour scheme, since not every phone reads the reverse. */
    private static String svg(QrCode code) {
        int side = code.size + 2 * QUIET;
        StringBuilder modules = new StringBuilder();
        for (int y = 0; y < code.size; y++) {
            for (int x = 0; x < code.size; x++) {
                modules.append(code.getModule(x, y) ? "M" + (x + QUIET) + " " + (y + QUIET) + "h1v1h-1z" : "");
            }
        }
        return "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 " + side + " " + side
                + "\" shape-rendering=\"crispEdges\">"
                + "<rect width=\"100%\" height=\"100%\" fill=\"white\"/><path d=\"" + modules + "\"/></svg>";
    }
}
