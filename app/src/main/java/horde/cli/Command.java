package horde.cli;

/** One command. Its options are picocli fields, and it is listed in {@link Commands}. */
interface Command {
    int DONE = 0;
    int FAILED = 1;
    int BAD_INPUT = 2;

    /** Returns the exit status. Bad input is thrown as an {@code InputException}. */
    int run(Streams streams);
}
