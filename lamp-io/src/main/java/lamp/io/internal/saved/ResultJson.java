package lamp.io.internal.saved;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lamp.api.Condition;
import lamp.api.Condition.Operator;
import lamp.api.Item;
import lamp.api.Locus;
import lamp.io.internal.source.EarlierStudy;
import lamp.io.internal.source.Text;
import lamp.io.internal.source.Words;
import lamp.stats.Alternative;
import lamp.stats.Hypothesis;
import lamp.stats.Hypothesis.Kind;

/** Reads the patterns from the JSON of any search, in any release. */
final class ResultJson {
  private static final int FORMAT_VERSION = 1;
  private static final Set<String> KEYS =
      Set.of(
          ("formatVersion command outcome positiveClass time treatment control treated covariates"
                  + " strata test alternative classes leads patterns clusters regions best items"
                  + " conditions item column operator value levels allele chromosome position"
                  + " direction effect measure estimate kind class name firstItem lastItem length")
              .split(" "));

  private final JsonValue root;
  private final Map<String, Item> itemsByName = new HashMap<>();
  private final List<SavedPattern> leads = new ArrayList<>();
  private final List<SavedPattern> patterns = new ArrayList<>();

  private ResultJson(JsonValue root) {
    this.root = root;
  }

  static PatternFile read(Text text) {
    JsonValue root = JsonValue.read(text, KEYS);
    JsonValue version = root.get("formatVersion");
    if (!version.isAbsent() && version.number() > FORMAT_VERSION) {
      throw text.source()
          .error("A later release of LAMP wrote this result. Apply it with that one.");
    }
    boolean whole =
        !root.get("patterns").isAbsent()
            || !root.get("clusters").isAbsent()
            || !root.get("leads").isAbsent();
    List<JsonValue> searches = whole ? List.of(root) : root.get("classes").list();
    if (searches.isEmpty()) {
      throw text.source()
          .error(
              "The JSON holds no list of patterns. Give the result of a search, such as lamp find.");
    }
    ResultJson reader = new ResultJson(root);
    for (JsonValue search : searches) {
      reader.add(search, !whole);
    }
    JsonValue first = searches.get(0);
    return new PatternFile(
        text.source(),
        reader.leads,
        reader.patterns,
        study(first, whole),
        first.get("test").textIfAny(),
        !first.get("strata").isAbsent(),
        !whole);
  }

  private static EarlierStudy study(JsonValue search, boolean oneClass) {
    JsonValue treatment = search.get("treatment");
    return new EarlierStudy(
        search.get("outcome").textIfAny(),
        oneClass ? search.get("positiveClass").textIfAny() : null,
        search.get("time").textIfAny(),
        treatment.get("column").textIfAny(),
        treatment.isAbsent()
            ? List.of()
            : List.of(treatment.get("control").text(), treatment.get("treated").text()),
        search.get("covariates").texts());
  }

  private void add(JsonValue search, boolean eachClass) {
    List<JsonValue> best = new ArrayList<>(search.get("leads").list());
    List<JsonValue> all = search.get("patterns").list();
    JsonValue regions = search.get("regions");
    // The patterns of regions are each cluster's best unless all regions were listed.
    if (search.get("patterns").isAbsent() || !regions.isAbsent()) {
      for (JsonValue cluster : search.get("clusters").list()) {
        best.add(cluster.get("best"));
      }
      all = !all.isEmpty() ? all : regions.isAbsent() ? best : regions.list();
    }
    for (JsonValue pattern : best) {
      leads.add(pattern(pattern, search, eachClass));
    }
    for (JsonValue pattern : all) {
      patterns.add(pattern(pattern, search, eachClass));
    }
  }

  private SavedPattern pattern(JsonValue pattern, JsonValue search, boolean eachClass) {
    Kind kind = kind(pattern, search);
    List<Item> items = items(pattern);
    int span = 0;
    if (items.isEmpty() && !pattern.get("firstItem").isAbsent()) {
      span = Math.max(1, (int) pattern.get("length").number());
      items.add(new Item(pattern.get("firstItem").text(), List.of()));
      items.add(new Item(pattern.get("lastItem").text(), List.of()));
    }
    if (items.isEmpty() || (kind == Kind.INTERACTION && items.size() != 2)) {
      throw pattern.error("The pattern has " + Words.count(items.size(), "item") + ".");
    }
    for (Item item : items) {
      if (!itemsByName.computeIfAbsent(item.name(), unseen -> item).equals(item)) {
        throw pattern.error("Two different items are named " + Words.quote(item.name()) + ".");
      }
    }
    Hypothesis hypothesis = Hypothesis.of(kind, items, direction(pattern, search));
    String name = pattern.get("name").textIfAny();
    hypothesis = name == null ? hypothesis : hypothesis.named(name);
    String positive =
        eachClass ? search.get("positiveClass").text() : pattern.get("class").textIfAny();
    return new SavedPattern(
        positive == null ? hypothesis : hypothesis.forClass(positive), List.of(), span);
  }

  private Kind kind(JsonValue pattern, JsonValue search) {
    String applied = search.get("kind").textIfAny();
    if (!pattern.get("firstItem").isAbsent() || "any-of".equals(applied)) {
      return Kind.ANY_OF;
    } else if (applied == null
        ? !"interactions".equals(root.get("command").textIfAny())
        : applied.equals("all-of")) {
      return Kind.ALL_OF;
    }
    return search.get("treatment").isAbsent() ? Kind.INTERACTION : Kind.TREATMENT;
  }

  private static List<Item> items(JsonValue pattern) {
    Map<String, List<Condition>> conditions = new LinkedHashMap<>();
    for (String name : pattern.get("items").texts()) {
      conditions.put(name, new ArrayList<>());
    }
    for (JsonValue condition : pattern.get("conditions").list()) {
      List<Condition> own =
          conditions.computeIfAbsent(condition.get("item").text(), unseen -> new ArrayList<>());
      own.add(condition(condition));
      if (!own.get(0).column().equals(condition.get("column").text())) {
        throw condition.error("The conditions of one item are on two columns.");
      }
    }
    List<Item> items = new ArrayList<>();
    conditions.forEach((name, own) -> items.add(new Item(name, own)));
    return items;
  }

  private static Condition condition(JsonValue json) {
    String column = json.get("column").text();
    Operator operator = operator(json.get("operator"));
    if (operator == Operator.MISSING) {
      return Condition.missing(column);
    }
    JsonValue value = json.get("value");
    boolean threshold = operator == Operator.AT_LEAST || operator == Operator.BELOW;
    Condition condition =
        threshold && value.isNumber()
            ? Condition.of(column, operator, value.number())
            : Condition.of(column, operator, value.text());
    List<String> levels = json.get("levels").texts();
    if (!levels.isEmpty()) {
      if (!levels.contains(value.text())) {
        throw json.error(Words.quote(value.text()) + " is none of its column's levels.");
      }
      condition = condition.inOrder(levels);
    }
    String chromosome = json.get("chromosome").textIfAny();
    double position = json.get("position").isAbsent() ? 0 : json.get("position").number();
    if (position < 0) {
      throw json.error("The position is negative.");
    }
    return condition.onVariant(
        json.get("allele").textIfAny(),
        chromosome == null ? null : new Locus(chromosome, (long) position));
  }

  private static Operator operator(JsonValue symbol) {
    for (Operator operator : Operator.values()) {
      if (operator.symbol().equals(symbol.text())) {
        return operator;
      }
    }
    throw symbol.error("The operator " + Words.quote(symbol.text()) + " is not known.");
  }

  /** Releases before the key direction tell it by the search's side, or else by the effect. */
  private static Alternative direction(JsonValue pattern, JsonValue search) {
    String side = pattern.get("direction").textIfAny();
    for (Alternative alternative : Alternative.values()) {
      boolean oneSided = alternative != Alternative.TWO_SIDED;
      if (alternative.id().equals(side)
          || (side == null
              && oneSided
              && alternative.id().equals(search.get("alternative").textIfAny()))) {
        return alternative;
      }
    }
    JsonValue effect = pattern.get("effect");
    if (!effect.get("estimate").isNumber()) {
      return Alternative.TWO_SIDED;
    }
    double neutral = "superiority".equals(effect.get("measure").textIfAny()) ? 0.5 : 1;
    return effect.get("estimate").number() > neutral ? Alternative.GREATER : Alternative.LESS;
  }
}
