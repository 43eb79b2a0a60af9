package fibsearch.js;

import fibsearch.common.Refusal;
import fibsearch.problem.Callback;
import fibsearch.problem.Field;
import fibsearch.problem.Fields;
import java.util.ArrayList;
import java.util.List;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/** The library's arguments as Java values. */
final class Arguments {
    private static final Field[] FIELDS = Field.values();
    private static final JSObject FIELD_NUMBERS = newMap();
    /** Stands for a value of a type that no field takes. */
    private static final Object UNUSABLE = new Object();

    static {
        for (Field field : FIELDS) {
            put(FIELD_NUMBERS, field.id, field.ordinal());
        }
    }

    private Arguments() {}

    static Fields fields(JSObject problem) {
        if (!Js.isObject(problem)) {
            throw Refusal.invalid("problem", "Pass a problem, such as {f: \"x^2\", a: -1, b: 2, tol: 0.001}.");
        }
        Fields fields = new Fields();
        JSObject names = Js.keys(problem);
        for (int i = 0; i < Js.length(names); i++) {
            JSObject name = Js.item(names, i);
            int number = lookUp(FIELD_NUMBERS, name);
            if (number < 0) {
                throw Field.unknown(Js.asString(name));
            }
            JSObject value = Js.get(problem, name);
            if (!Js.isAbsent(value)) {
                fields.set(FIELDS[number], value(value));
            }
        }
        return fields;
    }

    static String text(JSObject value, String name) {
        if (!Js.isString(value)) {
            throw Refusal.invalid(name, "Pass " + name + " as text.");
        }
        return Js.asString(value);
    }

    static double number(JSObject value, String name) {
        if (!Js.isNumber(value)) {
            throw Refusal.invalid(name, "Pass " + name + " as a number.");
        }
        return Js.asNumber(value);
    }

    private static Object value(JSObject value) {
        if (Js.isFunction(value)) {
            return new Function(value);
        }
        if (!Js.isArray(value)) {
            return scalar(value);
        }
        List<Object> items = new ArrayList<>();
        for (int i = 0; i < Js.length(value); i++) {
            items.add(scalar(Js.item(value, i)));
        }
        return items;
    }

    private static Object scalar(JSObject value) {
        if (Js.isNumber(value)) {
            return Js.asNumber(value);
        }
        if (Js.isBoolean(value)) {
            return Js.asBoolean(value);
        }
        return Js.isString(value) ? Js.asString(value) : UNUSABLE;
    }

    /** A JavaScript function. Whatever it returns that is not a number counts as undefined. */
    private record Function(JSObject f) implements Callback {
        @Override
        public double applyAsDouble(double x) {
            return call(f, Js.of(x));
        }

        @Override
        public double applyAsDouble(double[] point) {
            return call(f, Js.array(point));
        }
    }

    @JSBody(
            params = {"f", "argument"},
            script = "var y = f(argument); return typeof y === 'number' ? y : NaN;")
    private static native double call(JSObject f, JSObject argument);

    @JSBody(script = "return new Map();")
    private static native JSObject newMap();

    @JSBody(
            params = {"map", "name", "number"},
            script = "map.set(name, number);")
    private static native void put(JSObject map, String name, int number);

    @JSBody(
            params = {"map", "name"},
            script = "var number = map.get(name); return number === undefined ? -1 : number;")
    private static native int lookUp(JSObject map, JSObject name);
}
