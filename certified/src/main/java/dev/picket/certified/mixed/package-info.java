/** The search for a randomised plan: a master LP whose columns are configurations and whose rows are routes, on the sites that the bound points to. */
package dev.picket.certified.mixed;
