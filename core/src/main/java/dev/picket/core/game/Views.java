package dev.picket.core.game;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The sites that each action watches, with their exposures, and the actions that watch each site. An action at an edge or
 * a junction watches just that, with the exposure 1. Its arrays must not be changed.
 */
public final class Views {
    /** By action. */
    public final int[][] sites;

    public final double[][] exposure;

    /** The watchers of site s are from firstWatcher[s] up to firstWatcher[s + 1]. */
    final int[] firstWatcher;

    final int[] watcher;
    final double[] watcherExposure;

    Views(int siteCount, int[][] sites, double[][] exposure) {
        this.sites = sites;
        this.exposure = exposure;
        firstWatcher = new int[siteCount + 1];
        Arrays.stream(sites).flatMapToInt(Arrays::stream).forEach(site -> firstWatcher[site + 1]++);
        for (int site = 0; site < siteCount; site++) {
            firstWatcher[site + 1] += firstWatcher[site];
        }
        watcher = new int[firstWatcher[siteCount]];
        watcherExposure = new double[watcher.length];
        int[] next = firstWatcher.clone();
        for (int action = 0; action < sites.length; action++) {
            for (int i = 0; i < sites[action].length; i++) {
                watcher[next[sites[action][i]]] = action;
                watcherExposure[next[sites[action][i]]++] = exposure[action][i];
            }
        }
    }

    /** Returns the views of actions that each watch their own site. */
    static Views own(int siteCount, int[] siteOf) {
        double[] once = {1};
        return new Views(
                siteCount,
                Arrays.stream(siteOf).mapToObj(site -> new int[] {site}).toArray(int[][]::new),
                Arrays.stream(siteOf).mapToObj(site -> once).toArray(double[][]::new));
    }

    /** Returns the views of some actions on some sites, both in ascending order and numbered anew. */
    Views within(int[] actions, int[] kept) {
        int[] local = new int[firstWatcher.length];
        Arrays.fill(local, -1);
        IntStream.range(0, kept.length).forEach(i -> local[kept[i]] = i);
        return new Views(
                kept.length,
                Arrays.stream(actions)
                        .mapToObj(action -> Arrays.stream(sites[action])
                                .map(site -> local[site])
                                .filter(site -> site >= 0)
                                .toArray())
                        .toArray(int[][]::new),
                Arrays.stream(actions)
                        .mapToObj(action -> IntStream.range(0, sites[action].length)
                                .filter(i -> local[sites[action][i]] >= 0)
                                .mapToDouble(i -> exposure[action][i])
                                .toArray())
                        .toArray(double[][]::new));
    }
}
