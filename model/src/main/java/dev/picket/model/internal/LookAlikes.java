package dev.picket.model.internal;

import dev.picket.model.Doubt;
import dev.picket.model.Node;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds node ids that a person would take for one, and ids that a spreadsheet has spoilt. */
public final class LookAlikes {
    private static final Pattern WHOLE_WITH_DECIMALS = Pattern.compile("(-?\\d+)[.,]0+");
    private static final Pattern SCIENTIFIC = Pattern.compile("\\d(?:[.,]\\d+)?[eE]\\+\\d{2}");
    /** A spreadsheet keeps 15 digits of a number, and writes zeros for the rest. */
    private static final int SPREADSHEET_DIGITS = 15;

    private LookAlikes() {}

    /** Returns the pairs of different ids that look alike, the earlier one first. */
    public static List<List<String>> pairs(List<Node> nodes) {
        Map<String, String> byLook = new HashMap<>();
        List<List<String>> pairs = new ArrayList<>();
        for (Node node : nodes) {
            String other = byLook.putIfAbsent(look(node.id()), node.id());
            if (other != null && !other.equals(node.id())) {
                pairs.add(List.of(other, node.id()));
            }
        }
        return pairs;
    }

    /** Returns "2" for "2.0", and any other id as it is. */
    public static String withoutDecimals(String id) {
        if (!id.endsWith("0")) {
            return id;
        }
        Matcher whole = WHOLE_WITH_DECIMALS.matcher(id);
        return whole.matches() ? whole.group(1) : id;
    }

    /** Drops what people overlook: case, outer spaces, a final stop, Unicode form and a decimal part of zeros. */
    private static String look(String id) {
        String plain = withoutDecimals(
                Normalizer.normalize(id, Normalizer.Form.NFKC).strip().toLowerCase(Locale.ROOT));
        return plain.endsWith(".") ? plain.substring(0, plain.length() - 1) : plain;
    }

    /** Returns a doubt for each pair that looks alike, and for each id that seems to be a rounded number. */
    public static List<Doubt> doubts(List<Node> nodes) {
        List<Doubt> doubts = new ArrayList<>();
        for (List<String> pair : pairs(nodes)) {
            doubts.add(new Doubt(
                    "look-alike",
                    pair.get(1),
                    null,
                    "\"" + pair.get(0) + "\" and \"" + pair.get(1) + "\" look alike but are different nodes",
                    "if they are one place, spell them alike"
                            + (differInDecimals(pair) ? " or set the \"wholeIds\" option" : "")
                            + ", or routes through it are missed"));
        }
        List<String> longNumbers = nodes.stream()
                .map(Node::id)
                .filter(id -> id.length() > SPREADSHEET_DIGITS && id.chars().allMatch(Character::isDigit))
                .toList();
        boolean cutOff = longNumbers.stream()
                .allMatch(id -> id.chars().skip(SPREADSHEET_DIGITS).allMatch(digit -> digit == '0'));
        Stream.concat(
                        nodes.stream()
                                .map(Node::id)
                                .filter(id -> id.indexOf('+') > 0
                                        && SCIENTIFIC.matcher(id).matches()),
                        cutOff ? longNumbers.stream() : Stream.empty())
                .forEach(id -> doubts.add(new Doubt(
                        "rounded-id",
                        id,
                        null,
                        "the node id \"" + id
                                + "\" seems to have been rounded by a spreadsheet, so that several nodes may have become one",
                        "export the ids again from their source, as text")));
        return doubts;
    }

    public static boolean differInDecimals(List<String> pair) {
        return withoutDecimals(pair.get(0)).equals(withoutDecimals(pair.get(1)));
    }
}
