package dev.picket.workbench;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.picket.engine.Picket;
import dev.picket.io.NetworkReader;
import dev.picket.io.internal.Field;
import dev.picket.io.internal.JsonText;
import dev.picket.io.internal.PictureFile;
import dev.picket.model.InvalidInputException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The server. It listens on the loopback address only. */
public final class Workbench implements AutoCloseable {
    /** An edit is a few values, or an area's nodes. A file can be a town's map. */
    private static final int EDIT_MEGABYTES = 2;

    private static final int FILE_MEGABYTES = 64;
    /** A connection that stalls holds a thread. This many leave room for the page, and the stalled ones are dropped after a time. */
    private static final int MOST_THREADS = 256;

    private static final int REQUEST_SECONDS = 30;

    /** The worker that draws a PDF decodes some kinds of scan in WebAssembly. */
    private static final String PDF_POLICY =
            "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'; connect-src 'self'";

    /** A plan's page has its scripts inline, so it gets an origin of its own, from which it can ask for nothing. */
    private static final String PAGE_POLICY = "sandbox allow-scripts allow-modals; frame-ancestors 'none'";

    private final Desk desk;
    private final HttpServer server;
    private final Gate gate;
    private final String policy;
    private final ExecutorService threads = new ThreadPoolExecutor(
            0,
            MOST_THREADS,
            1,
            TimeUnit.MINUTES,
            new SynchronousQueue<>(),
            task -> new Thread(task, "picket-workbench"));

    /**
     * Opens a file, if one is given, and starts to serve.
     *
     * @param asGround whether a drawing is read as open ground, even if it has a network
     * @param port 0 for any that is free
     * @param tiles the address of a street map's tiles, with {z}, {x} and {y}; the page uses it only when asked to
     */
    public Workbench(Picket picket, Path folder, @Nullable Path file, boolean asGround, int port, String tiles) {
        Matcher tileServer =
                Pattern.compile("(https?://[\\w.-]+(:\\d+)?)/.*\\{z}.*").matcher(tiles);
        if (!tileServer.matches()) {
            throw new InvalidInputException(
                    "tiles",
                    "\"" + tiles + "\" is no tile address; give one such as https://example.org/{z}/{x}/{y}.png");
        }
        policy = "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; img-src 'self' data: "
                + tileServer.group(1) + "; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";
        desk = new Desk(
                new Opening(
                        picket, new Folder(folder), picket.plugins().load(NetworkReader.class, NetworkReader::name)),
                file == null ? null : file.toAbsolutePath(),
                asGround ? Opening.Reading.GROUND : Opening.Reading.USUAL,
                tiles);
        // Without this, each small answer waits 40 ms for an acknowledgement.
        System.setProperty("sun.net.httpserver.nodelay", "true");
        System.setProperty("sun.net.httpserver.maxReqTime", Integer.toString(REQUEST_SECONDS));
        try {
            server = HttpServer.create(
                    new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port), 0);
        } catch (IOException e) {
            throw new InvalidInputException(
                    "port", port + " cannot be used (" + e.getMessage() + "); choose another, or leave it out");
        }
        gate = new Gate(server.getAddress().getPort());
        server.createContext("/", this::handle);
        server.setExecutor(threads);
        server.start();
    }

    /** Returns the page's address, which holds the secret token. */
    public URI address() {
        return URI.create("http://127.0.0.1:" + server.getAddress().getPort() + "/" + gate.token + "/");
    }

    private void handle(HttpExchange exchange) throws IOException {
        try (exchange) {
            try {
                serve(exchange, gate.admit(exchange));
            } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
                send(
                        exchange,
                        e instanceof Refusal refusal ? refusal.status : e instanceof InvalidInputException ? 400 : 500,
                        "text/plain",
                        Objects.requireNonNullElse(e.getMessage(), e.toString()));
            }
        }
    }

    private void serve(HttpExchange exchange, String path) throws IOException {
        String about = Objects.requireNonNullElse(exchange.getRequestURI().getQuery(), "");
        if (exchange.getRequestMethod().equals("POST") && path.equals("upload")) {
            desk.upload(about, Gate.body(exchange, FILE_MEGABYTES));
            send(exchange, 200, "application/json", "{}");
        } else if (exchange.getRequestMethod().equals("POST")) {
            Path name = Path.of("request");
            Field request = Field.root(
                    name, Field.parse(new String(Gate.body(exchange, EDIT_MEGABYTES), StandardCharsets.UTF_8), name));
            send(
                    exchange,
                    200,
                    "application/json",
                    JsonText.compact(
                            path.equals("number")
                                    ? TypedNumber.readings(
                                            request.get("text").text(""),
                                            request.get("kind").text(""))
                                    : desk.act(path, request)));
        } else if (path.isEmpty() || path.contains(".")) {
            String name = path.isEmpty() ? "index.html" : path;
            send(
                    exchange,
                    200,
                    Assets.typeOf(name),
                    name.startsWith("pdf.worker") ? PDF_POLICY : policy,
                    Assets.bytes(name).orElseThrow(() -> new Refusal(404, "There is no such file")));
        } else if (path.equals("picture")) {
            PictureFile picture = desk.picture();
            send(exchange, 200, picture.mediaType(), policy, picture.bytes());
        } else if (path.equals("pdf")) {
            send(exchange, 200, "application/octet-stream", policy, desk.pdf(about));
        } else if (path.equals("page")) {
            send(exchange, 200, "text/html", PAGE_POLICY, desk.page().getBytes(StandardCharsets.UTF_8));
        } else if (path.equals("refined")) {
            desk.refine();
            send(exchange, 200, "application/json", "{}");
        } else {
            send(
                    exchange,
                    200,
                    "application/json",
                    JsonText.compact(
                            desk.ask(path, about).orElseThrow(() -> new Refusal(404, "There is no such page"))));
        }
    }

    private void send(HttpExchange exchange, int status, String type, String text) throws IOException {
        send(exchange, status, type, policy, text.getBytes(StandardCharsets.UTF_8));
    }

    private static void send(HttpExchange exchange, int status, String type, String policy, byte[] bytes)
            throws IOException {
        Map.of(
                        "Content-Type",
                        type.matches("text/.*|.*json") ? type + "; charset=utf-8" : type,
                        "Content-Security-Policy",
                        policy,
                        "X-Content-Type-Options",
                        "nosniff",
                        "Cache-Control",
                        "no-store",
                        // A tile server then learns the origin, as its terms ask, but never the token.
                        "Referrer-Policy",
                        "strict-origin",
                        "Cross-Origin-Resource-Policy",
                        "same-origin")
                .forEach(exchange.getResponseHeaders()::set);

        exchange.sendResponseHeaders(status, bytes.length);
        exchange.getResponseBody().write(bytes);
    }

    /** Stops serving, and waits until any solve has ended. */
    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
        desk.job().ifPresent(job -> {
            job.stop();
            try {
                job.await();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        });
    }
}
