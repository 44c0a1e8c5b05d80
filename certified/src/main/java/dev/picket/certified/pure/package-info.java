/** The search for a fixed plan: best-first branch and bound on the targets' levels and fates, on sensor counts and on single sensors. */
package dev.picket.certified.pure;
