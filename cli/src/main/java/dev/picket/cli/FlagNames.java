package dev.picket.cli;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import picocli.CommandLine.Model.CommandSpec;

/** Adds a command's flags to the library's messages, which know settings only by their names. */
final class FlagNames {
    private static final Pattern OPTION = Pattern.compile("the \"(\\w+)\" option");

    private final CommandSpec command;

    FlagNames(CommandSpec command) {
        this.command = command;
    }

    /** Returns the flag that sets a setting in this command. */
    Optional<String> flagOf(String setting) {
        String flag = "--"
                + (setting.equals("columns")
                        ? "column"
                        : setting.replaceAll("([A-Z])", "-$1").replace(' ', '-').toLowerCase(Locale.ROOT));
        return command.optionsMap().containsKey(flag) ? Optional.of(flag) : Optional.empty();
    }

    /** Turns a leading setting into its flag, and puts the flag after each option that the message names. */
    String addTo(String message) {
        int colon = Math.max(0, message.indexOf(": "));
        String placed = flagOf(message.substring(0, colon))
                .map(flag -> flag + message.substring(colon))
                .orElse(message);
        return OPTION.matcher(placed)
                .replaceAll(option -> option.group()
                        + flagOf(option.group(1)).map(flag -> " (" + flag + ")").orElse(""));
    }
}
