package dev.picket.io.documents;

import dev.picket.io.internal.Field;
import dev.picket.io.internal.InputFile;
import dev.picket.io.internal.JsonText;
import dev.picket.model.Particulars;
import dev.picket.model.Position;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads and writes the fields of a scenario that only its page uses. */
final class ParticularsSection {
    private ParticularsSection() {}

    static Particulars read(Field root) {
        return new Particulars(
                root.get("author").textOrNull(),
                root.get("currency").textOrNull(),
                root.get("falseAlarmPeriod").textOrNull(),
                picture(root.get("picture")));
    }

    /** The picture itself is not read, so a scenario solves without it. */
    private static Particulars.@Nullable Picture picture(Field field) {
        if (!field.isPresent()) {
            return null;
        }
        field.object("file", "topLeft", "topRight", "bottomLeft", "inPage");
        return new Particulars.Picture(
                InputFile.permitted(NetworkSection.beside(field.get("file"))).toAbsolutePath(),
                NetworkSection.position(field.get("topLeft")),
                NetworkSection.position(field.get("topRight")),
                NetworkSection.position(field.get("bottomLeft")),
                field.get("inPage").flag());
    }

    static Map<String, Object> toTree(Particulars particulars) {
        Function<Position, Object> pair = at -> List.of(at.x(), at.y());
        return JsonText.object(
                "author",
                particulars.author(),
                "currency",
                particulars.currency(),
                "falseAlarmPeriod",
                particulars.falseAlarmPeriod(),
                "picture",
                Optional.ofNullable(particulars.picture())
                        .map(picture -> JsonText.object(
                                "file",
                                picture.file().toString(),
                                "topLeft",
                                pair.apply(picture.topLeft()),
                                "topRight",
                                pair.apply(picture.topRight()),
                                "bottomLeft",
                                pair.apply(picture.bottomLeft()),
                                "inPage",
                                picture.inPage()))
                        .orElse(null));
    }
}
