package digd.owlapi;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.semanticweb.owlapi.model.OWLObject;
import org.semanticweb.owlapi.reasoner.InconsistentOntologyException;

/** Puts questions about one state of the ontology to digd, and remembers the answers. */
final class Questions {
    /** The characters of questions and answers past which all are forgotten. */
    private static final long MEMORY = 8 << 20;

    private final KnowledgeBase kb;
    private final Map<String, Reply> answered = new ConcurrentHashMap<>();
    private final AtomicLong remembered = new AtomicLong();
    /** Null until some reply has shown it. */
    private volatile Boolean isConsistent;

    Questions(KnowledgeBase kb) {
        this.kb = kb;
    }

    boolean isConsistent(Call call) {
        if (isConsistent == null) {
            isConsistent = kb.ask("consistent", "", call).truth();
        }
        return isConsistent;
    }

    Reply ask(Call call, String verb, OWLObject... operands) {
        String text = FunctionalWriter.of(operands);
        String question = verb + " " + text;
        Reply reply = answered.get(question);
        if (reply == null) {
            reply = send(call, verb, text);
            if (remembered.addAndGet(question.length() + reply.size) > MEMORY) {
                answered.clear();
                remembered.set(0);
            } else {
                answered.put(question, reply);
            }
        }
        return reply;
    }

    /** Asks for a large answer that the caller keeps, as a task of the progress monitor. */
    Reply fetch(Call call, String task, String verb, OWLObject... operands) {
        kb.load(call);
        return call.task(task, () -> send(call, verb, FunctionalWriter.of(operands)));
    }

    private Reply send(Call call, String verb, String operands) {
        if (Boolean.FALSE.equals(isConsistent)) {
            throw new InconsistentOntologyException();
        }
        try {
            Reply reply = kb.ask(verb, operands, call);
            isConsistent = true;
            return reply;
        } catch (InconsistentOntologyException e) {
            isConsistent = false;
            throw e;
        }
    }
}
