package horde.phase;

/** A population that the totals fix as {@code level + x X + y Y}, and which must not be negative. */
record Bound(String name, double level, double x, double y) {
    double at(Spot spot) {
        return level + x * spot.x() + y * spot.y();
    }

    boolean admits(Spot spot) {
        return at(spot) >= -1e-9 * Math.abs(level);
    }
}
