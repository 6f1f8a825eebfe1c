package digd.owlapi;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.SSLSocket;
import javax.net.ssl.SSLSocketFactory;

/**
 * One HTTP/1.1 connection that posts requests in turn.
 *
 * <p>Java 8's own client will not do: a wait in it cannot be interrupted, and it repeats a failed POST unasked.
 */
final class Connection implements AutoCloseable {
    private static final int CONNECT_MILLIS = 10_000;
    private static final int TICK_MILLIS = 20;
    /** Proxies and servers close idle connections, and a request on such a one would be lost. */
    private static final long IDLE_NANOS = TimeUnit.SECONDS.toNanos(20);
    /** So much fits the system's buffer, and can be written without waiting for the server. */
    private static final int SMALL = 8 << 10;

    private final Socket socket;
    private final InputStream in;
    private final OutputStream out;
    private final String head;
    private final byte[] buffer = new byte[32 << 10];
    private int position;
    private int filled;
    private boolean isKeptAlive;
    private long lastUsed;
    private Runnable tick;

    /** A status and a body. */
    static final class Response {
        final int status;
        final String body;

        Response(int status, String body) {
            this.status = status;
            this.body = body;
        }
    }

    Connection(URI address, String token) throws IOException {
        socket = connect(address);
        in = socket.getInputStream();
        out = socket.getOutputStream();
        head = "POST " + (address.getRawPath().isEmpty() ? "/" : address.getRawPath()) + " HTTP/1.1\r\n"
                + "Host: " + address.getRawAuthority() + "\r\n"
                + (token.isEmpty() ? "" : "Authorization: Bearer " + token + "\r\n")
                + "Content-Type: text/plain; charset=utf-8\r\nContent-Length: ";
    }

    private static Socket connect(URI address) throws IOException {
        boolean isSecure = address.getScheme().equalsIgnoreCase("https");
        int port = address.getPort() >= 0 ? address.getPort() : isSecure ? 443 : 80;
        Socket socket = new Socket(Proxy.NO_PROXY);
        try {
            socket.setTcpNoDelay(true);
            socket.setKeepAlive(true);
            socket.connect(new InetSocketAddress(address.getHost(), port), CONNECT_MILLIS);
            if (isSecure) {
                socket.setSoTimeout(CONNECT_MILLIS);
                socket = secure(socket, address.getHost(), port);
            }
            socket.setSoTimeout(TICK_MILLIS);
            return socket;
        } catch (IOException e) {
            socket.close();
            throw e;
        }
    }

    private static Socket secure(Socket plain, String host, int port) throws IOException {
        SSLSocketFactory factory = (SSLSocketFactory) SSLSocketFactory.getDefault();
        SSLSocket socket = (SSLSocket) factory.createSocket(plain, host, port, true);
        SSLParameters parameters = socket.getSSLParameters();
        parameters.setEndpointIdentificationAlgorithm("HTTPS");
        socket.setSSLParameters(parameters);
        socket.startHandshake();
        return socket;
    }

    /** While it waits it runs {@code tick} often, which ends the wait by throwing. */
    Response post(byte[] body, Runnable tick) throws IOException {
        this.tick = tick;
        isKeptAlive = false;
        try {
            send(body);
            return receive();
        } catch (NumberFormatException | IndexOutOfBoundsException e) {
            throw new IOException("the reply is not HTTP", e);
        } finally {
            this.tick = null;
            lastUsed = System.nanoTime();
        }
    }

    boolean isReusable() {
        return isKeptAlive && System.nanoTime() - lastUsed < IDLE_NANOS;
    }

    /** The server then cancels the work of an unanswered request. */
    @Override
    public void close() {
        try {
            socket.close();
        } catch (IOException e) {
            // Nothing more was wanted of it.
        }
    }

    private void send(byte[] body) throws IOException {
        byte[] start = (head + body.length + "\r\n\r\n").getBytes(ISO_8859_1);
        if (body.length <= SMALL) {
            ByteArrayOutputStream packet = new ByteArrayOutputStream(start.length + body.length);
            packet.write(start);
            packet.write(body);
            packet.writeTo(out);
            return;
        }
        // A write has no time limit, and a server may refuse a request before it has read all of it.
        Thread writer = new Thread(() -> {
            try {
                out.write(start);
                out.write(body);
            } catch (IOException e) {
                // The reader meets the refusal, or the same fault.
            }
        }, "digd request");
        writer.setDaemon(true);
        writer.start();
    }

    private Response receive() throws IOException {
        String statusLine = readLine();
        int status = Integer.parseInt(statusLine.substring(9, 12));
        Map<String, String> headers = readHeaders();
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        if (headers.getOrDefault("transfer-encoding", "").contains("chunked")) {
            for (int size = readChunkSize(); size > 0; size = readChunkSize()) {
                read(size, body);
                readLine();
            }
            readHeaders();
        } else if (headers.containsKey("content-length")) {
            read(Integer.parseInt(headers.get("content-length")), body);
        } else if (status == 200) {
            // An answer that was cut short would pass for a whole one.
            throw new IOException("the reply does not state its length");
        }
        isKeptAlive = status == 200 && statusLine.startsWith("HTTP/1.1") && !"close".equals(headers.get("connection"));
        return new Response(status, body.toString(UTF_8.name()));
    }

    private Map<String, String> readHeaders() throws IOException {
        Map<String, String> headers = new HashMap<>();
        for (String line = readLine(); !line.isEmpty(); line = readLine()) {
            String lower = line.toLowerCase(Locale.ROOT);
            int colon = lower.indexOf(':');
            headers.put(lower.substring(0, colon), lower.substring(colon + 1).trim());
        }
        return headers;
    }

    private int readChunkSize() throws IOException {
        return Integer.parseInt(readLine().split(";")[0].trim(), 16);
    }

    private String readLine() throws IOException {
        StringBuilder line = new StringBuilder();
        while (line.length() < buffer.length) {
            fill();
            char next = (char) (buffer[position++] & 0xFF);
            if (next == '\n') {
                return line.toString().trim();
            }
            line.append(next);
        }
        throw new IOException("the reply is not HTTP");
    }

    private void read(int count, ByteArrayOutputStream body) throws IOException {
        for (int left = count; left > 0; ) {
            fill();
            int taken = Math.min(left, filled - position);
            body.write(buffer, position, taken);
            position += taken;
            left -= taken;
        }
    }

    private void fill() throws IOException {
        while (position == filled) {
            try {
                int count = in.read(buffer);
                if (count < 0) {
                    throw new EOFException("the connection was closed");
                }
                position = 0;
                filled = count;
            } catch (SocketTimeoutException e) {
                tick.run();
            }
        }
    }
}
