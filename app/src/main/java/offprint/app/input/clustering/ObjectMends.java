package offprint.app.input.clustering;

import offprint.app.input.Mend;

/** The fields that say how to read a table of objects, and the buttons that set them when it was read as the wrong thing. */
public final class ObjectMends {
    public static final String KIND_FIELD = "kind";
    public static final String SIMILARITIES_FIELD = "similarities";

    static final Mend POINTS = new Mend("Read as points", KIND_FIELD, "points");
    static final Mend MATRIX = new Mend("Read as a matrix", KIND_FIELD, "matrix");
    static final Mend NEWICK = new Mend("Read as Newick", KIND_FIELD, "newick");
    static final Mend SIMILARITIES = new Mend("Read as similarities", SIMILARITIES_FIELD, "true");

    private ObjectMends() {}
}
