
// Searches, filters and sorts the table that ItemTable.cs writes.

// More rows than this wait behind "Show all", since laying out thousands would slow every key that is typed.
const ROWS_AT_FIRST = 200;

function plain(text) {
  return text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
}

// A number, text, or null for an empty cell. Words among numbers, such as "no limit", are more than any of them.
function sortKey(cell) {
  const text = (cell.querySelector("button") ?? cell).textContent.trim();
  if (text === "") return null;
  if (cell.matches("th, .text")) return text;
  return /\d/.test(text) ? Number(text.replace(/[,%]/g, "").replace("−", "-")) : Number.MAX_VALUE;
}

function bringToLife(items) {
  const [search, filter, count, more, body, totals] = ["input", "select", "output", ".more", "tbody", "tfoot"]
    .map(selector => items.querySelector(selector));
  const headings = [...items.querySelectorAll("thead th")];
  const byText = new Intl.Collator(undefined, { numeric: true }).compare;
  const entries = [...body.rows].map((row, index) => {
    const { childNodes, dataset } = row.cells[0];
    const words = [...childNodes].map(part => part.textContent).concat(dataset.words ?? []).join(" ");
    return { row, index, words: plain(words), groups: (dataset.groups ?? "").split(" ") };
  });
  let limit = ROWS_AT_FIRST;

  function show() {
    const wanted = plain(search.value).split(/\s+/), group = filter?.value;
    let found = 0;
    for (const { row, words, groups } of entries) {
      const isFound = wanted.every(word => words.includes(word)) && (!group || groups.includes(group));
      row.hidden = !isFound;
      row.classList.toggle("beyond", isFound && ++found > limit);
    }
    const all = `${entries.length.toLocaleString("en-US")} ${items.dataset.noun}`;
    count.value = found < entries.length ? `${found.toLocaleString("en-US")} of ${all}` : all;
    more.hidden = found <= limit;
    more.textContent = `The first ${limit} are shown. Show all`;
    totals.hidden = found < entries.length;
  }

  function sortBy(heading) {
    const direction = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
    headings.forEach(other => other.removeAttribute("aria-sort"));
    heading.setAttribute("aria-sort", direction > 0 ? "ascending" : "descending");
    entries.forEach(entry => entry.key = sortKey(entry.row.cells[heading.cellIndex]));
    entries.sort(({ key: a }, { key: b }) => {
      if (a === null || b === null) return (a === null) - (b === null);
      return direction * (typeof a === "string" ? byText(a, b) : (a > b) - (a < b));
    });
    const sorted = document.createDocumentFragment();
    body.replaceChildren();
    entries.forEach(({ row }) => sorted.append(row));
    show();
    body.append(sorted);
  }

  const open = index => openPanel(index, entries.filter(({ row }) => !row.hidden).map(entry => entry.index));

  search.addEventListener("input", show);
  filter?.addEventListener("change", show);
  more.addEventListener("click", () => { limit = entries.length; show(); });
  for (const heading of headings) {
    heading.addEventListener("click", () => sortBy(heading));
    heading.addEventListener("keydown", event => {
      if (event.key === "Enter" || event.key === " ") { event.preventDefault(); sortBy(heading); }
    });
  }
  body.addEventListener("click", event => open(entries.find(({ row }) => row.contains(event.target)).index));
  document.addEventListener("click", event => {
    if (event.target.dataset.open) open(Number(event.target.dataset.open));
  });
  show();
  items.classList.add("ready");
}

document.querySelectorAll(".items").forEach(bringToLife);

// Paper cannot be clicked open.
addEventListener("beforeprint", () => document.querySelectorAll("details").forEach(details => details.open = true));
