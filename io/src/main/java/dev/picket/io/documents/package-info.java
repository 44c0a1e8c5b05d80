/** Reads and writes Picket's own files: scenarios and plans. */
package dev.picket.io.documents;
