package lamp.cli;

import java.util.List;
import lamp.api.InputException;

/** Refuses a part of a command line that would have no effect. The libraries refuse the rest. */
record Conflicts(Arguments arguments) {
  void refuse() {
    Command command = arguments.command();
    for (Option option : Option.values()) {
      if (arguments.has(option) && !option.scope.has(command)) {
        String reason = command.word + ".without." + option.flag;
        String others = "It is for 'lamp " + option.scope.commands.replace(" ", "', 'lamp ") + "'.";
        fail(
            "misplaced",
            option.flag,
            command.word,
            Messages.has(reason) ? Messages.of(reason) : others);
      } else if (arguments.all(option).length > 1 && !option.repeatsIn(command)) {
        fail("twice", option.flag);
      }
    }
    List<String> operands = arguments.operands();
    int wanted = command == Command.PLUGINS ? 0 : command == Command.APPLY ? 2 : 1;
    if (operands.size() < wanted) {
      fail(command == Command.APPLY ? "no-result" : "no-data", Help.usage(command));
    } else if (operands.size() > wanted) {
      fail("too-many", operands.get(wanted), Help.usage(command));
    } else if (operands.equals(List.of("-", "-"))) {
      fail("one-input");
    } else if (command == Command.MINE && !arguments.has(Option.SUPPORT)) {
      fail("no-support", Help.usage(command));
    } else if (command.isLayered() && !Wiring.isLayered(arguments)) {
      fail("find-is-layered", arguments.text(Option.CORRECTION), command.word);
    }
    combinations();
  }

  private void combinations() {
    needs(Option.SUBSAMPLE, Option.SEARCH, "subsampling");
    needs(Option.REPEATS, Option.SEARCH, "subsampling");
    needs(Option.PRECISION, Option.SEARCH, "estimate");
    needs(Option.PERMUTATIONS, Option.CORRECTION, "westfall-young");
    needs(Option.YATES, Option.TEST, "chi-square");
    needs(Option.ARMS, Option.TREATMENT);
    needs(Option.LABELS_SHEET, Option.LABELS);
    boolean permutes = !Wiring.correction(arguments).dividesAlpha();
    boolean numeric = Wiring.isNumeric(arguments);
    excludes(Option.CORRECTION, permutes, "permutes", Option.RATIO);
    excludes(Option.TEST, numeric, "no-classes", Option.RATIO, Option.POSITIVE, Option.EACH_CLASS);
    excludes(Option.LIST, arguments.is(Option.LIST, "closed"), "lists-all", Option.MAX_ARITY);
    excludes(Option.SEARCH, true, "no-root", Option.COVARIATE, Option.COVARIATE_FILE);
    excludes(Option.RATIO, true, "no-labels", Option.LABELS, Option.LABEL, Option.POSITIVE);
    excludes(Option.RATIO, true, "no-labels", Option.COVARIATE, Option.COVARIATE_FILE);
    excludes(Option.RATIO, true, "no-labels", Option.TIME);
    excludes(Option.TIME, true, "one-event", Option.EACH_CLASS);
    excludes(Option.COUNT, true, "no-file", Option.OUTPUT);
  }

  private void needs(Option option, Option companion, String value) {
    if (arguments.has(option) && !arguments.is(companion, value)) {
      fail("needs", option.flag, companion.flag, value);
    }
  }

  private void needs(Option option, Option companion) {
    if (arguments.has(option) && !arguments.has(companion)) {
      fail("needs", option.flag, companion.flag, companion.valueName);
    }
  }

  private void excludes(Option option, boolean applies, String reason, Option... others) {
    for (Option other : others) {
      if (applies && arguments.has(option) && arguments.has(other)) {
        String typed = (option.flag + " " + arguments.text(option)).strip();
        fail("excludes", typed, other.flag, Messages.of(reason));
      }
    }
  }

  private static void fail(String message, Object... values) {
    throw new InputException(Messages.of(message, values));
  }
}
