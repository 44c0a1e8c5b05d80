package dev.picket.engine;

import com.google.inject.AbstractModule;
import com.google.inject.Key;
import com.google.inject.Provider;
import com.google.inject.name.Names;
import dev.picket.lp.LpBackend;
import dev.picket.model.internal.Words;
import dev.picket.oracles.RouteGenerator;
import dev.picket.radar.Greedy;
import dev.picket.radar.Rad;
import dev.picket.radar.Radar;
import java.util.List;

/** The default bindings. */
final class PicketModule extends AbstractModule {
    @Override
    protected void configure() {
        bind(Plugins.class).toProvider(Plugins::installed).asEagerSingleton();
        Provider<Plugins> plugins = getProvider(Plugins.class);
        bind(Picket.LP_BACKENDS)
                .toProvider(() -> plugins.get().load(LpBackend.class, LpBackend::name))
                .asEagerSingleton();
        bind(Picket.ROUTE_GENERATORS)
                .toProvider(() -> plugins.get().load(RouteGenerator.class, RouteGenerator::name))
                .asEagerSingleton();
        Provider<List<RouteGenerator>> generators = getProvider(Picket.ROUTE_GENERATORS);
        bind(keyOf(Method.AUTO)).toInstance(Solvers::certified);
        bind(keyOf(Method.ENUMERATE)).toInstance(Solvers::enumerate);
        bind(keyOf(Method.RADAR)).toInstance(Solvers.pure(new Radar()));
        bind(keyOf(Method.RAD)).toInstance(Solvers.pure(new Rad()));
        bind(keyOf(Method.GREEDY)).toInstance(Solvers.pure(new Greedy()));
        bind(keyOf(Method.RGR)).toProvider(() -> Solvers.rgr(generators.get()));
    }

    static Key<Solver> keyOf(Method method) {
        return Key.get(Solver.class, Names.named(Words.of(method)));
    }
}
