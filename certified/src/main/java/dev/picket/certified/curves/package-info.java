/** What the bound by cost curves rests on: the rounding, the sweeps and the knapsacks. The manual's page on certificates proves them. */
package dev.picket.certified.curves;
