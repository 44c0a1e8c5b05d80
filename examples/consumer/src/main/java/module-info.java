/** A program that uses Picket as a library, with ojAlgo as its only LP backend. */
module com.example.planner {
    requires dev.picket.engine;
    requires dev.picket.io;
}
