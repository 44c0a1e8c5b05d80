package dev.picket.workbench;

import dev.picket.io.Plans;
import dev.picket.io.internal.Field;
import dev.picket.io.internal.JsonText;
import dev.picket.io.internal.PictureFile;
import dev.picket.model.InvalidInputException;
import dev.picket.model.Scenario;
import dev.picket.model.internal.Words;
import dev.picket.oracles.AttackerOracle;
import dev.picket.report.internal.Drawing;
import dev.picket.report.internal.Html;
import dev.picket.report.internal.Payoffs;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** What the page can ask for. One request is handled at a time, and one solve runs at a time. */
final class Desk {

    private final Opening opening;
    private final Folder folder;
    private final Recovery recovery;
    private final String tiles;
    private @Nullable Site site;
    private @Nullable NetworkView network;
    private @Nullable Job job;

    /** A PDF that the command named, until the page has made a picture of it. */
    private @Nullable Path pdf;

    private final Object refining = new Object();

    Desk(Opening opening, @Nullable Path argument, Opening.Reading reading, String tiles) {
        this.opening = opening;
        this.tiles = tiles;
        folder = opening.folder();
        recovery = new Recovery(folder);
        if (argument != null && Opening.hasEnding(argument, "pdf")) {
            // This checks its size, and lets the page ask for it.
            folder.readingArgument(() -> PictureFile.bytesOf(argument));
            pdf = argument;
        } else {
            site = argument == null
                    ? folder.reading(opening::recovered).orElse(null)
                    : folder.readingArgument(() -> opening.file(argument, reading));
        }
    }

    private Site site() {
        if (site == null) {
            throw new InvalidInputException("", "Nothing is open; choose a file or an example");
        }
        return site;
    }

    private NetworkView network() {
        if (network == null || !network.shows(site().work())) {
            network = new NetworkView(
                    site().work(), Values.child(site().document().value(), "ground") != null, network);
        }
        return network;
    }

    private boolean isSolving() {
        return job != null && job.isRunning();
    }

    /** Answers a question that changes nothing; empty if there is no such question. */
    synchronized Optional<Object> ask(String question, String about) {
        return Optional.ofNullable(
                switch (question) {
                    case "state" -> state();
                    case "network" -> network().toData();
                    case "edge" -> NetworkView.attributes(site().draft(), about);
                    case "files" ->
                        JsonText.object("folder", folder.root, "files", opening.files(), "examples", Opening.EXAMPLES);
                    case "progress" -> progress();
                    case "catalogue" -> {
                        Catalogue catalogue = Catalogue.in(folder);
                        yield JsonText.object(
                                "isOwn",
                                catalogue.isOwn(),
                                "barriers",
                                Values.items(catalogue.value(), "barriers"),
                                "sensors",
                                Values.items(catalogue.value(), "sensors"));
                    }
                    default -> null;
                });
    }

    private Map<String, Object> state() {
        String news = site == null ? null : site.news;
        if (site != null) {
            site.news = null;
        }
        return JsonText.object(
                "solving",
                isSolving(),
                "tiles",
                tiles,
                "news",
                news,
                "pdf",
                pdf == null ? null : folder.shown(pdf),
                "site",
                site == null ? null : new SiteView(site, network(), folder).toData());
    }

    private Map<String, Object> progress() {
        Job watched = job;
        Scenario scenario = site().draft().scenario();
        if (watched == null) {
            return JsonText.object("solving", false);
        }
        Payoffs payoffs = scenario == null ? new Payoffs(1) : Payoffs.of(scenario);
        return JsonText.object(
                "solving",
                watched.isRunning(),
                "failure",
                watched.failure().orElse(null),
                "figures",
                watched.progress()
                        .map(step -> Html.figures(
                                "Gain less loss",
                                payoffs.nearest(step.value()),
                                "At best",
                                payoffs.up(step.bound()),
                                "Gap",
                                Words.percent(step.gap(), 2),
                                "Seconds",
                                Long.toString((long) watched.seconds())))
                        .orElse(null),
                "view",
                scenario == null
                        ? null
                        : watched.best()
                                .map(best -> new SiteView(site(), network(), folder)
                                        .overlay(Deployment.unvalued(scenario, best))
                                        .toData())
                                .orElse(null));
    }

    /** Does what the page asks, and returns the new state. */
    synchronized Map<String, Object> act(String action, Field request) {
        String revision = request.get("revision").textOrNull();
        if (revision != null && !action.equals("stop") && !revision.equals(site == null ? "none" : site.revision())) {
            throw new Refusal(
                    Refusal.STALE,
                    "Nothing was done, because another tab has changed the site. This page now shows it as it stands.");
        }
        List<String> written = List.of();
        switch (action) {
            case "open" -> open(request);
            case "edit" -> Edits.apply(request, site());
            case "deploy" ->
                deploy(
                        request.get("from").textOrNull(),
                        request.get("to").textOrNull(),
                        request.get("sensor").textOrNull());
            case "undo" -> site().undo();
            case "redo" -> site().redo();
            case "restore" ->
                site().runs.stream()
                        .filter(run -> run.name().equals(request.get("run").text()))
                        .findFirst()
                        .ifPresent(site()::restore);
            case "rename" ->
                site().rename(
                                request.get("run").text(),
                                request.get("name").text("").strip());
            case "solve", "sweep", "cheapest", "widest" -> solve(action, request);
            case "keep-catalogue" -> {
                Catalogue.in(folder).keep(site(), folder);
                written = List.of(Catalogue.FILE);
            }
            case "stop" -> Optional.ofNullable(job).ifPresent(Job::stop);
            case "save" -> written = save(request);
            default -> throw new InvalidInputException(action, "is nothing that the workbench does; reload the page");
        }
        Optional.ofNullable(site).ifPresent(recovery::keep);
        Map<String, Object> state = state();
        state.put("written", written);
        return state;
    }

    synchronized void upload(String name, byte[] bytes) {
        folder.add(name, bytes);
    }

    private List<String> save(Field request) {
        Path before = site().document().file();
        List<String> written = Saving.save(
                site(),
                folder,
                request.get("name").text(),
                request.get("withPlan").flag(),
                request.get("replace").flag());
        recovery.discard(before);
        return written;
    }

    private void open(Field request) {
        requireIdle();
        Path file = request.get("file").isPresent()
                ? folder.resolve(request.get("file").text())
                : null;
        Opening.Reading reading = request.get("as").choice(Opening.Reading.USUAL);
        Site left = site;
        if (left != null && left.hasUnsavedWork() && !request.get("discard").flag()) {
            throw new InvalidInputException(
                    "", "The open site has edits or a plan that are not saved; save them, or choose to discard them");
        }
        if (left != null
                && file != null
                && folder.reading(() -> Opening.isPlan(file))
                && Opening.scenarioOf(file).isEmpty()) {
            left.reopen(folder.shown(file), folder.reading(() -> Plans.read(file)));
            return;
        }
        if (left != null) {
            recovery.discard(left.document().file());
        }
        try {
            site = folder.reading(() -> file != null
                    ? opening.file(file, reading)
                    : request.get("example").isPresent()
                            ? opening.example(request.get("example").text())
                            : opening.drawn(null, reading));
        } catch (RuntimeException e) {
            Optional.ofNullable(left).ifPresent(recovery::keep);
            throw e;
        }
        job = null;
        network = null;
        pdf = null;
    }

    /** Places a sensor, takes one away, or with both sites moves what is there. */
    private void deploy(@Nullable String from, @Nullable String to, @Nullable String sensor) {
        Scenario scenario = site().scenario();
        site().deploy(sensors -> {
            String taken = from == null ? null : sensors.remove(from);
            String placed = sensor == null ? taken : sensor;
            if (to != null && placed != null) {
                if (!Deployment.allows(scenario, to, placed)) {
                    throw new InvalidInputException(
                            "",
                            "\"" + placed
                                    + "\" cannot go there: the place does not support it, is forbidden, or has an installed sensor");
                }
                sensors.put(to, placed);
            }
        });
    }

    private void requireIdle() {
        if (isSolving()) {
            throw new Refusal(429, "One solve runs at a time; stop it, or wait until it ends");
        }
    }

    private void solve(String action, Field request) {
        requireIdle();
        Site solved = site();
        job = new Solving(opening.picket(), solved, change -> {
                    synchronized (this) {
                        change.run();
                        recovery.keep(solved);
                    }
                })
                .job(action, request)
                .start();
    }

    /** Looks closely at a roughly valued plan. It holds no lock meanwhile, and gives up once the site changes. */
    void refine() {
        Site valued;
        Deployment rough;
        Scenario scenario;
        Drawing drawing;
        long step;
        synchronized (this) {
            valued = site();
            rough = valued.deployment();
            scenario = valued.scenario();
            drawing = network().drawing;
            step = valued.steps.get();
        }
        synchronized (refining) {
            BooleanSupplier isStale = () -> valued.steps.get() != step;
            if (!rough.isRough() || isStale.getAsBoolean()) {
                return;
            }
            Deployment close = Deployment.of(
                    opening.picket(), scenario, rough.plan().defence(), () -> new AttackerOracle(scenario), isStale);
            Shading shading = isStale.getAsBoolean() ? null : Shading.of(scenario, drawing);
            synchronized (this) {
                if (!isStale.getAsBoolean()) {
                    valued.refined(close);
                    valued.shading = shading;
                }
            }
        }
    }

    synchronized PictureFile picture() {
        return folder.reading(() ->
                PictureFile.read(Optional.ofNullable(site().work().particulars().picture())
                        .orElseThrow(() -> new Refusal(404, "The site has no picture"))
                        .file()));
    }

    /** Returns a PDF, of which the page makes a picture. */
    synchronized byte[] pdf(String name) {
        Path file = folder.resolve(name);
        if (!Opening.hasEnding(file, "pdf")) {
            throw new Refusal(404, "There is no such PDF");
        }
        return folder.reading(() -> PictureFile.bytesOf(file));
    }

    synchronized String page() {
        return Saving.page(site(), site().document().file());
    }

    synchronized Optional<Job> job() {
        return Optional.ofNullable(job);
    }
}
