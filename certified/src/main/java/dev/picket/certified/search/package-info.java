/** What every search uses: the incumbent and its bound, the open nodes, the threads, the LP backend, the counts and the effort. */
package dev.picket.certified.search;
