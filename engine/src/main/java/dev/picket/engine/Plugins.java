package dev.picket.engine;

import java.io.File;
import java.io.IOException;
import java.lang.module.FindException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The services on the module path, on the class path and in a plug-in folder. A broken one is noted and skipped. */
public final class Plugins {
    /** A loader that cannot read its list of providers may fail again on every try. */
    private static final int MOST_FAILURES = 100;

    private final ClassLoader loader;
    private final List<Path> jars = new ArrayList<>();
    private final Set<String> problems = Collections.synchronizedSet(new LinkedHashSet<>());

    private Plugins(@Nullable Path folder) {
        List<URL> urls = new ArrayList<>();
        File[] files = folder == null
                ? null
                : folder.toFile()
                        .listFiles(
                                (parent, name) -> name.toLowerCase(Locale.ROOT).endsWith(".jar"));
        for (File file : Stream.of(files == null ? new File[0] : files).sorted().toList()) {
            try {
                new JarFile(file).close();
                urls.add(file.toURI().toURL());
                jars.add(file.toPath());
            } catch (IOException e) {
                problems.add(file + " is not a readable jar (" + e.getMessage() + "); copy it again or remove it");
            }
        }
        ClassLoader parent = Objects.requireNonNullElse(
                Thread.currentThread().getContextClassLoader(), Plugins.class.getClassLoader());
        loader = urls.isEmpty() ? parent : new URLClassLoader(urls.toArray(URL[]::new), parent);
    }

    /** Returns what is on the module path and the class path. */
    public static Plugins installed() {
        return new Plugins(null);
    }

    /** Returns what is installed, and what is in the jars of a folder, which need not exist. */
    public static Plugins including(Path folder) {
        return new Plugins(folder);
    }

    /** Returns what has gone wrong so far in finding and starting plug-ins. */
    public List<String> problems() {
        return List.copyOf(problems);
    }

    /** Starts every provider of a service, and returns those that work, in order of their distinct names. */
    public <T> List<T> load(Class<T> service, Function<T, String> name) {
        Map<String, T> byName = new TreeMap<>();
        Set<String> started = new HashSet<>();
        Consumer<T> register = provider -> {
            String key = name.apply(provider).toLowerCase(Locale.ROOT);
            if (byName.putIfAbsent(key, provider) != null) {
                problems.add(provider.getClass().getName() + " is skipped, because the name \"" + key
                        + "\" is taken; rename it");
            }
        };
        Plugins.class.getModule().addUses(service);
        Iterator<ServiceLoader.Provider<T>> providers =
                ServiceLoader.load(service, loader).stream().iterator();
        boolean more = true;
        for (int failures = 0; more && failures < MOST_FAILURES; ) {
            try {
                more = providers.hasNext();
                if (more) {
                    ServiceLoader.Provider<T> provider = providers.next();
                    started.add(provider.type().getName());
                    register.accept(provider.get());
                }
            } catch (ServiceConfigurationError | RuntimeException | LinkageError e) {
                failures++;
                noteBroken(service, e);
            }
        }
        for (String declared : declaredInModules(service)) {
            try {
                if (started.add(declared)) {
                    register.accept(loader.loadClass(declared)
                            .asSubclass(service)
                            .getConstructor()
                            .newInstance());
                }
            } catch (ReflectiveOperationException | RuntimeException | LinkageError e) {
                noteBroken(service, e);
            }
        }
        return List.copyOf(byName.values());
    }

    /** A modular jar in the folder may name its providers only in its module-info, which a class loader ignores. */
    private List<String> declaredInModules(Class<?> service) {
        return jars.stream()
                .flatMap(Plugins::descriptor)
                .filter(module -> !module.isAutomatic())
                .flatMap(module -> module.provides().stream())
                .filter(provides -> provides.service().equals(service.getName()))
                .flatMap(provides -> provides.providers().stream())
                .toList();
    }

    private static Stream<ModuleDescriptor> descriptor(Path jar) {
        try {
            return ModuleFinder.of(jar).findAll().stream().map(module -> module.descriptor());
        } catch (FindException notAModule) {
            return Stream.empty();
        }
    }

    private void noteBroken(Class<?> service, Throwable failure) {
        problems.add("a " + service.getSimpleName() + " plug-in is broken and is skipped ("
                + Objects.requireNonNullElse(failure.getMessage(), failure.toString())
                + (failure.getCause() == null ? "" : ": " + failure.getCause()) + ")");
    }
}
