/**
 * Makes a network of drawn lines. Lines always join at the vertices that they share. Every other contact (an end near
 * a line, a crossing, an outline) is a doubt, and becomes a junction only under its option, so that saved scenarios keep
 * their edges. Contacts are found through a spatial index, in time that grows with the drawing's size.
 */
package dev.picket.io.drawing;
