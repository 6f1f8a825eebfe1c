package digd.owlapi;

/** A configuration whose reasoner has a person in front of it, who should see warnings and faults. */
interface Announcing {
    /** It may be called on any thread, and must not wait. */
    void announce(String message);
}
