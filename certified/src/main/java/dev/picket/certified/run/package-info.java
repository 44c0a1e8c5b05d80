/** One run of the solver, from a scenario to a plan. Benchmarks start here, to switch mechanisms off. */
package dev.picket.certified.run;
