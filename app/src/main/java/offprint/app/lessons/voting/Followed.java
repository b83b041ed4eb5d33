package offprint.app.lessons.voting;

/** The count whose steps the player shows. */
enum Followed {
    SEQUENTIAL,
    TRANSFERABLE,
    PAIRS
}
