package horde.model;

/** The values that a parameter or a start value may take: {@code in [low, high]}. */
public record Range(double low, double high) {}
