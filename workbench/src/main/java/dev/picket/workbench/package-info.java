/** One planner's open scenario, served on the loopback address. The scenario's text is the only state that is saved; the page sends edits to it. */
package dev.picket.workbench;
