package fibsearch.formula.read;

import fibsearch.formula.read.Token.Kind;
import fibsearch.formula.tree.Builtin;
import fibsearch.formula.tree.Expr;
import fibsearch.formula.tree.Expr.Call;
import fibsearch.formula.tree.Expr.Literal;
import fibsearch.formula.tree.Expr.Power;
import fibsearch.formula.tree.Expr.Product;
import fibsearch.formula.tree.Ratio;
import java.util.ArrayList;
import java.util.List;

/** What operators join: numbers, names, brackets, bars, fractions, roots and calls. */
final class Operands {
    private final Parser parser;
    private final Cursor cursor;
    private final Names names;
    private final Choices choices;
    /** Whether the innermost open bracket is a plain bar, which the next bar may close. */
    private boolean insideBar;

    private int lists;

    Operands(Parser parser, Cursor cursor, Names names, Choices choices) {
        this.parser = parser;
        this.cursor = cursor;
        this.names = names;
        this.choices = choices;
    }

    /** Whether a single = compares here, as it does among a function's arguments. */
    boolean insideList() {
        return lists > 0;
    }

    /** Whether a factor comes next with no sign before it. */
    boolean factorFollows() {
        Token next = cursor.peek();
        if (next.is(Kind.NUMBER) && cursor.peek(-1).is(Kind.NUMBER)) {
            throw next.refuse("Two numbers stand side by side. Put an operator between them, or remove the space.");
        }
        if (next.is(Kind.SYMBOL) && next.is("|") && insideBar) {
            // In |x − 2|x|| the bar after the 2 opens.
            boolean couldOpen = cursor.peek(-1).is(Kind.NUMBER)
                    && startsOperand(cursor.peek(1))
                    && !cursor.peek(1).is("|");
            return couldOpen && choices.choose(Ambiguity.BARS, nextBarMustClose());
        }
        boolean condition = next.is(Kind.FUNCTION) && next.text().equals("if") && !isCallOfIf();
        return startsOperand(next) && !condition;
    }

    private boolean nextBarMustClose() {
        int bar = 1;
        while (!cursor.peek(bar).is("|") && !cursor.peek(bar).is(Kind.END)) {
            bar++;
        }
        Token after = cursor.peek(bar + 1);
        return cursor.peek(bar).is("|")
                && !cursor.peek(bar - 1).is(Kind.SYMBOL)
                && (after.is("|") || !startsOperand(after));
    }

    /** Tells {@code 2 if(x<1, x, 1)} from Python's {@code 2 if (x<1) else 1}. */
    private boolean isCallOfIf() {
        int depth = 0;
        for (int i = 1; cursor.peek(1).is(Kind.OPEN) && !cursor.peek(i).is(Kind.END) && (i == 1 || depth > 0); i++) {
            Token token = cursor.peek(i);
            depth += token.is(Kind.OPEN) ? 1 : token.is(Kind.CLOSE) ? -1 : 0;
            if (depth == 1 && (token.is(",") || token.is(";"))) {
                return true;
            }
        }
        return false;
    }

    private static boolean startsOperand(Token token) {
        return switch (token.kind()) {
            case NUMBER, CONSTANT, VARIABLE, FUNCTION, OPEN -> true;
            case SYMBOL ->
                token.is("frac")
                        || token.is("sqrt")
                        || "|√∛∜".indexOf(token.text().charAt(0)) >= 0;
            default -> false;
        };
    }

    Expr operand() {
        boolean logic = (cursor.peek().is("and") || cursor.peek().is("or"))
                && cursor.peek(1).is(Kind.OPEN);
        if (!logic && !startsOperand(cursor.peek())) {
            throw cursor.unexpected();
        }
        Token token = cursor.take();
        return switch (token.kind()) {
            case NUMBER -> number(token);
            case VARIABLE -> names.variable(token);
            case CONSTANT -> constant(token);
            case FUNCTION -> call(token);
            case OPEN -> group(token);
            default ->
                switch (token.text()) {
                    case "and", "or" -> new Expr.Extreme(token.is("or"), Calls.atLeast(2, token, arguments()));
                    case "|" -> group(token);
                    case "frac" -> Product.quotient(texArgument(), texArgument());
                    case "sqrt" -> texRoot();
                    default -> Calls.root(radicand(), Literal.of(2 + "√∛∜".indexOf(token.text())));
                };
        };
    }

    private static Expr number(Token token) {
        Literal literal = Literal.of(token.text());
        if (!Double.isFinite(literal.value())) {
            throw token.refuse("This number is too large. The largest is about 1.8e308.");
        }
        return literal;
    }

    private Expr constant(Token token) {
        // A spreadsheet writes PI().
        if (cursor.peek().is("(") && cursor.peek(1).is(")")) {
            cursor.take();
            cursor.take();
        }
        return token.text().equals("pi") ? Expr.Constant.PI : Expr.Constant.E;
    }

    private Expr group(Token open) {
        boolean outerBar = enter(open.is(Kind.SYMBOL));
        Expr inner = open.is("cases") ? texCases() : parser.conditional();
        leave(open, outerBar);
        return switch (open.text()) {
            case "|" -> new Call(Builtin.ABS, inner);
            case "⌊" -> new Call(Builtin.FLOOR, inner);
            case "⌈" -> new Call(Builtin.CEIL, inner);
            default -> inner;
        };
    }

    private boolean enter(boolean bar) {
        cursor.descend();
        boolean outerBar = insideBar;
        insideBar = bar;
        return outerBar;
    }

    private void leave(Token open, boolean outerBar) {
        cursor.close(open);
        insideBar = outerBar;
        cursor.ascend();
    }

    private List<Expr> arguments() {
        Token open = cursor.take();
        boolean outerBar = enter(false);
        lists++;
        List<Expr> arguments = new ArrayList<>();
        do {
            arguments.add(parser.conditional());
        } while (cursor.skip(",") || cursor.skip(";"));
        lists--;
        leave(open, outerBar);
        return arguments;
    }

    private Expr call(Token written) {
        Token name = written;
        Expr base = null;
        Expr power = null;
        boolean log = name.text().equals("log");
        if (cursor.peek().isDigits() && !cursor.peek().spaced() && !name.text().equals("sqrt") && isScript(log)) {
            Expr digits = operand();
            if (name.text().equals("exp")) {
                return new Power(digits, argument(name));
            }
            base = log ? digits : null;
            power = log ? null : digits;
        }
        if (isLostInverse(name)) {
            power = Parser.negateIf(parser.signs(), operand());
        }
        while ((power == null && cursor.peek().is("^"))
                || (log && base == null && cursor.peek().is("_"))) {
            if (cursor.take().is("_")) {
                base = script();
            } else {
                power = Parser.negateIf(parser.signs(), script());
            }
        }
        String inverse = power != null && Ratio.of(power).value() == -1 ? Calls.inverse(name.text()) : null;
        if (inverse != null) {
            name = name.as(Kind.FUNCTION, inverse);
            power = null;
        }
        Expr call = base != null ? Calls.logarithm(argument(name), base) : callWithArguments(name);
        return power == null ? call : new Power(call, power);
    }

    /** Whether digits against a name are its base or its lost power, as in log10(x) and sin2(x), and not its argument. */
    private boolean isScript(boolean log) {
        Token after = cursor.peek(1);
        if (!startsOperand(after) || after.is("|") || after.is(Kind.FUNCTION)) {
            return log && (after.is("^") || (after.is("|") && !insideBar));
        }
        boolean bracket = after.is(Kind.OPEN);
        boolean usualBase =
                cursor.peek().text().equals("10") || cursor.peek().text().equals("2");
        if (log) {
            return bracket
                    || (usualBase && after.spaced())
                    || choices.choose(Ambiguity.FUNCTION_POWER, usualBase || after.spaced());
        }
        return choices.choose(Ambiguity.FUNCTION_POWER, bracket || after.spaced() || choices.hasLostSuperscripts());
    }

    /** A PDF gives tan−1 x for tan⁻¹ x. */
    private boolean isLostInverse(Token name) {
        return cursor.peek().is("-")
                && cursor.peek(1).text().equals("1")
                && startsOperand(cursor.peek(2))
                && Calls.inverse(name.text()) != null
                && choices.choose(Ambiguity.FUNCTION_POWER, true);
    }

    private Expr script() {
        cursor.descend();
        Expr script = operand();
        cursor.ascend();
        return script;
    }

    private Expr callWithArguments(Token name) {
        boolean square = cursor.peek().is("[");
        if (square && name.text().equals("piecewise") && cursor.peek(1).is("{")) {
            return Calls.build(name, mathematicaCases(), true, choices);
        }
        boolean bracketed = square || cursor.peek().is("(") || cursor.peek().is("{");
        return Calls.build(name, bracketed ? arguments() : List.of(bareArgument(name)), square, choices);
    }

    private Expr argument(Token name) {
        return cursor.peek().is(Kind.OPEN) && "([{".contains(cursor.peek().text()) ? operand() : bareArgument(name);
    }

    /** In sin 2πx cos x, the sine takes everything up to and including its variable. */
    private Expr bareArgument(Token name) {
        boolean negative = parser.signs();
        if (!startsOperand(cursor.peek())) {
            throw name.refuse(name.text() + " needs an argument, as in " + name.text() + "(x).");
        }
        List<Expr> factors = new ArrayList<>(List.of(parser.nestedPower()));
        boolean constant = factors.get(0).isConstant();
        while (true) {
            Token next = cursor.peek();
            boolean letter = next.is(Kind.VARIABLE)
                    || (next.is(Kind.CONSTANT) && !cursor.peek(1).is("^"));
            Expr factor;
            boolean follows = constant ? factorFollows() && !next.is(Kind.FUNCTION) : letter && !next.spaced();
            // A root's sign has no end, so sqrt 2 x is as often √2·x.
            if (follows && (!name.text().equals("sqrt") || choices.choose(Ambiguity.ARGUMENT, !next.spaced()))) {
                factor = parser.nestedPower();
            } else if (mayContinue(constant) && choices.choose(Ambiguity.ARGUMENT, false)) {
                factor = cursor.take().is("/") ? new Expr.Divisor(parser.nestedPower()) : parser.nestedPower();
            } else {
                return Parser.negateIf(negative, factors.size() == 1 ? factors.get(0) : new Product(factors));
            }
            factors.add(factor);
            constant &= factor.isConstant();
        }
    }

    /** Whether what follows is often meant to be inside, as in sin x/2 and sin 2*x. */
    private boolean mayContinue(boolean constantSoFar) {
        Token after = cursor.peek(1);
        return cursor.peek().is("/")
                ? after.is(Kind.NUMBER) || (constantSoFar && after.is(Kind.VARIABLE))
                : cursor.peek().is("*") && constantSoFar && (after.is(Kind.VARIABLE) || after.is(Kind.CONSTANT));
    }

    private Expr radicand() {
        if (cursor.peek().is(Kind.OPEN)) {
            return operand();
        }
        Expr first = parser.nestedPower();
        boolean runsOn = first.isConstant()
                && !cursor.peek().spaced()
                && (cursor.peek().is(Kind.VARIABLE) || cursor.peek().is(Kind.CONSTANT));
        return runsOn && choices.choose(Ambiguity.ARGUMENT, false)
                ? new Product(List.of(first, parser.nestedPower()))
                : first;
    }

    private Expr texRoot() {
        Expr degree = cursor.peek().is("[") ? operand() : Calls.TWO;
        return Calls.root(texArgument(), degree);
    }

    private Expr texArgument() {
        if (cursor.peek().isDigits() && cursor.peek().text().length() > 1) {
            return Literal.of(cursor.takeDigit());
        }
        return cursor.peek().is(Kind.OPEN) ? operand() : script();
    }

    /** Rows of "value & condition", where a condition may be worded with "if" or be "otherwise". */
    private Expr texCases() {
        List<Expr> branches = new ArrayList<>();
        lists++;
        boolean otherwise = false;
        while (!otherwise && (branches.isEmpty() || !cursor.peek().is(Kind.CLOSE))) {
            Expr value = parser.sum();
            skipPunctuation();
            otherwise = cursor.skip("else");
            if (!otherwise) {
                branches.add(parser.disjunction());
            }
            branches.add(value);
            skipPunctuation();
            cursor.skip("\\\\");
        }
        lists--;
        return branches.size() == 1 ? branches.get(0) : Calls.cases(branches);
    }

    private void skipPunctuation() {
        boolean skipped = true;
        while (skipped) {
            skipped = cursor.skip(",")
                    || cursor.skip(";")
                    || cursor.skip("&")
                    || cursor.skip("for")
                    || cursor.skipFunction("if")
                    || (cursor.peek().is(Kind.SYMBOL) && cursor.skip("."));
        }
    }

    /** Piecewise[{{value, condition}, …}, default], in the order that {@link Expr.Cases} keeps. */
    private List<Expr> mathematicaCases() {
        Token call = cursor.take();
        Token rows = cursor.take();
        List<Expr> branches = new ArrayList<>();
        do {
            Token row = cursor.peek();
            List<Expr> pair = row.is("{") ? arguments() : List.of();
            if (pair.size() != 2) {
                throw row.refuse("Each piece must be {value, condition}.");
            }
            branches.add(pair.get(1));
            branches.add(pair.get(0));
        } while (cursor.skip(","));
        cursor.close(rows);
        if (cursor.skip(",")) {
            cursor.descend();
            branches.add(parser.conditional());
            cursor.ascend();
        }
        cursor.close(call);
        return branches;
    }
}
