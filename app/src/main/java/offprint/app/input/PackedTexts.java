package offprint.app.input;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.RandomAccess;

/** Many short texts kept as one, since a string of its own costs a cell of one digit some fifty bytes. */
public final class PackedTexts extends AbstractList<String> implements RandomAccess {
    private final String joined;
    private final int[] ends;

    public PackedTexts(String joined, int[] ends) {
        this.joined = joined;
        this.ends = ends;
    }

    public static PackedTexts of(List<String> texts) {
        int[] ends = new int[texts.size()];
        Arrays.setAll(ends, i -> (i == 0 ? 0 : ends[i - 1]) + texts.get(i).length());
        return new PackedTexts(String.join("", texts), ends);
    }

    @Override
    public String get(int index) {
        return joined.substring(index == 0 ? 0 : ends[index - 1], ends[index]);
    }

    @Override
    public int size() {
        return ends.length;
    }
}
