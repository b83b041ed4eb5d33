package offprint.app.web.workbench;

import offprint.app.run.Permalink;

/** The ways to show a workbench. Each has its own address, and a rerun stays at it. */
public enum DisplayMode {
    /** With the lesson's explanation. */
    PAGE(""),
    /** For a projector. */
    PRESENT("/present"),
    /** For a frame in another site. */
    EMBED("/embed");

    private final String suffix;

    DisplayMode(String suffix) {
        this.suffix = suffix;
    }

    /** From the path of the lesson's page. */
    public String path(String lessonPath) {
        return lessonPath + suffix;
    }

    String address(Permalink link) {
        return path(link.path()) + "?" + link.query();
    }
}
