package dev.picket.checker;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A JSON value, or none, with the place that a refusal of it names. */
record Json(@Nullable Object value, @Nullable Json parent, Object key) {
    /** No sum of products of numbers up to this overflows. */
    private static final double LARGEST = 1e50;

    boolean isPresent() {
        return value != null;
    }

    Json get(String name) {
        return new Json(value == null ? null : map().get(name), this, name);
    }

    Json get(int index) {
        return new Json(index < size() ? list().get(index) : null, this, index);
    }

    Json or(Json usual) {
        return isPresent() ? this : usual;
    }

    int size() {
        return list().size();
    }

    /** Returns a list's items; none if it is absent. */
    List<Json> items() {
        return IntStream.range(0, size()).mapToObj(this::get).toList();
    }

    /** Returns an object's names; none if it is absent. */
    List<String> names() {
        return value == null
                ? List.of()
                : map().keySet().stream().map(String::valueOf).toList();
    }

    /** Refuses other fields than some, since one that is not understood might change the game. */
    Json only(String known) {
        for (String name : names()) {
            get(name)
                    .require(
                            !name.contains(" ") && (" " + known + " ").contains(" " + name + " "),
                            "is no field of a flat scenario; `picket export SCENARIO --format scenario` writes one");
        }
        return this;
    }

    private Map<?, ?> map() {
        return as(Map.class, "an object");
    }

    private List<?> list() {
        return value == null ? List.of() : as(List.class, "a list");
    }

    String text() {
        return as(String.class, "text");
    }

    String oneOf(String... choices) {
        require(List.of(choices).contains(text()), "must be " + String.join(" or ", choices));
        return text();
    }

    boolean flag() {
        return value != null && as(Boolean.class, "true or false");
    }

    double number() {
        return number(-LARGEST, LARGEST);
    }

    double number(double least, double most) {
        double number = as(Double.class, "a number");
        if (!(least <= number && number <= most)) {
            throw refusal("must be from " + least + " to " + most);
        }
        return number;
    }

    double amount() {
        return number(0, LARGEST);
    }

    double amountOr(double usual) {
        return isPresent() ? amount() : usual;
    }

    double chanceOr(double usual) {
        return isPresent() ? number(0, 1) : usual;
    }

    int whole(int least, int most) {
        require(number(least, most) % 1 == 0, "must be a whole number");
        return (int) number();
    }

    /** Returns what this number stands for in a list. */
    <T> T in(List<T> defined) {
        require(amount() < defined.size(), "is not defined on an earlier line");
        return defined.get(whole(0, defined.size()));
    }

    /** Returns what this text, or this field's name, stands for in the scenario. */
    <T> T in(Map<String, T> known, String name) {
        T found = known.get(name);
        if (found == null) {
            throw refusal("names \"" + name + "\", which the scenario does not have there");
        }
        return found;
    }

    <T> T in(Map<String, T> known) {
        return in(known, text());
    }

    private <T> T as(Class<T> type, String wanted) {
        if (!type.isInstance(value)) {
            throw refusal("must be " + wanted);
        }
        return type.cast(value);
    }

    void require(boolean holds, String otherwise) {
        if (!holds) {
            throw refusal(otherwise);
        }
    }

    Refusal refusal(String finding) {
        return new Refusal(place() + ": " + finding);
    }

    private String place() {
        return parent == null
                ? key.toString()
                : parent.place()
                        + (key instanceof Integer ? "[" + key + "]" : (parent.parent == null ? ", " : ".") + key);
    }
}
