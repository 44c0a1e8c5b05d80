/** What every solver shares. A scenario is compiled in {@code game}, onto a graph from {@code graph}, and valued by {@code objective}. */
package dev.picket.core;
