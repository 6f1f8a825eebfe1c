package digd.owlapi;

import org.semanticweb.owlapi.model.IRI;

/**
 * IRIs as the protocol has them, between angle brackets.
 *
 * <p>The OWL API takes any text for an IRI. A character that would break the syntax travels as {@code ^} and four
 * hexadecimal digits, which is just another name to digd.
 */
final class Names {
    private Names() {}

    static void write(String iri, StringBuilder out) {
        out.append('<');
        int start = 0;
        for (int i = 0; i < iri.length(); i++) {
            char next = iri.charAt(i);
            if (next < ' ' || next == 0x7F || next == '<' || next == '>' || next == '^'
                    || Character.isSurrogate(next)) {
                out.append(iri, start, i).append(String.format("^%04X", (int) next));
                start = i + 1;
            }
        }
        out.append(start == 0 ? iri : iri.substring(start)).append('>');
    }

    /** The IRI in a field, whatever stands around its brackets. */
    static IRI read(String field) {
        String text = field.substring(field.indexOf('<') + 1, field.lastIndexOf('>'));
        for (int at = text.indexOf('^'); at >= 0; at = text.indexOf('^', at + 1)) {
            char escaped = (char) Integer.parseInt(text.substring(at + 1, at + 5), 16);
            text = text.substring(0, at) + escaped + text.substring(at + 5);
        }
        return IRI.create(text);
    }
}
