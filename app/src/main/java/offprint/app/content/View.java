package offprint.app.content;

/** What an address says after its {@code #}: which step, figure, pane and zoom of a run are showing, and which question is open. */
public final class View {
    private static final String PART =
            "(?:step=(?:\\d{1,6}(?:\\.\\d{1,4})?|last)|(?:figure|pane|question|seed)=[a-z0-9-]{1,40}|zoom=[-0-9.e,]{1,120})";

    /** A regular expression for it, with no groups. */
    public static final String PATTERN = PART + "(?:&" + PART + "){0,5}";

    private View() {}
}
