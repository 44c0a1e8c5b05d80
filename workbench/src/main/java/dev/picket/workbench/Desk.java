package dev.picket.workbench;

import dev.picket.engine.SolveOptions;
import dev.picket.io.Plans;
import dev.picket.io.internal.Field;
import dev.picket.io.internal.JsonText;
import dev.picket.model.Configuration;
import dev.picket.model.Game;
import dev.picket.model.InvalidInputException;
import dev.picket.model.Plan;
import dev.picket.model.Scenario;
import dev.picket.model.internal.Ranges;
import dev.picket.model.internal.Words;
import dev.picket.report.internal.Html;
import dev.picket.report.internal.Payoffs;
import dev.picket.study.Resource;
import dev.picket.study.Sweep;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the page can ask for. One request is handled at a time, and one solve runs at a time. */
final class Desk {
    /** The budget curve's points, as multiples of the budget. */
    private static final List<Double> CURVE = List.of(0.25, 0.5, 0.75, 1.0, 1.5, 2.0);

    private static final double LONGEST_SOLVE_SECONDS = 86_400;

    private final Opening opening;
    private final Folder folder;
    private final Recovery recovery;
    private final String tiles;
    private @Nullable Site site;
    private @Nullable NetworkView network;
    private @Nullable Job job;

    Desk(Opening opening, @Nullable Path argument, String tiles) {
        this.opening = opening;
        this.tiles = tiles;
        folder = opening.folder();
        recovery = new Recovery(folder);
        site = argument == null
                ? folder.reading(opening::recovered).orElse(null)
                : folder.readingArgument(() -> opening.file(argument));
    }

    private Site site() {
        if (site == null) {
            throw new InvalidInputException("", "Nothing is open; choose a file or an example");
        }
        return site;
    }

    private NetworkView network() {
        if (network == null || !network.shows(site().draft().network())) {
            network = new NetworkView(site().draft());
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
                "site",
                site == null ? null : new SiteView(site, network(), folder).toData());
    }

    private Map<String, Object> progress() {
        Job watched = job;
        Scenario scenario = site().draft().scenario();
        if (watched == null) {
            return JsonText.object("solving", false);
        }
        Payoffs payoffs = new Payoffs(scenario == null ? 1 : scenario.defenderSpan());
        return JsonText.object(
                "solving",
                watched.isRunning(),
                "failure",
                watched.failure().orElse(null),
                "figures",
                watched.progress()
                        .map(step -> Html.figures(
                                "Value",
                                payoffs.nearest(step.value()),
                                "Bound",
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
            case "edit" -> Edits.apply(request.get("edits").items(), site());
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
            case "solve", "sweep" -> solve(request, action.equals("sweep"));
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
        Path file = request.get("example").isPresent()
                ? null
                : folder.resolve(request.get("file").text());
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
            site = folder.reading(
                    () -> file == null ? opening.example(request.get("example").text()) : opening.file(file));
        } catch (RuntimeException e) {
            Optional.ofNullable(left).ifPresent(recovery::keep);
            throw e;
        }
        job = null;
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

    private void solve(Field request, boolean curve) {
        requireIdle();
        Site solved = site();
        Scenario scenario = solved.scenario();
        Document document = solved.document();
        double seconds = TypedNumber.setting(request.get("seconds"), "Time limit", "time", 60);
        Game game = request.get("game").choice(Game.MIXED);
        int cap = (int)
                TypedNumber.setting(request.get("configurations"), "Most configurations", "count", Integer.MAX_VALUE);
        request.problems().throwIfAny();
        Ranges.require(
                seconds > 0 && seconds <= LONGEST_SOLVE_SECONDS, "Time limit", seconds, "above 0, and at most a day");
        SolveOptions options = SolveOptions.of(game).withMaxConfigurations(cap).withTimeLimit(Duration.ofMillis((long)
                (1000 * seconds / (curve ? CURVE.size() : 1))));
        job = new Job(
                        request.get("fromMap").flag()
                                ? options.withStart(solved.deployment().plan().defence())
                                : options,
                        watched -> {
                            if (curve) {
                                double required = scenario.resourceUse(new Configuration(scenario.required()))
                                        .cost();
                                Sweep sweep = Sweep.run(
                                        opening.picket(),
                                        scenario,
                                        Resource.BUDGET,
                                        CURVE.stream()
                                                .map(factor -> Math.max(
                                                        required,
                                                        factor
                                                                * scenario.limits()
                                                                        .budget()))
                                                .toList(),
                                        watched.withFragility(false));
                                synchronized (this) {
                                    solved.curve = sweep;
                                }
                            } else {
                                Plan plan = opening.picket().solve(scenario, watched);
                                synchronized (this) {
                                    solved.finished(new Run(
                                            "Run " + (solved.runs.size() + 1) + " (" + Words.of(game) + ")",
                                            document,
                                            scenario,
                                            plan));
                                    recovery.keep(solved);
                                }
                            }
                        })
                .start();
    }

    synchronized Optional<Job> job() {
        return Optional.ofNullable(job);
    }
}
