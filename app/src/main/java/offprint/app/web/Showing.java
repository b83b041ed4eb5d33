package offprint.app.web;

import offprint.app.run.Permalink;

/** The ways to show a workbench. Each has its own address, and a rerun stays at it. */
enum Showing {
    /** With the lesson's explanation. */
    PAGE(""),
    /** For a projector. */
    PRESENT("/present"),
    /** For a frame in another site. */
    EMBED("/embed");

    private final String suffix;

    Showing(String suffix) {
        this.suffix = suffix;
    }

    /** From the path of the lesson's page. */
    String path(String lessonPath) {
        return lessonPath + suffix;
    }

    String address(Permalink link) {
        return path(link.path()) + "?" + link.query();
    }
}
