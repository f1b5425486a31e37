package horde.language;

/** Bounds far above real use, which keep the time, memory and stack that any input can take in check. */
final class Limits {
    static final int BYTES = 16 * 1024 * 1024;
    static final int TOKENS = 2_000_000;
    static final int NAME_LENGTH = 200;
    static final int SPLIT_LENGTH = 48;
    static final int ARGUMENTS = 100;
    static final int NESTING = 200;
    static final int CHAIN = 1_000;
    static final int SCENARIOS = 1_000;
    static final int SCHEDULE = 1_000;
    static final int STRATA = 100_000;
    static final int COMBINATIONS = 250_000;
    static final int ERRORS = 50;

    private Limits() {}
}
