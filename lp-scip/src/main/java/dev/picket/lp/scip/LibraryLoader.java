package dev.picket.lp.scip;

/** Loads a native library on behalf of whichever class loader defines this class. */
final class LibraryLoader {
    private LibraryLoader() {}

    static void load(String file) {
        System.load(file);
    }
}
