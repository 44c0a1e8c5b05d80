/**
 * The bound for the whole network: an LP over how often each sensor stands at each site. Separation adds its rows and
 * pricing its columns, and pricing also turns any multipliers into a valid bound.
 */
package dev.picket.certified.bound;
