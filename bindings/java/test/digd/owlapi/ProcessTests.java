package digd.owlapi;

import static digd.owlapi.Checks.*;
import static digd.owlapi.ContractTests.isBelow;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Proxy;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Scanner;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.reasoner.*;

/** The child process and a team's server. They need Linux, and digd's path in the property {@code digd}. */
final class ProcessTests {
    private static final OWLReasonerFactory DIGD = new DigdReasonerFactory();

    private ProcessTests() {}

    /** A JVM that asks one question, says so, and waits for its standard input to end. */
    public static void main(String[] none) throws Exception {
        System.out.println(DIGD.createReasoner(manager().createOntology()).isConsistent());
        System.in.read();
    }

    static void oneProcessServesAllAndIsToldAgainWhenItHasDied() throws Throwable {
        Path script = recordingScript();
        with(() -> {
            OWLOntology ontology = ontology("SubClassOf(:A :B) SubClassOf(:B :C)");
            OWLReasoner edited = DIGD.createNonBufferingReasoner(ontology);
            OWLReasoner other = DIGD.createReasoner(ontology("SubClassOf(:X :Y)"));
            check(edited.isConsistent() && other.isConsistent(), "at first");
            same(1, started(script).size());
            for (int deaths = 1; deaths <= 2; deaths++) {
                same(0, new ProcessBuilder("sh", "-c", "kill -9 " + started(script).get(deaths - 1)).start().waitFor());
                remove(ontology, "SubClassOf(:B :C)");
                add(ontology, "SubClassOf(:B :D" + deaths + ")");
                check(isBelow(edited, "A", "D" + deaths) && !isBelow(edited, "A", "C"), "an edit");
                check(other.isEntailed(axiom("SubClassOf(ObjectIntersectionOf(:X :Z" + deaths + ") :Y)")),
                        "a question");
                same(deaths + 1, started(script).size());
            }
        }, "digd.binary", script.toString());
    }

    static void theProcessEndsWithAJvmThatIsKilled() throws Exception {
        Path script = recordingScript();
        Process jvm = jvm("-Ddigd.binary=" + script).start();
        same("true", firstLine(jvm));
        Path status = Paths.get("/proc", started(script).get(0), "stat");
        check(isRunning(status), "it runs");
        jvm.destroyForcibly().waitFor();
        eventually("the process ends", () -> !isRunning(status));
    }

    static void theBinaryRunsForAUserWithoutACache() throws Exception {
        ProcessBuilder builder = jvm("-Duser.home=?");
        builder.environment().remove("XDG_CACHE_HOME");
        Process jvm = builder.start();
        same("true", firstLine(jvm));
        jvm.getOutputStream().close();
        same(0, jvm.waitFor());
    }

    static void aBinaryThatWillNotServeIsNamed() throws Throwable {
        with(() -> failsWith("no-such-digd", "DIGD_BINARY"), "digd.binary", "/no-such-digd");
        with(() -> failsWith("did not begin to serve", "too old"), "digd.binary",
                script("echo too old; exit 2").toString());
    }

    static void aTeamServerNeedsItsTokenAndGetsItsKbsBack() throws Throwable {
        onServer(url -> {
            with(() -> failsWith("token", "DIGD_TOKEN"), "digd.token", "wrong");
            OWLReasoner disposed = DIGD.createReasoner(ontology("SubClassOf(:A :B)"));
            long before = metric(url, "digd_kbs ");
            check(isBelow(disposed, "A", "B"), "an answer");
            same(before + 1, metric(url, "digd_kbs "));
            disposed.dispose();
            same(before, metric(url, "digd_kbs "));

            DIGD.createReasoner(ontology("")).isConsistent();
            eventually("the KB of a reasoner that is garbage is released", () -> {
                System.gc();
                OWLReasoner next = DIGD.createReasoner(ontology(""));
                next.isConsistent();
                next.dispose();
                return metric(url, "digd_kbs ") == before;
            });
            Process jvm = jvm("-Ddigd.server=" + url + "/secret").start();
            same("true", firstLine(jvm));
            same(before + 1, metric(url, "digd_kbs "));
            jvm.getOutputStream().close();
            jvm.waitFor();
            same(before, metric(url, "digd_kbs "));
        });
    }

    /** The server takes no request that is large enough for the whole ontology again. */
    static void anEditIsSentAsADifference() throws Throwable {
        onServer(url -> {
            OWLOntology ontology = ontology("");
            OWLReasoner reasoner = DIGD.createNonBufferingReasoner(ontology);
            for (int i = 0; i < 100; i++) {
                add(ontology, "SubClassOf(:C" + i + " :C" + (i + 1) + ") SubClassOf(:Gone" + i + " :C0)");
                remove(ontology, "SubClassOf(:Gone" + (i - 1) + " :C0)");
                check(isBelow(reasoner, "C0", "C" + (i + 1)) && !isBelow(reasoner, "Gone" + (i - 1), "C0"), i);
            }
            String message =
                    thrown(ReasonerInternalException.class, DIGD.createReasoner(ontology)::isConsistent).getMessage();
            check(message.contains("--max-size"), message);
        }, "--max-size", "1K");
    }

    static void anInterruptStopsTheServersWork() throws Throwable {
        onServer(url -> {
            OWLReasoner reasoner = DIGD.createReasoner(ContractTests.endless());
            reasoner.isConsistent();
            CompletableFuture<?> work = CompletableFuture.runAsync(reasoner::getUnsatisfiableClasses);
            eventually("the work runs", () -> metric(url, "digd_running_requests ") == 1);
            reasoner.interrupt();
            thrown(ExecutionException.class, work::get);
            eventually("the work ends", () -> metric(url, "digd_running_requests ") == 0);
        });
    }

    static void aKbThatHasExpiredIsToldAgain() throws Throwable {
        onServer(url -> {
            long before = metric(url, "digd_kbs ");
            OWLReasoner reasoner = DIGD.createReasoner(ontology("SubClassOf(:A :B)"));
            reasoner.isConsistent();
            eventually("the KB expires", () -> metric(url, "digd_kbs ") == before);
            check(isBelow(reasoner, "A", "B"), "an answer");
        }, "--kb-expiry", "1s");
    }

    static void aProxyMayChunkItsRepliesButNotCutThem() throws Throwable {
        String chunked = "HTTP/1.1 200 OK\r\nConnection: close\r\nTransfer-Encoding: chunked\r\n\r\n3\r\nok\n\r\n";
        onMock(chunked
                + "5;x\r\ntrue\n\r\n0\r\n\r\n", () -> check(Server.chosen().post("?", () -> {}).truth(), "chunks"));
        onMock(chunked, () -> failsWith("does not answer", "closed"));
        onMock("HTTP/1.1 502 Bad Gateway\r\nContent-Length: 0\r\n\r\n", () -> failsWith("502", "127.0.0.1"));
        onMock("SSH-2.0\r\n", () -> failsWith("not HTTP", "127.0.0.1"));
        with(() -> failsWith("must be a URL", "DIGD_SERVER"), "digd.server", "localhost:8080");
    }

    private interface ServerTest {
        void run(String url) throws Throwable;
    }

    private static void onServer(ServerTest test, String... flags) throws Throwable {
        List<String> command = new ArrayList<>(
                Arrays.asList(System.getProperty("digd"), "serve", "--exit-with-stdin", "--listen", "0"));
        command.addAll(Arrays.asList(flags));
        ProcessBuilder builder = new ProcessBuilder(command).redirectError(new File("/dev/null"));
        builder.environment().put("DIGD_TOKEN", "secret");
        Process server = builder.start();
        try {
            String url = firstLine(server).replaceAll(".*(http://[^/]*).*", "$1");
            with(() -> test.run(url), "digd.server", url, "digd.token", "secret");
        } finally {
            server.destroy();
        }
    }

    /** Runs a test against a server that gives one reply to every request. */
    private static void onMock(String reply, Test test) throws Throwable {
        try (ServerSocket listener = new ServerSocket(0, 8, InetAddress.getByName("127.0.0.1"))) {
            new Thread(() -> {
                while (!listener.isClosed()) {
                    try (Socket client = listener.accept()) {
                        client.getInputStream().read(new byte[8192]);
                        client.getOutputStream().write(reply.getBytes(UTF_8));
                    } catch (IOException e) {
                        // The test is over.
                    }
                }
            }).start();
            with(test, "digd.server", "http://127.0.0.1:" + listener.getLocalPort());
        }
    }

    private static void failsWith(String... words) throws Exception {
        String message =
                thrown(ReasonerInternalException.class, DIGD.createReasoner(ontology(""))::isConsistent).getMessage();
        check(Arrays.stream(words).allMatch(message::contains), message);
    }

    private static long metric(String url, String name) throws IOException {
        try (InputStream in =
                URI.create(url + "/secret/metrics").toURL().openConnection(Proxy.NO_PROXY).getInputStream()) {
            return Long.parseLong(new Scanner(in, "UTF-8").findWithinHorizon("(?<=\n" + name + ")\\d+", 0));
        }
    }

    /** A stand-in for digd that notes its process id and then becomes digd. */
    private static Path recordingScript() throws IOException {
        return script("echo $$ >>\"$0.started\"; exec '" + System.getProperty("digd") + "' \"$@\"");
    }

    private static Path script(String text) throws IOException {
        Path script = Files.write(Files.createTempFile("digd", ".sh"), ("#!/bin/sh\n" + text + "\n").getBytes(UTF_8));
        script.toFile().setExecutable(true);
        return script;
    }

    private static List<String> started(Path script) throws IOException {
        return Files.readAllLines(Paths.get(script + ".started"));
    }

    /** A process that has ended stays a zombie until somebody waits for it. */
    private static boolean isRunning(Path status) {
        try {
            return !new String(Files.readAllBytes(status), UTF_8).contains(") Z ");
        } catch (IOException e) {
            return false;
        }
    }

    private static ProcessBuilder jvm(String option) {
        String java = Paths.get(System.getProperty("java.home"), "bin", "java").toString();
        return new ProcessBuilder(java, "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", option,
                "-cp", System.getProperty("java.class.path"), ProcessTests.class.getName())
                .redirectError(ProcessBuilder.Redirect.INHERIT);
    }

    private static String firstLine(Process process) throws IOException {
        return new BufferedReader(new InputStreamReader(process.getInputStream(), UTF_8)).readLine();
    }
}
