package offprint.app.web.http;

import io.javalin.http.Context;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Semaphore;
import offprint.app.run.Json;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.templateresolver.ClassLoaderTemplateResolver;

/** Renders templates. Each gets one record, as {@code page}: a misspelt accessor fails, where a misspelt variable would not. */
public final class Views {
    private final TemplateEngine engine = new TemplateEngine();

    /** A class opens one link at once. A page takes several times its size to write, so more writers would only fill the heap. */
    private final Semaphore turns =
            new Semaphore(Math.min(16, 4 * Runtime.getRuntime().availableProcessors()), true);

    private final Markup markup = new Markup();
    private final Assets assets;
    private final String baseUrl;

    public Views(Assets assets, String baseUrl) {
        this.assets = assets;
        this.baseUrl = baseUrl;
        ClassLoaderTemplateResolver resolver = new ClassLoaderTemplateResolver();
        resolver.setPrefix("templates/");
        resolver.setSuffix(".html");
        resolver.setCharacterEncoding("UTF-8");
        engine.setTemplateResolver(resolver);
    }

    /** Whether htmx asked. One address then has two answers, and a cache must not mix them up. */
    public static boolean wantsFragment(Context context) {
        context.header("Vary", "HX-Request");
        boolean fragment = "true".equals(context.header("HX-Request"));
        if (fragment) {
            context.header("Cache-Control", "no-store");
        }
        return fragment;
    }

    public void render(Context context, String template, Record page) {
        context.contentType("text/html; charset=utf-8")
                .result(html(template, page).getBytes(StandardCharsets.UTF_8));
    }

    public String html(String template, Record page) {
        Map<String, Object> model = Map.of("page", page, "assets", assets, "baseUrl", baseUrl, "markup", markup);
        turns.acquireUninterruptibly();
        try {
            return engine.process(template, new org.thymeleaf.context.Context(Locale.UK, model));
        } finally {
            turns.release();
        }
    }

    /** JSON that is safe to put in a page as it is: no character of it means anything to HTML, which spares escaping every quote. */
    public static String inert(Object value) {
        return Json.write(value).replace("<", "\\u003c").replace("&", "\\u0026");
    }

    public static void json(Context context, String contentType, Object value) {
        context.contentType(contentType).result(Json.write(value).getBytes(StandardCharsets.UTF_8));
    }
}
