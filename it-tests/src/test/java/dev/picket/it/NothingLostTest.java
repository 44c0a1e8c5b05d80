package dev.picket.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.picket.io.Plans;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NothingLostTest {
    @TempDir
    Path folder;

    private Launch shell(String line) throws Exception {
        return Launch.run(new ProcessBuilder(
                        "sh", "-c", line.replace("picket ", "'" + Launch.ROOT.resolve("picket") + "' "))
                .directory(folder.toFile()));
    }

    @Test
    void aDoubtFollowsThePlanAndTheProjectCanBeMoved() throws Exception {
        Files.writeString(
                Files.createDirectories(folder.resolve("old/data/gis")).resolve("site.csv"),
                "id,wkt\nmain,\"LINESTRING (500000 5800000, 500200 5800000)\"\nover,\"LINESTRING (500100 5799900, 500100 5800100)\"\n");
        assertThat(shell(
                                "picket init old/data/gis/site.csv --crs EPSG:25832 -o old/plans/2027/spring/s.yaml && mv old new"
                                        + " && picket solve new/plans/2027/spring/s.yaml -o plan.json --report plan.html")
                        .result())
                .contains("Proven optimal", "1 open doubt");
        assertThat(Plans.read(folder.resolve("plan.json")).notes()).anyMatch(note -> note.contains("crossing: 1"));
        assertThat(folder.resolve("plan.html")).content().contains("1 open doubt");
        // 500,000 m east is the zone's central meridian, 9 degrees.
        assertThat(shell("picket export new/plans/2027/spring/s.yaml plan.json --format geojson --wgs84")
                        .result())
                .contains("[9, 52.35");
    }

    @Test
    void noFileThatWasReadIsReplaced() throws Exception {
        Path roads = Files.writeString(folder.resolve("roads.csv"), "from,to\na,b\n");
        shell(
                        "picket init roads.csv -o s.yaml && picket solve s.yaml -o plan.json && ln roads.csv hard.csv && ln -s roads.csv soft.csv")
                .result();
        for (String output : List.of("hard.csv", "soft.csv")) {
            Launch run = shell("picket export s.yaml plan.json -o " + output);
            assertThat(run.status()).isEqualTo(2);
            assertThat(run.err()).contains("is also an input");
        }
        assertThat(roads).hasContent("from,to\na,b");
    }

    @Test
    void standardOutputIsAddedToAndNotReplaced() throws Exception {
        shell("echo before > log.txt && picket generate diamond -o /dev/stdout >> log.txt")
                .result();
        assertThat(folder.resolve("log.txt")).content().startsWith("before\n{");
    }

    @Test
    void aReplacedFileKeepsItsOwnerAndGroup() throws Exception {
        assumeTrue(
                shell("echo old > s.json && chown 1234:2345 s.json").status() == 0, "only root can give a file away");
        assertThat(shell("picket generate diamond -o s.json && ls -n s.json").result())
                .containsPattern("1234 +2345");
    }
}
