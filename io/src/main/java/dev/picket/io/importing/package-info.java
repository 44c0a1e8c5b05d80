/**
 * Turns what a reader finds in someone else's file into a network, by the rules that all formats share. It knows
 * nothing of scenarios or plans.
 */
package dev.picket.io.importing;
