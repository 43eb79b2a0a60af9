package fibsearch.formula.read;

import fibsearch.common.Refusal;
import fibsearch.formula.tree.Expr;
import fibsearch.formula.write.PlainText;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Text read as a tree, with a note wherever another reading is common.
 *
 * @param variable the variable's name, for a formula in one variable
 */
public record Reading(Expr tree, String variable, List<Note> notes) {
    public static final int MAX_LENGTH = 10_000;
    static final int MAX_DEPTH = 200;
    static final int MAX_VARIABLES = 100;

    /** Reads a formula in any one variable. */
    public static Reading of(String text) {
        return of(text, Names.ANY_ONE);
    }

    /** Reads a formula in that many coordinates, which may be none. */
    public static Reading of(String text, int dimension) {
        if (text.length() > MAX_LENGTH) {
            throw new Refusal(
                    Refusal.Code.LIMIT, "f", "A formula can have at most 10,000 characters. Shorten it.", MAX_LENGTH);
        }
        if (dimension > MAX_VARIABLES) {
            throw tooManyVariables(-1);
        }
        Choices choices = new Choices(List.of());
        try {
            return withNotes(text, dimension, choices);
        } catch (Refusal refusal) {
            // Commas and bars can make the likelier reading impossible and leave the other.
            for (Ambiguity kind : choices.met) {
                boolean structural = kind == Ambiguity.LIST_COMMA || kind == Ambiguity.BARS;
                if (structural && otherReading(text, dimension, choices.reversing(kind)) != null) {
                    return withNotes(text, dimension, choices.reversing(kind));
                }
            }
            throw refusal;
        }
    }

    private static Reading withNotes(String text, int dimension, Choices choices) {
        Reading reading = pass(text, dimension, choices);
        if (choices.met.isEmpty()) {
            return reading;
        }
        List<Note> notes = new ArrayList<>(reading.notes);
        String own = PlainText.of(reading.tree);
        for (Ambiguity kind : choices.met) {
            Reading other = otherReading(text, dimension, choices.reversing(kind));
            String alternative = other == null ? own : PlainText.of(other.tree);
            if (!alternative.equals(own)) {
                String shown = own.length() <= 60 ? " Read as " + own + "." : "";
                notes.add(new Note(kind.code, kind.explanation + shown, alternative));
            }
        }
        return new Reading(reading.tree, reading.variable, notes);
    }

    static Refusal tooManyVariables(int position) {
        return new Refusal(
                Refusal.Code.LIMIT,
                "f",
                "A formula can have at most 100 variables. For more, pass the library a function.",
                position);
    }

    private static @Nullable Reading otherReading(String text, int dimension, Choices choices) {
        try {
            return pass(text, dimension, choices);
        } catch (Refusal unreadable) {
            return null;
        }
    }

    private static Reading pass(String text, int dimension, Choices choices) {
        Wrapper wrapper = new Wrapper(Scanner.scan(text, choices));
        Names names = new Names(wrapper, dimension, choices);
        Expr tree = new Parser(Commas.resolve(names.tokens(), choices), names, wrapper.spreadsheet, choices).parse();
        return new Reading(tree, names.variableName(), choices.remarks);
    }
}
