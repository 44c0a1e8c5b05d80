package dev.picket.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class DocumentTest {
    private static final String YAML = """
# top 😀
name: "a # b"  # keep 1
list:
- x  # keep 2
- {p: 1, q: [1, 2]}
-   r: 3
    s: [ ]
    t:
      - 4
      - 5
# keep 3
base: &pay {detected: 1, undetected: -9}
again: *pay
merged:
  <<: *pay
  more: |
    two
    lines
empty:
flow: [
  1,  # keep 4
  2,
]
last: 0""";
    private static final String JSON = """
// keep 1
{"name": "😀 \\" q", /* keep 2 */
  "list": [
    {"p": 1.50, "q": [true, "x"]},  // keep 3
    7,
  ],
  "nothing": null, "map": {}}
""";

    private static List<String> anyPath(Object value, SplittableRandom random) {
        List<String> steps = value instanceof Map<?, ?> map
                ? Stream.concat(map.keySet().stream().map(Object::toString), Stream.of("new: key", "empty"))
                        .toList()
                : value instanceof List<?> list
                        ? Stream.concat(IntStream.range(0, list.size()).mapToObj(Integer::toString), Stream.of("-"))
                                .toList()
                        : List.of("-");
        String step = steps.get(random.nextInt(steps.size()));
        Object child = Values.child(value, step);
        return child == null || random.nextInt(3) == 0
                ? List.of(step)
                : Stream.concat(Stream.of(step), anyPath(child, random).stream())
                        .toList();
    }

    @Property(tries = 600, seed = "1")
    void anyEditsGiveTheirValueAndKeepTheFirstComment(
            @ForAll long seed, @ForAll boolean yaml, @ForAll boolean windows) {
        SplittableRandom random = new SplittableRandom(seed);
        Document document = new Document(
                (yaml ? YAML : JSON).replace("\n", windows ? "\r\n" : "\n"), Path.of(yaml ? "a.yaml" : "a.json"));
        List<Object> values =
                Arrays.asList(null, "007", "a: \"b\" # c\n", List.of("1", "null"), Map.of("k", List.of()));
        for (int edit = 0; edit < 3; edit++) {
            List<String> path = anyPath(document.value(), random);
            Object value = values.get(random.nextInt(values.size()));
            Object wanted = Values.with(document.value(), path, value);
            Document before = document;
            assertThatCode(() -> before.with(path, value))
                    .as("%s to %s in%n%s", path, value, before.text())
                    .doesNotThrowAnyException();
            document = document.with(path, value);
            assertThat(document.value()).isEqualTo(wanted);
        }
        assertThat(document.text()).startsWith(yaml ? "# top" : "// keep 1");
    }

    @Test
    void anEditChangesOnlyItsOwnCharacters() {
        Document document = new Document(YAML, Path.of("a.yaml"));
        assertThat(document.with(List.of("list", "1", "p"), "2.5").text()).isEqualTo(YAML.replace("p: 1", "p: 2.5"));
        assertThat(document.with(List.of("list", "-"), "y").text())
                .isEqualTo(YAML.replace("# keep 3", "- \"y\"\n# keep 3"));
        assertThat(document.with(List.of("list", "1"), null).text())
                .isEqualTo(YAML.replace("- {p: 1, q: [1, 2]}\n", ""));
        assertThat(new Document(JSON, Path.of("a.json"))
                        .with(List.of("list", "0", "id"), "12")
                        .text())
                .isEqualTo(JSON.replace("\"x\"]", "\"x\"], \"id\": \"12\""));
    }
}
