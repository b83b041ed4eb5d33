package offprint.app.web.http;

import io.javalin.http.Context;
import io.nayuki.qrcodegen.QrCode;

/** QR codes. The routes draw them only of our own links, so that they cannot lend our name to another. */
public final class QrCodes {
    /** The blank margin that scanners need, in modules. */
    private static final int QUIET = 4;

    private QrCodes() {}

    public static void send(Context context, String link) {
        context.contentType("image/svg+xml").result(svg(QrCode.encodeText(link, QrCode.Ecc.MEDIUM)));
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
