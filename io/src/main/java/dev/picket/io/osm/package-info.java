/** Makes a network of OpenStreetMap data, whichever encoding its elements come from. */
package dev.picket.io.osm;
