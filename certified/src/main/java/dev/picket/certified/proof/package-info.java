/** What a search keeps of its reasons, and their text as a proof. */
package dev.picket.certified.proof;
