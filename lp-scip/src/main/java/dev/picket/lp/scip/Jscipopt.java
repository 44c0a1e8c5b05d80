package dev.picket.lp.scip;

import static java.util.Objects.requireNonNull;

import dev.picket.lp.LinearProgram;
import dev.picket.lp.LpException;
import dev.picket.lp.LpResult;
import dev.picket.lp.SolveLimit;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Array;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A user's build of JSCIPOpt. It is in no package registry, so it is called by reflection. */
final class Jscipopt {
    /** A JVM can load a native library into only one class loader. */
    private static final Map<Path, Jscipopt> BUILDS = new ConcurrentHashMap<>();

    private static final double SCIP_INFINITY = 1e20;

    private final Path folder;
    private final Map<String, Method> methods = new ConcurrentHashMap<>();
    private @Nullable ClassLoader loader;
    private @Nullable String failure;

    private Jscipopt(Path folder) {
        this.folder = folder;
    }

    static Jscipopt in(Path folder) {
        return BUILDS.computeIfAbsent(folder.toAbsolutePath().normalize(), Jscipopt::new);
    }

    /** Returns why the build could not be loaded; empty if it is loaded. */
    synchronized Optional<String> load() {
        if (loader == null && failure == null) {
            String library = System.mapLibraryName("jscip");
            try {
                BuildLoader build = new BuildLoader(folder.resolve("scip.jar"));
                build.loadClass("jscip.Scip");
                build.loadLibrary(folder.resolve(library));
                loader = build;
            } catch (IOException | ReflectiveOperationException | LinkageError e) {
                failure = "JSCIPOpt did not load from " + folder + " (" + Objects.requireNonNullElse(e.getCause(), e)
                        + "); set PICKET_JSCIPOPT to the folder with scip.jar and " + library + ", or unset it";
            }
        }
        return Optional.ofNullable(failure);
    }

    LpResult solve(LinearProgram program, SolveLimit limit) {
        try {
            Object scip = type("Scip").getConstructor().newInstance();
            call(scip, "create", "picket");
            Object[] variables = (Object[]) Array.newInstance(type("Variable"), program.columnCount());
            try {
                call(scip, "hideOutput", true);
                ScipBackend.SETTINGS.forEach((name, value) ->
                        call(scip, value instanceof Boolean ? "setBoolParam" : "setRealParam", name, value));
                describe(program, scip, variables);
                call(scip, "setRealParam", "limits/time", limit.remainingSeconds());
                limit.enforce(() -> call(scip, "solve"), () -> interrupt(scip));
                return answer(program, scip, variables);
            } finally {
                Arrays.stream(variables)
                        .filter(Objects::nonNull)
                        .forEach(variable -> call(scip, "releaseVar", variable));
                call(scip, "free");
            }
        } catch (ReflectiveOperationException e) {
            return LpResult.failed("JSCIPOpt has changed (" + e + ")");
        }
    }

    /** SCIP refuses an interrupt while it sets up, which JSCIPOpt turns into an abort. */
    private void interrupt(Object scip) {
        if (get(scip, "getStage").toString().endsWith("SOLVING")) {
            call(scip, "interruptSolve");
        }
    }

    private void describe(LinearProgram program, Object scip, Object[] variables) throws ReflectiveOperationException {
        Object integer = type("SCIP_Vartype").getField("SCIP_VARTYPE_INTEGER").get(null);
        Object continuous =
                type("SCIP_Vartype").getField("SCIP_VARTYPE_CONTINUOUS").get(null);
        for (int column = 0; column < variables.length; column++) {
            variables[column] = get(
                    scip,
                    "createVar",
                    "x" + column,
                    clip(program.columnLower(column)),
                    clip(program.columnUpper(column)),
                    program.cost(column),
                    program.isInteger(column) ? integer : continuous);
        }
        for (int row = 0; row < program.rowCount(); row++) {
            Object[] members = (Object[]) Array.newInstance(type("Variable"), program.rowSize(row));
            double[] values = new double[members.length];
            for (int k = 0; k < members.length; k++) {
                members[k] = variables[program.columnAt(row, k)];
                values[k] = program.valueAt(row, k);
            }
            Object constraint = get(
                    scip,
                    "createConsLinear",
                    "r" + row,
                    members,
                    values,
                    clip(program.rowLower(row)),
                    clip(program.rowUpper(row)));
            call(scip, "addCons", constraint);
            call(scip, "releaseCons", constraint);
        }
    }

    private LpResult answer(LinearProgram program, Object scip, Object[] variables) {
        Object best = (Integer) get(scip, "getNSols") > 0 ? get(scip, "getBestSol") : null;
        double[] point = best == null
                ? null
                : Arrays.stream(variables)
                        .mapToDouble(variable -> (Double) get(scip, "getSolVal", best, variable))
                        .toArray();
        String status = get(scip, "getStatus").toString().replace("SCIP_STATUS_", "");
        double bound = OrToolsSession.finiteOrLess((Double) get(scip, "getDualbound"));
        return switch (status) {
            case "OPTIMAL" -> LpResult.optimal(program, requireNonNull(point), null);
            case "INFEASIBLE" -> LpResult.infeasible(null);
            case "UNBOUNDED" -> LpResult.unbounded();
            case "TIMELIMIT", "USERINTERRUPT" -> LpResult.stopped(program, point, bound);
            default -> LpResult.failed("it ended in state " + status);
        };
    }

    private static double clip(double bound) {
        return Math.max(-SCIP_INFINITY, Math.min(SCIP_INFINITY, bound));
    }

    private synchronized Class<?> type(String name) throws ClassNotFoundException {
        return requireNonNull(loader).loadClass("jscip." + name);
    }

    private Object get(Object scip, String name, Object... arguments) {
        return call(scip, name, arguments).orElseThrow();
    }

    private Optional<Object> call(Object scip, String name, Object... arguments) {
        Method method = methods.computeIfAbsent(
                name,
                key -> Arrays.stream(scip.getClass().getMethods())
                        .filter(candidate ->
                                candidate.getName().equals(name) && candidate.getParameterCount() == arguments.length)
                        .findFirst()
                        .orElseThrow(() ->
                                new LpException("this build of JSCIPOpt has no Scip." + name + "; use a newer one")));
        try {
            return Optional.ofNullable(method.invoke(scip, arguments));
        } catch (IllegalAccessException | InvocationTargetException e) {
            throw new LpException(
                    "JSCIPOpt's " + name + " failed (" + Objects.requireNonNullElse(e.getCause(), e) + ")");
        }
    }

    private static final class BuildLoader extends URLClassLoader {
        BuildLoader(Path jar) throws IOException {
            super(new URL[] {jar.toUri().toURL()}, ClassLoader.getPlatformClassLoader());
        }

        /** A library serves the loader of the class that loads it, so a copy of LibraryLoader is defined here. */
        void loadLibrary(Path file) throws IOException, ReflectiveOperationException {
            try (InputStream in = requireNonNull(LibraryLoader.class.getResourceAsStream("LibraryLoader.class"))) {
                byte[] code = in.readAllBytes();
                Method load = defineClass(LibraryLoader.class.getName(), code, 0, code.length)
                        .getDeclaredMethod("load", String.class);
                load.setAccessible(true);
                load.invoke(null, file.toString());
            }
        }
    }
}
