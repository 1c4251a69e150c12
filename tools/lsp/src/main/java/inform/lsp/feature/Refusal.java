package inform.lsp.feature;

/** Says why a request will not be carried out, in words for the author. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Refusal(String reason) {
        super(reason, null, false, false);
    }
}
