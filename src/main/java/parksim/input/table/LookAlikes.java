package parksim.input.table;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import parksim.input.text.Words;

/** Headers that are not ours but plainly mean one of our columns, so that passing them over would change the answer. */
public final class LookAlikes {
    /** The words that suggest each of our names. */
    private static final List<Map.Entry<String, String>> WORDS = List.of(
            Map.entry(
                    "due",
                    "due|deadline|(delivery|required|requested|promised?|need|needed|ship|finish|end|target|completion) (date|by|on)|(liefer|end|wunsch)?termin|lieferdatum|f[aä]llig[a-zä]*|eckende|[eé]ch[eé]ance|交[货付]?日?期|截止|納期"),
            Map.entry(
                    "release",
                    "released?|earliest|not before|(available|ready) (from|date|at)|start|starttermin|eckstart|freigabe[a-z]*|投[产料]|下达|最早"),
            Map.entry(
                    "quantity",
                    "quantity|qty|pieces|pcs|(lot|batch|order) size|[a-z]*menge|st[uü]ckzahl|quantit[eé]|数量"),
            Map.entry(
                    "time_per_unit",
                    "per (unit|piece|pc|part|item)|(s|sec|min|h|hrs?) ?/ ?(pcs?|piece|unit|part|ea|stk|st[uü]ck)|(cycle|unit|piece) time|st[uü]ckzeit|^te|单件"),
            Map.entry("setup", "set ?-?up|changeover|r[uü]e?st[a-z]*|^tr|准备|换[型模]"),
            Map.entry(
                    "time",
                    "(processing|process|run|machine|operation|lot|batch) ?time|duration|dauer|bearbeitungszeit|加工时间|工时"),
            Map.entry("kw", "kw|power|leistung|功率"),
            Map.entry("priority", "priority|prio|priorit[aä]t|优先级"),
            Map.entry("from_step", "(next|current|from) (step|operation|op)"),
            Map.entry("after", "predecessors?|depends on|vorg[aä]nger|前置"),
            Map.entry("transfer", "(transfer|transport|move|travel) time"),
            Map.entry("max_wait", "max(imum)? wait(ing)?"),
            Map.entry("loss", "loss|scrap|ausschuss"),
            Map.entry("start", "start|begins?|beginn|from|^date|^datum|starttermin|startzeit|开始|开工"),
            Map.entry("fixed", "fixed|frozen|locked|pinned"));

    /** The same for the columns that say what a row is of. */
    private static final List<Map.Entry<String, String>> KEYS = List.of(
            Map.entry("job", "job|order|work ?order|[a-z]*auftrag[a-z]*|订单|工单"),
            Map.entry("product", "product|part|material|item|article|artikel[a-z]*|产品|物料"),
            Map.entry("step", "step|operation|op|avo|vorgang|arbeitsgang|工序"),
            Map.entry("machine", "machine|work ?cent(re|er)|maschine|arbeitsplatz|设备"));

    /** Words that make a header speak of something else. */
    private static final String OTHER = "cost|price|value|note|comment|remark|status|actual|by whom|factor|supply";

    private LookAlikes() {}

    /** A guess at what each header is, by our name, for a user to check. */
    public static Map<String, String> guessed(List<String> headers) {
        Map<String, String> guesses = new LinkedHashMap<>();
        for (String header : headers) {
            meant(header, name -> !guesses.containsKey(name))
                    .or(() -> KEYS.stream()
                            .filter(words ->
                                    Words.has(header, words.getValue()) && !guesses.containsKey(words.getKey()))
                            .map(Map.Entry::getKey)
                            .findFirst())
                    .ifPresent(name -> guesses.put(name, header));
        }
        return guesses;
    }

    /** What to mind before reading a column under one of our names; mostly nothing. */
    public static String caution(String ours) {
        return ours.equals("priority") ? "; higher numbers go first, so if 1 is your most urgent, reverse them" : "";
    }

    /** Which of the names that a table lacks its header suggests. */
    static Optional<String> meant(String header, Predicate<String> lacking) {
        return WORDS.stream()
                .filter(words -> Words.has(header, words.getValue()) && !Words.has(header, OTHER))
                .map(Map.Entry::getKey)
                .filter(lacking)
                .findFirst();
    }
}
