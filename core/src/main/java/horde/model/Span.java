package horde.model;

import org.jspecify.annotations.Nullable;

/** The time span of a run. The unit is only a label. */
public record Span(double start, double end, @Nullable String unit) {}
