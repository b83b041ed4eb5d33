package offprint.algorithms.equilibria;

import java.util.List;
import offprint.algorithms.Cancellation;

/**
 * What is known of a titration beforehand. A solution has no net charge,
 * and that one fact gives the pH after any addition.
 *
 * @param volume in mL, at the start
 * @param titrant the mol/L of strong base, or strong acid, in the burette
 * @param weakBase whether the flask holds a base, and the burette an acid
 */
public record Flask(int protons, double volume, double titrant, double pKw, boolean weakBase) {
    /** The error that is expected in a reading of the pH meter. */
    public static final double PH_ERROR = 0.01;

    /** The same for the burette, in mL. */
    public static final double VOLUME_ERROR = 0.02;

    private static final double TOLERANCE = 1e-11;
    private static final int MOST_STEPS = 200;

    /** The mL of titrant added so far, and the pH that was measured. */
    public record Point(double added, double ph) {}

    /**
     * How the curve misses a point.
     *
     * @param ph the measured pH less the calculated one
     * @param expected the miss that the meter and burette would explain
     */
    public record Miss(double ph, double expected) {
        public double weighted() {
            return ph / expected;
        }
    }

    /** Returns the pH at which the charges balance. */
    public double ph(Acid acid, double added) {
        return ph(acid, added, pKw / 2);
    }

    /**
     * The charge falls as the pH rises, so there is one root. Newton's
     * method finds it, and halving the bracket takes over if that strays.
     */
    private double ph(Acid acid, double added, double start) {
        double low = -5;
        double high = pKw + 5;
        double ph = start;
        for (int n = 0; n < MOST_STEPS && high - low > TOLERANCE; n++) {
            double[] shares = acid.shares(ph);
            double charge = charge(acid, shares, added, ph);
            double step = charge / buffering(acid, shares, added, ph);
            if (Math.abs(step) < TOLERANCE) {
                return ph + step;
            }
            if (charge > 0) {
                low = ph;
            } else {
                high = ph;
            }
            boolean safe = low < ph + step && ph + step < high && n < MOST_STEPS / 4;
            ph = safe ? ph + step : (low + high) / 2;
        }
        return ph;
    }

    /** Returns the net charge in mmol, if this were the pH. */
    private double charge(Acid acid, double[] shares, double added, double ph) {
        double water = water(ph) * (volume + added);
        double strong = direction() * titrant * added;
        double m = Acid.mean(shares) - lostAtFirst();
        return water + strong - m * acid.concentration() * volume;
    }

    /** Returns how fast that charge falls as the pH rises. */
    private double buffering(Acid acid, double[] shares, double added, double ph) {
        double weak = Acid.variance(shares) * acid.concentration() * volume;
        return Acid.LN10 * (ions(ph) * (volume + added) + weak);
    }

    /**
     * Returns the miss at a point. Where the curve is steep, a small error
     * in the volume makes a large one in the pH, so more is expected there.
     */
    public Miss miss(Acid acid, Point point) {
        double ph = point.ph();
        double miss = ph - ph(acid, point.added(), ph);
        // Near a jump the slope changes within a single drop. So take its
        // mean over the stretch of curve that lies beside the point.
        double charge = charge(acid, acid.shares(ph), point.added(), ph);
        double slope = Math.abs(miss) < 1e-6 ? slope(acid, point.added()) : miss * chargePerMl(ph) / charge;
        double fromVolume = VOLUME_ERROR * slope;
        return new Miss(miss, Math.sqrt(PH_ERROR * PH_ERROR + fromVolume * fromVolume));
    }

    /** Returns U, the sum of the squares of the weighted misses. */
    double misfit(Acid acid, List<Point> points) {
        Cancellation.check();
        double sum = 0;
        for (Point point : points) {
            double weighted = miss(acid, point).weighted();
            sum += weighted * weighted;
        }
        return sum;
    }

    /** Returns dpH/dv, for each mL. */
    public double slope(Acid acid, double added) {
        double ph = ph(acid, added);
        return chargePerMl(ph) / buffering(acid, acid.shares(ph), added, ph);
    }

    /**
     * Returns the mean number of protons lost, from a measurement alone.
     * This is the balance solved for m, and it needs no pKa.
     */
    public double lost(Point point, double concentration) {
        double charge = water(point.ph()) * volume + chargePerMl(point.ph()) * point.added();
        return lostAtFirst() + charge / (concentration * volume);
    }

    /** Returns the error in that number which the meter's error makes. */
    public double lostError(Point point, double concentration) {
        double moles = ions(point.ph()) * (volume + point.added());
        return Acid.LN10 * PH_ERROR * moles / (concentration * volume);
    }

    /** Returns the mL of titrant that moves one proton of each molecule. */
    public double equivalent(double concentration) {
        return concentration * volume / titrant;
    }

    private double chargePerMl(double ph) {
        return direction() * titrant + water(ph);
    }

    /** Returns [H⁺] − [OH⁻]. */
    private double water(double ph) {
        return Acid.tenTo(-ph) - Acid.tenTo(ph - pKw);
    }

    private double ions(double ph) {
        return Acid.tenTo(-ph) + Acid.tenTo(ph - pKw);
    }

    private int direction() {
        return weakBase ? -1 : 1;
    }

    /** A weak base is an acid that has already lost every proton. */
    private int lostAtFirst() {
        return weakBase ? protons : 0;
    }
}
