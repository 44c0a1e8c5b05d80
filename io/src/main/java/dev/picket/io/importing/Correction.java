package dev.picket.io.importing;

import dev.picket.model.Network;
import dev.picket.model.Plan;
import java.util.stream.Stream;

/**
 * Where {@link Plan#reading() the first reading} of a file was plainly wrong. A plan that was saved under it has another
 * digest, and these say why.
 */
public enum Correction {
    SHARES("the pieces of a line now share its length, time, delay and base detection, where each had the whole"),
    LENGTH_UNITS("lengths are now turned into metres before they give times"),
    TIME_UNITS("times with a unit, in a cell, a header or a spreadsheet's format, are now turned into seconds"),
    COURSES("a line that is drawn from its to-node is now measured along its true course"),
    SYSTEM("the coordinate system is now read rightly, which changes distances"),
    HEIGHTS("heights are now compared in metres and above one datum"),
    DIRECTIONS("one-way links are now read under any spelling of their header, and F, T, B, FT and TF as directions"),
    CASE_BLIND_IDS("SWMM's ids now ignore letter case"),
    SHORT_SECTIONS("sections with shortened names are now read"),
    LEFT_OUT_PARTS("parts of the file that were passed over are now read"),
    AREAS("an edge that runs through a target's area now reaches it at its outline"),
    ADDED_LINKS("an added link now takes the time that the network's speed gives it");

    public final String sentence;

    Correction(String sentence) {
        this.sentence = sentence;
    }

    /** Returns a network that also has this correction. */
    public Network addTo(Network network) {
        return network.withCorrections(Stream.concat(network.corrections().stream(), Stream.of(sentence))
                .distinct()
                .toList());
    }
}
