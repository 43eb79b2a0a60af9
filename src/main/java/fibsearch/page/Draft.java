package fibsearch.page;

import org.teavm.jso.JSBody;
import org.teavm.jso.dom.html.HTMLElement;

/** Keeps what is typed into fields, by their ids, for as long as the tab lives. It is too long for the URL. */
final class Draft {
    private Draft() {}

    /** Puts back what the fields inside an element held, and keeps every later change. */
    @JSBody(
            params = "area",
            script =
                    "var kept = window.draft; try { kept = kept || JSON.parse(sessionStorage['fibsearch.draft']); } catch (none) {}"
                            + "kept = window.draft = kept || {};"
                            + "var fields = area.querySelectorAll('textarea, input:not([type=file])');"
                            + "function state(field) { return field.type === 'radio' ? 'checked' : 'value'; }"
                            + "fields.forEach(function (field) { if (field.id in kept) field[state(field)] = kept[field.id]; });"
                            + "area.oninput = function () { fields.forEach(function (field) { kept[field.id] = field[state(field)]; });"
                            + " try { sessionStorage['fibsearch.draft'] = JSON.stringify(kept); } catch (denied) {} };")
    static native void keep(HTMLElement area);
}
