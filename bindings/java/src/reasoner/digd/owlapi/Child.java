package digd.owlapi;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.URI;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.semanticweb.owlapi.reasoner.ReasonerInternalException;

/**
 * A digd process that serves this JVM alone, on loopback and behind a random token.
 *
 * <p>It ends when its standard input does. Only this JVM holds the other end of that pipe, so the system closes it
 * however the JVM ends.
 */
final class Child {
    private static final Pattern GREETING = Pattern.compile("listens on (http://127\\.0\\.0\\.1:\\d+)");
    private static final int KEPT_LINES = 8;
    private static final int SECONDS_TO_START = 60;

    final String token = Secrets.next();
    private final Process process;
    private final CountDownLatch settled = new CountDownLatch(1);
    private final Deque<String> lastLines = new ArrayDeque<>();
    private volatile URI address;

    private interface Program {
        Object path() throws IOException;
    }

    /** Starts the program that the user has named, or else the jar's own, or else the one on the PATH. */
    static Child start(String named) {
        List<Program> programs = new ArrayList<>();
        if (named.isEmpty() && Binary.isCarried()) {
            programs.add(Binary::cached);
            programs.add(Binary::temporary);
        }
        programs.add(() -> named.isEmpty() ? "digd" : named);

        StringBuilder message = new StringBuilder("digd cannot be started.");
        if (named.isEmpty() && !Binary.isCarried()) {
            message.append("\nThis jar has no binary for ").append(Binary.platform()).append('.');
        }
        for (Program program : programs) {
            try {
                return new Child(program.path().toString());
            } catch (IOException e) {
                message.append('\n').append(e.getMessage());
            }
        }
        message.append("\nPut digd ").append(Settings.build("version")).append(" or later on the PATH,")
                .append(" or name it with the property digd.binary or the variable DIGD_BINARY.");
        throw new ReasonerInternalException(message.toString());
    }

    private Child(String program) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(program, "serve", "--listen", "127.0.0.1:0", "--exit-with-stdin");
        // Other users can read a process's arguments, but not its environment.
        builder.environment().put("DIGD_TOKEN", token);
        builder.environment().put("RUST_LOG", "error");
        process = builder.redirectErrorStream(true).start();
        Thread reader = new Thread(this::readOutput, "digd output");
        reader.setDaemon(true);
        reader.start();
        try {
            settled.await(SECONDS_TO_START, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            process.destroy();
            throw Call.interrupted(e);
        }
        if (address == null) {
            process.destroy();
            throw new IOException(program + " did not begin to serve" + lastWords());
        }
    }

    URI address() {
        return address;
    }

    boolean isAlive() {
        return process.isAlive();
    }

    /** The sockets of a process close a moment before the JVM learns of its end. */
    void awaitEndBriefly() {
        try {
            process.waitFor(1, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            throw Call.interrupted(e);
        }
    }

    /** What it printed last, as the end of a sentence. */
    String lastWords() {
        synchronized (lastLines) {
            return lastLines.isEmpty() ? "" : "; it said: " + String.join(" ", lastLines);
        }
    }

    private void readOutput() {
        try (BufferedReader output = new BufferedReader(new InputStreamReader(process.getInputStream(), UTF_8))) {
            for (String line = output.readLine(); line != null; line = output.readLine()) {
                Matcher greeting = GREETING.matcher(line);
                if (address == null && greeting.find()) {
                    address = URI.create(greeting.group(1));
                    settled.countDown();
                } else {
                    keep(line);
                }
            }
        } catch (IOException e) {
            keep(e.toString());
        }
        settled.countDown();
    }

    private void keep(String line) {
        synchronized (lastLines) {
            lastLines.addLast(line);
            if (lastLines.size() > KEPT_LINES) {
                lastLines.removeFirst();
            }
        }
    }
}
