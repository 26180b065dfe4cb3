package dev.brink.reliability;

/** A normal distribution of centre μ and width σ, cut off below and above. */
record TruncatedNormal(double mu, double sigma, double lower, double upper) implements Distribution {
    private static final int MOST_ITERATIONS = 50_000;

    /** Moves and widens the uncut distribution by what its moments still lack. */
    static TruncatedNormal withMoments(double mean, double sd, double lower, double upper) {
        if (!(lower < mean && mean < upper)) {
            throw new IllegalArgumentException("the mean must lie between lower and upper");
        }
        TruncatedNormal trial = new TruncatedNormal(mean, sd, lower, upper);
        for (int iteration = 0; iteration < MOST_ITERATIONS && trial.sigma < 100 * sd; iteration++) {
            double shift = mean - trial.mean();
            double stretch = sd / trial.sd();
            if (Math.abs(shift) < 1e-10 * sd + 2 * Math.ulp(mean) && Math.abs(stretch - 1) < 1e-10) {
                return trial;
            }
            trial = new TruncatedNormal(trial.mu + shift, trial.sigma * stretch, lower, upper);
        }
        throw new IllegalArgumentException(
                "no normal distribution that is cut off there has so large a deviation; lower sd, or move the cuts");
    }

    @Override
    public double at(double u) {
        double mass = mass();
        double below = Gauss.cdf(a()) + mass * Gauss.cdf(u);
        double z = below < 0.5 ? Gauss.quantile(below) : -Gauss.quantile(Gauss.cdf(-b()) + mass * Gauss.cdf(-u));
        return Math.max(lower, Math.min(upper, mu + sigma * z));
    }

    private double mean() {
        return mu + sigma * offset();
    }

    private double sd() {
        return sigma * Math.sqrt(1 + (moment(a()) - moment(b())) / mass() - offset() * offset());
    }

    private double offset() {
        return (Gauss.density(a()) - Gauss.density(b())) / mass();
    }

    private double mass() {
        return a() > 0 ? Gauss.cdf(-a()) - Gauss.cdf(-b()) : Gauss.cdf(b()) - Gauss.cdf(a());
    }

    private double a() {
        return (lower - mu) / sigma;
    }

    private double b() {
        return (upper - mu) / sigma;
    }

    private static double moment(double z) {
        return Double.isFinite(z) ? z * Gauss.density(z) : 0;
    }
}
