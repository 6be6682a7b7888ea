
const body = document.querySelector(".sortable tbody");
const headings = [...document.querySelectorAll(".sortable thead th")];
const byText = new Intl.Collator(undefined, { numeric: true }).compare;

headings.forEach((heading, column) => heading.addEventListener("click", () => {
  const direction = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
  headings.forEach(other => other.removeAttribute("aria-sort"));
  heading.setAttribute("aria-sort", direction > 0 ? "ascending" : "descending");

  const keyOf = cell => "value" in cell.dataset ? Number(cell.dataset.value) : cell.textContent;
  const rows = [...body.rows].map(row => ({ row, key: keyOf(row.cells[column]) }));
  rows.sort((a, b) => direction * (typeof a.key === "string" ? byText(a.key, b.key) : (a.key > b.key) - (a.key < b.key)));
  const sorted = document.createDocumentFragment();
  body.replaceChildren();
  rows.forEach(({ row }) => sorted.append(row));
  body.append(sorted);
}));

// Paper cannot be clicked open.
addEventListener("beforeprint", () => document.querySelectorAll("details").forEach(details => details.open = true));
