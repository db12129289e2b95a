import { Signal } from "../signal";

/** Whether the page is in presenter mode. Styles follow it by the root's attribute data-presenting. */
export const presenting = new Signal(false);

presenting.subscribe(() => document.documentElement.toggleAttribute("data-presenting", presenting.value));
