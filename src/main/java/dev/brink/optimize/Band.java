package dev.brink.optimize;

/** The range in which products of s and z count as well centred. */
record Band(double low, double high) {
    /** What would bring a product into the band. One far above it does no harm, and is pulled only a little. */
    double correction(double product) {
        return product < low ? low - product : product > high ? Math.max(high - product, -high) : 0;
    }
}
