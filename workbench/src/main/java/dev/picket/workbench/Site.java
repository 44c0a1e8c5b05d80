package dev.picket.workbench;

import dev.picket.engine.Picket;
import dev.picket.io.DraftReader;
import dev.picket.io.documents.WorkReader;
import dev.picket.model.Configuration;
import dev.picket.model.Defence;
import dev.picket.model.InvalidInputException;
import dev.picket.model.Plan;
import dev.picket.model.Scenario;
import dev.picket.oracles.AttackerOracle;
import dev.picket.study.Sweep;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One open scenario: its text, its sensors on the map, its runs, and the steps that can be undone. Used under the desk's lock. */
final class Site {
    /** Each step keeps a copy of the text. */
    private static final int MOST_UNDONE = 500;

    final List<Run> runs = new ArrayList<>();

    @Nullable
    Sweep curve;

    @Nullable
    Shading shading;

    /** Only the latest is kept, since a proof can be large. */
    @Nullable
    KeptProof proof;

    /** Something to tell the planner once. */
    @Nullable
    String news;

    private final String id = UUID.randomUUID().toString();
    private final Picket picket;
    private final Folder folder;
    private final WorkReader reader;
    private final Deque<Step> past = new ArrayDeque<>();
    private final Deque<Step> future = new ArrayDeque<>();
    private Step now;
    private WorkReader.Work work;

    /** Counts the steps taken, so that work for an earlier one can be given up. Other threads read it. */
    final AtomicLong steps = new AtomicLong();

    private @Nullable AttackerOracle intruder;
    private @Nullable Deployment deployment;
    private @Nullable String savedText;
    private Defence savedDefence = Defence.of(Configuration.EMPTY);

    /** {@code run} is the one whose plan the defence is, if the planner has not changed it. */
    private record Step(
            Document document, Defence defence, @Nullable Run run) {}

    /** {@code work} is the document as the reader has just read it. */
    Site(Picket picket, Folder folder, WorkReader reader, Document document, WorkReader.Work work, boolean saved) {
        this.picket = picket;
        this.folder = folder;
        this.reader = reader;
        this.work = work;
        now = new Step(document, Defence.of(Configuration.EMPTY), null);
        savedText = saved ? document.text() : null;
    }

    Document document() {
        return now.document;
    }

    Defence defence() {
        return now.defence;
    }

    /** Returns the run that the sensors on the map come from, even if the scenario has changed since. */
    Optional<Run> run() {
        return Optional.ofNullable(now.run);
    }

    @Nullable
    String savedText() {
        return savedText;
    }

    /** Tells this site, with its text as it stands, from any other. */
    String revision() {
        return id + ":" + now.document.text().hashCode();
    }

    DraftReader.Draft draft() {
        return work.draft();
    }

    WorkReader.Work work() {
        return work;
    }

    /** Returns the scenario, or refuses while it has problems. */
    Scenario scenario() {
        Scenario scenario = draft().scenario();
        if (scenario == null) {
            throw new InvalidInputException("", "The site is not complete yet; the step Solve lists what it lacks.");
        }
        return scenario;
    }

    boolean canUndo() {
        return !past.isEmpty();
    }

    boolean canRedo() {
        return !future.isEmpty();
    }

    boolean isSaved() {
        return now.document.text().equals(savedText);
    }

    /** Returns whether closing the site would lose the planner's work. */
    boolean hasUnsavedWork() {
        return canUndo() && (!isSaved() || !now.defence.equals(savedDefence));
    }

    /** Returns the run whose plan and certificate hold for the site as it stands. A change of names leaves them so. */
    Optional<Run> currentRun() {
        return Optional.ofNullable(now.run)
                .filter(run -> draft().scenario() != null
                        && run.plan().defence().equals(now.defence)
                        && (run.scenario().equals(draft().scenario())
                                || run.scenario().digest().equals(scenario().digest())));
    }

    /** Returns the sensors on the map with their value. On open ground that is at first a rough one. */
    Deployment deployment() {
        if (deployment == null) {
            Defence fitted = Deployment.fitted(now.defence, scenario());
            deployment = currentRun()
                    .map(run -> Deployment.solved(scenario(), run.plan(), this::intruder))
                    .orElseGet(() -> scenario().ground().isPresent()
                            ? Deployment.rough(picket, scenario(), fitted)
                            : Deployment.of(picket, scenario(), fitted, this::intruder, () -> false));
        }
        return deployment;
    }

    /** Returns it with a value that may be saved. */
    Deployment closeDeployment() {
        if (deployment().isRough()) {
            refined(Deployment.of(picket, scenario(), deployment().plan().defence(), this::intruder, () -> false));
        }
        return deployment();
    }

    void refined(Deployment close) {
        deployment = close;
    }

    private AttackerOracle intruder() {
        intruder = intruder == null ? new AttackerOracle(scenario()) : intruder;
        return intruder;
    }

    void edit(Document changed, Defence defence) {
        advance(new Step(changed, defence, now.run));
    }

    /** Returns a proven plan as a run, if it was made for the given text. */
    Optional<Run> runOf(String name, Document document, Plan plan) {
        return Optional.ofNullable(
                        document.equals(now.document)
                                ? draft().scenario()
                                : read(document).draft().scenario())
                .filter(scenario -> plan.certificate().isPresent()
                        && plan.provenance()
                                .filter(made -> made.scenarioDigest().equals(scenario.digest()))
                                .isPresent())
                .map(scenario -> new Run(name, document, scenario, plan));
    }

    /** Puts a saved plan on the map. It keeps its proof only if it was made for the scenario as it stands. */
    void reopen(String name, Plan plan) {
        Run run = runOf(name, now.document, plan).orElse(null);
        if (run != null) {
            runs.removeIf(earlier -> earlier.name().equals(name));
            runs.add(run);
        } else if (plan.certificate().isPresent()) {
            news = "The sensors of " + name + " are valued anew, without its proof, since "
                    + (draft().scenario() != null && plan.predatesCorrectionsOf(scenario())
                            ? String.join("; ", scenario().network().corrections())
                            : "the scenario has changed")
                    + ".";
        }
        Step step = new Step(now.document, plan.defence().requireDistribution(), run);
        if (canUndo()) {
            advance(step);
        } else {
            moveTo(step);
        }
        savedDefence = plan.defence();
    }

    /** Returns the name, or the first with a number after it that no run has. */
    String unusedName(String name) {
        return IntStream.iterate(1, count -> count + 1)
                .mapToObj(count -> count == 1 ? name : name + " " + count)
                .filter(each -> runs.stream().noneMatch(run -> run.name().equals(each)))
                .findFirst()
                .orElseThrow();
    }

    void rename(String old, String name) {
        if (name.isBlank() || !(old.equals(name) || unusedName(name).equals(name))) {
            throw new InvalidInputException("", "Each run needs a name of its own; choose another.");
        }
        change(run -> run.name().equals(old) ? new Run(name, run.document(), run.scenario(), run.plan()) : run);
    }

    /** Keeps a run's proof, and gives the run the plan that says so. */
    void proved(Plan plan, KeptProof kept) {
        proof = kept;
        change(run -> run.plan().equals(plan) ? new Run(run.name(), run.document(), run.scenario(), kept.plan()) : run);
        deployment = null;
    }

    private void change(UnaryOperator<Run> changed) {
        UnaryOperator<Step> inStep =
                step -> new Step(step.document, step.defence, step.run == null ? null : changed.apply(step.run));
        runs.replaceAll(changed);
        now = inStep.apply(now);
        for (Deque<Step> history : List.of(past, future)) {
            List<Step> steps = history.stream().map(inStep).toList();
            history.clear();
            history.addAll(steps);
        }
    }

    void recover(Document document, Defence defence, List<Run> kept, String shown) {
        advance(new Step(
                document,
                defence.requireDistribution(),
                kept.stream()
                        .filter(run -> run.name().equals(shown))
                        .findFirst()
                        .orElse(null)));
        runs.removeIf(run -> kept.stream().anyMatch(other -> other.name().equals(run.name())));
        runs.addAll(kept);
    }

    void deploy(Consumer<Map<String, String>> change) {
        advance(new Step(now.document, Deployment.changed(now.defence, change), null));
    }

    /** Shows a run's plan, with the scenario that it was solved for. */
    void restore(Run run) {
        advance(new Step(run.document(), run.plan().defence(), run));
    }

    /** Shows a run that has just ended, without taking back any edit made meanwhile. */
    void finished(Run run) {
        runs.add(run);
        advance(new Step(now.document, run.plan().defence(), run));
    }

    /** Notes that the scenario was saved, maybe under another name and so with other paths in it. */
    void saved(Document written, boolean withPlan) {
        savedDefence = withPlan ? now.defence : savedDefence;
        Run run = currentRun()
                .map(old -> new Run(old.name(), written, old.scenario(), old.plan()))
                .orElse(null);
        runs.replaceAll(old -> run != null && old.name().equals(run.name()) ? run : old);
        moveTo(new Step(written, now.defence, run));
        savedText = written.text();
    }

    void undo() {
        travel(past, future);
    }

    void redo() {
        travel(future, past);
    }

    private void travel(Deque<Step> from, Deque<Step> to) {
        if (!from.isEmpty()) {
            Step left = now;
            moveTo(from.element());
            from.pop();
            to.push(left);
        }
    }

    private void advance(Step next) {
        Step left = now;
        moveTo(next);
        past.push(left);
        future.clear();
        if (past.size() > MOST_UNDONE) {
            past.removeLast();
        }
    }

    private void moveTo(Step next) {
        if (!next.document.equals(now.document)) {
            WorkReader.Work read = read(next.document);
            // A path that is refused must not get into the text, from where it could be saved.
            read.draft().problems().stream()
                    .filter(Folder::isRefusal)
                    .findFirst()
                    .ifPresent(problem -> {
                        throw new InvalidInputException(List.of(problem));
                    });
            work = read;
            intruder = null;
        }
        now = next;
        deployment = null;
        steps.incrementAndGet();
    }

    private WorkReader.Work read(Document document) {
        return folder.reading(() -> reader.read(document.text(), document.file()));
    }
}
