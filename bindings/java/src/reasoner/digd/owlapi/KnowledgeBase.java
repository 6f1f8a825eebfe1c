package digd.owlapi;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.reasoner.ReasonerInternalException;
import org.semanticweb.owlapi.reasoner.ReasonerProgressMonitor;
import org.semanticweb.owlapi.util.SimpleRenderer;

/**
 * A reasoner's axioms as a KB on the server.
 *
 * <p>Edits wait here until a question needs them. Whenever the KB's state is in doubt, as after a restart, an expiry or
 * an edit that got no reply, the KB is given up and all axioms are told to a new one. Questions hold no lock while
 * digd works on them.
 */
final class KnowledgeBase {
    /** A death of the process costs up to three: on the old connection, on a new one, and to learn the KB is gone. */
    private static final int ATTEMPTS = 5;
    private static final int CHARACTERS_PER_EDIT = 8 << 20;
    private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(100);

    private final Server server = Server.chosen();
    private final Omissions omissions;
    private final Ledger ledger = new Ledger();
    /** Null while there is no KB. */
    private Lease lease;
    /** Null while the KB is behind the ledger. */
    private State current;
    private boolean isReleased;

    KnowledgeBase(Collection<OWLAxiom> axioms, Omissions omissions) {
        this.omissions = omissions;
        ledger.edit(Collections.emptySet(), axioms);
    }

    synchronized void edit(Set<OWLAxiom> removed, Set<OWLAxiom> added) {
        ledger.edit(removed, added);
        current = null;
    }

    /** The operands are in functional syntax. */
    Reply ask(String verb, String operands, Call call) {
        return persistently(() -> ask(catchUp(call), verb, operands, call));
    }

    /** Sends the edits that are waiting. */
    void load(Call call) {
        persistently(() -> catchUp(call));
    }

    /** At most {@code limit} minimal sets of told axioms from which the conclusion follows. */
    List<Set<OWLAxiom>> justify(String conclusion, int limit, Call call) {
        return persistently(() -> {
            State state = catchUp(call);
            return axiomsAt(state, ask(state, "explain", limit + " " + conclusion, call));
        });
    }

    synchronized void release() {
        isReleased = true;
        ledger.clear();
        giveUp();
    }

    /** A KB between two edits. */
    private static final class State {
        final Lease lease;
        final String size;

        State(Lease lease, int size) {
            this.lease = lease;
            this.size = String.valueOf(size);
        }
    }

    private <T> T persistently(Supplier<T> attempt) {
        for (int left = ATTEMPTS - 1; ; left--) {
            try {
                return attempt.get();
            } catch (UncheckedIOException e) {
                if (left == 0) {
                    throw server.unreachable(e.getCause());
                }
            } catch (Refusal e) {
                if (left == 0 || !e.is(Refusal.LOST)) {
                    throw e;
                }
            }
        }
    }

    private Reply ask(State state, String verb, String operands, Call call) {
        try {
            return post(state.lease.heading(verb, state.size) + operands, call, new Watch(state.lease, call));
        } catch (Refusal e) {
            synchronized (this) {
                // Another thread may have made an edit meanwhile, and then the KB is sound.
                if (e.is(Refusal.LOST) && state == current) {
                    giveUp();
                }
            }
            throw e;
        }
    }

    private Reply post(String request, Call call, Runnable tick) {
        call.check();
        try {
            return server.post(request, tick);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private synchronized List<Set<OWLAxiom>> axiomsAt(State state, Reply positions) {
        if (state != current) {
            throw Refusal.of(Refusal.LOST, "the ontology keeps changing");
        }
        List<Set<OWLAxiom>> sets = new ArrayList<>();
        for (String[] row : positions.rows) {
            Set<OWLAxiom> axioms = new LinkedHashSet<>();
            for (int position : Reply.numbers(row[0])) {
                axioms.add(ledger.at(position).axiom);
            }
            sets.add(axioms);
        }
        return sets;
    }

    private synchronized State catchUp(Call call) {
        if (isReleased) {
            throw new ReasonerInternalException("this digd reasoner has been disposed of");
        }
        if (current == null) {
            call.check();
            try {
                current = call.task(ReasonerProgressMonitor.LOADING, () -> update(call));
            } finally {
                if (current == null) {
                    giveUp();
                }
            }
        }
        omissions.enforce();
        return current;
    }

    /** Sends the edit, and then replaces each axiom that digd cannot reason with by what it can. */
    private State update(Call call) {
        send(call);
        List<String> reasons = new ArrayList<>();
        ledger.unread().forEach((statement, kind) -> {
            String text = new SimpleRenderer().render(statement.axiom.getAxiomWithoutAnnotations());
            reasons.add("unsupported " + kind + ": " + text);
            ledger.toTell().addAll(omissions.declarations(statement.axiom));
        });
        // One round may call for another: without its definition, a datatype means something else.
        do {
            send(call);
            Set<Statement> faulty = new HashSet<>();
            for (String[] row : post(lease.heading("faults", "" + ledger.size()), call, call::check).rows) {
                Statement statement = ledger.at(Integer.parseInt(row[0]));
                faulty.add(statement);
                reasons.add(row[1]);
                ledger.toTell().addAll(omissions.declarations(statement.axiom));
                for (int field = 2; field < row.length; field++) {
                    ledger.toTell().add(new Statement(statement.axiom, row[field]));
                }
            }
            if (!faulty.isEmpty()) {
                ledger.withdraw(faulty);
            }
        } while (ledger.hasEdit());
        omissions.update(reasons);
        return new State(lease, ledger.size());
    }

    /** A large edit goes in pieces, which keeps it within a server's limits. */
    private void send(Call call) {
        int total = ledger.toTell().size();
        while (lease == null || ledger.hasEdit()) {
            String size = lease == null ? "new" : "" + ledger.size();
            lease = lease == null ? new Lease(this, server) : lease;
            FunctionalWriter request = new FunctionalWriter(lease.heading("edit", size) + ledger.retractions());
            int count = 0;
            int limit = request.length() + CHARACTERS_PER_EDIT;
            while (count < ledger.toTell().size() && request.length() < limit) {
                ledger.toTell().get(count++).write(request);
            }
            ledger.enter(count, post(request.toString(), call, call::check));
            call.report(total - ledger.toTell().size(), total);
        }
    }

    private void giveUp() {
        ledger.restart();
        current = null;
        if (lease != null) {
            lease.release();
            lease = null;
        }
    }

    /** Runs while a question waits for its answer, and passes on digd's progress to whoever watches. */
    private final class Watch implements Runnable {
        private final Lease watched;
        private final Call call;
        private long polled = System.nanoTime();

        Watch(Lease watched, Call call) {
            this.watched = watched;
            this.call = call;
        }

        @Override
        public void run() {
            call.check();
            if (!call.isWatched() || System.nanoTime() - polled < POLL_NANOS) {
                return;
            }
            try {
                for (String[] row : server.post(watched.heading("progress", "any"), call::check).rows) {
                    call.report(Integer.parseInt(row[0]), Integer.parseInt(row[1]));
                }
            } catch (IOException | ReasonerInternalException e) {
                // The question itself shows whether something is wrong.
                call.report(0, 0);
            }
            polled = System.nanoTime();
        }
    }
}
