package horde.language;

import horde.diagnostic.Problem;

/** Abandons one statement. Reading goes on with the next. */
final class Fault extends RuntimeException {
    private static final long serialVersionUID = 1;

    final Problem problem;
    final transient Token token;
    final String complaint;
    final String hint;

    Fault(Problem problem, Token token, String complaint, String hint) {
        super(complaint, null, false, false);
        this.problem = problem;
        this.token = token;
        this.complaint = complaint;
        this.hint = hint;
    }
}
