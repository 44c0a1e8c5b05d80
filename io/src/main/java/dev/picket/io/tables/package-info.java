/** Reads edge lists and node lists from delimited text and from workbooks. */
package dev.picket.io.tables;
