package offprint.app.questions.script;

import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.apache.commons.codec.digest.DigestUtils;

/** The random functions of an expression. Released variants depend on every draw here, so none may change. */
public class Dice {
    /** Its algorithm is fixed by its specification, unlike that of Java's newer generators. */
    private final Random random;

    Dice(Random random) {
        this.random = random;
    }

    /** Seeded by a hash, since neighbouring seeds would otherwise begin with nearly the same number. */
    public static Random seededBy(String name) {
        return new Random(ByteBuffer.wrap(DigestUtils.sha256(name)).getLong());
    }

    /** From one to the other, with both ends. */
    public int whole(Number least, Number most) {
        return least.intValue() + random.nextInt(most.intValue() - least.intValue() + 1);
    }

    /** The same, in steps of some size. */
    public double between(Number least, Number most, Number step) {
        long steps = Math.round((most.doubleValue() - least.doubleValue()) / step.doubleValue());
        return BigDecimal.valueOf(step.doubleValue())
                .multiply(BigDecimal.valueOf(whole(0, steps)))
                .add(BigDecimal.valueOf(least.doubleValue()))
                .doubleValue();
    }

    public Object pick(List<?> items) {
        return items.get(random.nextInt(items.size()));
    }

    /** This many of the items, none twice, in a random order. */
    public List<?> sample(List<?> items, Number count) {
        List<?> pool = new ArrayList<>(items);
        for (int i = 0; i < count.intValue(); i++) {
            Collections.swap(pool, i, i + random.nextInt(pool.size() - i));
        }
        return pool.subList(0, count.intValue());
    }

    public List<?> shuffled(List<?> items) {
        return sample(items, items.size());
    }
}
