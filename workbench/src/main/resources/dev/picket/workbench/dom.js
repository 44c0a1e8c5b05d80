// Builds elements. A string is always set as text; only markup() takes HTML, and only the server's own.

/** @typedef {Node | string | false | undefined} Child */

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag @param {Partial<HTMLElementTagNameMap[Tag]>} properties @param {(Child | Child[])[]} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function el(tag, properties = {}, ...children) {
  const element = document.createElement(tag);
  Object.assign(element, properties);
  element.append(...present(children));
  return element;
}

/** @param {(Child | Child[])[]} children */
const present = (children) => children.flat().flatMap((child) => (child ? [child] : []));

/** @param {string} html */
export const markup = (html) => el("div", { innerHTML: html });

/** @param {string} id */
export const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/** @param {string} label @param {() => unknown} onclick @param {Partial<HTMLButtonElement>} more */
export const button = (label, onclick, more = {}) => el("button", { type: "button", onclick, ...more }, label);

/** @param {(Child | Child[])[]} children */
export const row = (...children) => el("div", { className: "row" }, ...children);

/** Replaces an element's content, and keeps the keyboard's place its selection, and any half-typed text.
 * @param {HTMLElement} parent @param {(Child | Child[])[]} children */
export function fill(parent, ...children) {
  const before = document.activeElement;
  const hadFocus = before instanceof HTMLElement && parent.contains(before);
  const typed = before instanceof HTMLInputElement && before.value !== before.defaultValue && before.type === "text" ? before.value : null;
  const selection =
    before instanceof HTMLInputElement && before.type === "text"
      ? {
          start: before.selectionStart,
          end: before.selectionEnd,
          isWhole: before.selectionStart === 0 && before.selectionEnd === before.value.length,
        }
      : null;
  if (hadFocus) before.onchange = null;
  parent.replaceChildren(...present(children));
  if (!hadFocus) return;
  const controls = [...parent.querySelectorAll("button, input, select")];
  const after = controls.find((each) => (before.id ? each.id === before.id : each.textContent === before.textContent)) ?? controls[0];
  if (after instanceof HTMLElement) after.focus();
  if (after instanceof HTMLInputElement && after.id === before.id && typed !== null && typed !== after.value) {
    after.value = typed;
    after.onblur = () => after.dispatchEvent(new Event("change"));
  }
  if (after instanceof HTMLInputElement && after.id === before.id && selection)
    after.setSelectionRange(selection.start, selection.isWhole ? after.value.length : selection.end);
}

/** Asks a question that must be answered before anything else, and returns the place of the answer, or -1 for none.
 * @param {string} question @param {string[]} answers @returns {Promise<number>} */
export function ask(question, answers) {
  return new Promise((resolve) => {
    const dialog = el("dialog", { ariaLabel: question }, el("p", {}, question));
    dialog.append(
      row(
        answers.map((answer, index) => button(answer, () => dialog.close(String(index)))),
        button("Cancel", () => dialog.close()),
      ),
    );
    dialog.onclose = () => {
      dialog.remove();
      resolve(dialog.returnValue ? Number(dialog.returnValue) : -1);
    };
    document.body.append(dialog);
    dialog.showModal();
    // Someone who is typing ahead must not answer by accident.
    dialog.tabIndex = -1;
    dialog.focus();
  });
}
