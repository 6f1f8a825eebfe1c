package digd.owlapi;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.semanticweb.owlapi.reasoner.ReasonerInternalException;

/** The digd that requests go to: a team's server, or a child process, which is started again if it has died. */
final class Server {
    private static final Map<List<String>, Server> KNOWN = new ConcurrentHashMap<>();
    /** A server says why it turns a request away in a DIG error. */
    private static final Pattern REFUSAL = Pattern.compile("<error[^>]*message=\"([^\"]*)\"");
    private static final int KEPT_CONNECTIONS = 8;

    private final String url;
    private final String token;
    private final String binary;
    private final Deque<Connection> idle = new ArrayDeque<>();
    private Child child;

    private Server(String url, String token, String binary) {
        this.url = url;
        this.token = token;
        this.binary = binary;
    }

    /** The one that the settings name now. */
    static Server chosen() {
        String url = Settings.user("server");
        String token = url.isEmpty() ? "" : Settings.user("token");
        String binary = url.isEmpty() ? Settings.user("binary") : "";
        return KNOWN.computeIfAbsent(Arrays.asList(url, token, binary), key -> new Server(url, token, binary));
    }

    boolean isRemote() {
        return !url.isEmpty();
    }

    /** False if it is known that no KB can be there. */
    synchronized boolean mayBeRunning() {
        return isRemote() || child != null && child.isAlive();
    }

    /**
     * Sends one request of the line protocol.
     *
     * @param tick runs often during the wait, and ends it by throwing
     * @throws IOException if the request or its reply was lost on the way
     * @throws Refusal if digd answered with an error
     */
    Reply post(String request, Runnable tick) throws IOException {
        Connection connection = connect();
        try {
            Connection.Response response = connection.post(request.getBytes(UTF_8), tick);
            if (response.status != 200 || !Reply.isOne(response.body)) {
                throw new ReasonerInternalException(this + " " + complaint(response));
            }
            return Reply.parse(response.body);
        } catch (IOException e) {
            closeIdle();
            throw e;
        } finally {
            putBack(connection);
        }
    }

    /** The error for a request that was lost each time. */
    synchronized ReasonerInternalException unreachable(Exception cause) {
        String lastWords = child == null ? "" : child.lastWords();
        return new ReasonerInternalException(this + " does not answer: " + cause.getMessage() + lastWords, cause);
    }

    /** It shows no path, which may hold a token. */
    @Override
    public String toString() {
        return isRemote() ? "The digd server at " + address().getRawAuthority() : "The digd process";
    }

    private Connection connect() throws IOException {
        synchronized (idle) {
            for (Connection kept = idle.poll(); kept != null; kept = idle.poll()) {
                if (kept.isReusable()) {
                    return kept;
                }
                kept.close();
            }
        }
        if (isRemote()) {
            return new Connection(address(), token);
        }
        Child running = running();
        try {
            return new Connection(running.address(), running.token);
        } catch (IOException e) {
            running.awaitEndBriefly();
            throw e;
        }
    }

    private synchronized Child running() {
        if (child == null || !child.isAlive()) {
            child = Child.start(binary);
        }
        return child;
    }

    private void putBack(Connection connection) {
        synchronized (idle) {
            if (connection.isReusable() && idle.size() < KEPT_CONNECTIONS) {
                idle.push(connection);
                return;
            }
        }
        connection.close();
    }

    private void closeIdle() {
        synchronized (idle) {
            idle.forEach(Connection::close);
            idle.clear();
        }
    }

    private URI address() {
        try {
            URI address = new URI(url);
            boolean isHttp = "http".equalsIgnoreCase(address.getScheme())
                    || "https".equalsIgnoreCase(address.getScheme());
            if (isHttp && address.getHost() != null && address.getUserInfo() == null) {
                return address;
            }
        } catch (URISyntaxException e) {
            // Its message would show the URL, which may hold a token.
        }
        throw new ReasonerInternalException("digd.server or DIGD_SERVER must be a URL such as http://host:8080");
    }

    private static String complaint(Connection.Response response) {
        if (response.status == 401) {
            return "needs its token: set the property digd.token or the variable DIGD_TOKEN to it";
        }
        Matcher refusal = REFUSAL.matcher(response.body);
        if (!refusal.find()) {
            return "answers with HTTP status " + response.status + ", and not as digd does";
        }
        String said = refusal.group(1).replace("&quot;", "\"");
        return (response.status == 200 ? "has failed, or is older than this jar: " : "refuses the request: ") + said;
    }
}
