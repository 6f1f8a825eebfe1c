package digd.owlapi;

import java.io.IOException;
import java.lang.ref.PhantomReference;
import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import org.semanticweb.owlapi.model.OWLRuntimeException;

/**
 * The name of one KB on a server, and the duty to release it.
 *
 * <p>Many programs never dispose of their reasoners. So a KB is also released once its owner has been collected as
 * garbage, and on a team's server when the JVM exits.
 */
final class Lease extends PhantomReference<Object> {
    private static final ReferenceQueue<Object> ABANDONED = new ReferenceQueue<>();
    private static final Set<Lease> HELD = ConcurrentHashMap.newKeySet();
    private static final AtomicBoolean HAS_EXIT_HOOK = new AtomicBoolean();

    private final Server server;
    private final String name = "urn:digd:" + Secrets.next();

    Lease(Object owner, Server server) {
        super(owner, ABANDONED);
        this.server = server;
        HELD.add(this);
        for (Reference<?> abandoned = ABANDONED.poll(); abandoned != null; abandoned = ABANDONED.poll()) {
            ((Lease) abandoned).release();
        }
        if (server.isRemote() && !HAS_EXIT_HOOK.getAndSet(true)) {
            Runtime.getRuntime().addShutdownHook(new Thread(Lease::releaseRemote, "digd exit"));
        }
    }

    /** The first line of a request about this KB. */
    String heading(String verb, String size) {
        return "digd/1 " + verb + " " + name + " " + size + "\n";
    }

    /** Gives false if the server could not be reached, which then lets the KB expire. */
    boolean release() {
        if (!HELD.remove(this) || !server.mayBeRunning()) {
            return true;
        }
        try {
            server.post(heading("release", "any"), Call.brief()::check);
            return true;
        } catch (IOException | OWLRuntimeException e) {
            return e instanceof Refusal;
        }
    }

    private static void releaseRemote() {
        for (Lease lease : HELD) {
            if (lease.server.isRemote() && !lease.release()) {
                return;
            }
        }
    }
}
