import * as api from "./fibsearch.js";

export * from "./fibsearch.js";
export default api;
