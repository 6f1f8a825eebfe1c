package digd.owlapi;

import java.security.SecureRandom;
import java.util.Base64;

/** Words that cannot be guessed, for a token and for the name of a KB, which is its only lock. */
final class Secrets {
    private static final SecureRandom RANDOM = new SecureRandom();

    private Secrets() {}

    static String next() {
        byte[] bytes = new byte[18];
        RANDOM.nextBytes(bytes);
        return Base64.getUrlEncoder().encodeToString(bytes);
    }
}
