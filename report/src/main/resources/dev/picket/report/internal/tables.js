// Sorts a table by the column whose heading is pressed.
document.addEventListener("click", ({ target }) => {
  const heading = target instanceof Element ? target.closest("th button")?.closest("th") : null;
  const table = heading?.closest("table");
  if (!heading || !table) return;
  const sign = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
  /** @param {HTMLTableRowElement} row */
  const text = (row) => row.cells[heading.cellIndex].textContent;
  /** @param {string} a @param {string} b */
  const compare = (a, b) =>
    heading.classList.contains("number") ? parseFloat(a) - parseFloat(b) : a.localeCompare(b, undefined, { numeric: true });
  table.tBodies[0].append(...[...table.tBodies[0].rows].sort((a, b) => sign * compare(text(a), text(b))));
  table.querySelectorAll("th").forEach((other) => other.removeAttribute("aria-sort"));
  heading.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
});
