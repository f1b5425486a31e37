package horde.phase;

/** A point of the figure, or a vector there. */
public record Spot(double x, double y) {
    double distance(Spot other) {
        return Math.sqrt((x - other.x) * (x - other.x) + (y - other.y) * (y - other.y));
    }

    Spot towards(Spot other, double share) {
        return new Spot(x + share * (other.x - x), y + share * (other.y - y));
    }

    Spot plus(double dx, double dy) {
        return new Spot(x + dx, y + dy);
    }
}
