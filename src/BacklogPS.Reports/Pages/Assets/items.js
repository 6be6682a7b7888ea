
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
    const words = [...childNodes, ...row.querySelectorAll(".tag")].map(part => part.textContent).concat(dataset.words ?? []).join(" ");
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

  // Names start from A, and figures from the largest.
  function sortBy(heading) {
    const isText = entries[0].row.cells[heading.cellIndex].matches("th, .text");
    const direction = { ascending: -1, descending: 1 }[heading.getAttribute("aria-sort")] ?? (isText ? 1 : -1);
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

  // The focus goes back to the row that was read last if the table opened the panel, and otherwise to the link that did.
  function open(index, link) {
    const buttonOf = row => entries.find(entry => entry.index === row).row.querySelector("button");
    returnPointOf = row => link ?? [buttonOf(row), buttonOf(index)].find(button => button.checkVisibility());
    openPanel(index, entries.filter(({ row }) => !row.hidden).map(entry => entry.index));
  }

  function showAll() {
    const next = body.querySelector(".beyond button");
    limit = entries.length;
    show();
    next.focus();
  }

  // The browser scrolls whatever gets the focus into view, and must know what the headings, the totals and the names cover.
  function reserveEdges() {
    const [top, bottom, left] = [headings[0].offsetHeight, totals.offsetHeight, headings[0].offsetWidth];
    items.querySelector(".wide").style.cssText = `--top: ${top}px; --bottom: ${bottom}px; --left: ${left}px`;
  }

  search.addEventListener("input", show);
  filter?.addEventListener("change", show);
  more.addEventListener("click", showAll);
  // Left to itself, a browser does not scroll sideways for a heading that lies under the names.
  headings[0].parentElement.addEventListener("focusin", ({ target }) => {
    if (target.matches(":focus-visible")) target.scrollIntoView({ block: "nearest", inline: "nearest" });
  });
  new ResizeObserver(reserveEdges).observe(items.querySelector("table"));

  // After Back and Forward the browser puts the search and the filter back as they were, and raises no event for that.
  for (const moment of ["pageshow", "popstate"]) addEventListener(moment, () => setTimeout(show));
  for (const heading of headings) {
    heading.addEventListener("click", () => sortBy(heading));
    heading.addEventListener("keydown", event => {
      if (event.key === "Enter" || event.key === " ") { event.preventDefault(); sortBy(heading); }
    });
  }

  // The second half of a double click opens nothing: it may have come through a panel that the first half closed.
  body.addEventListener("click", event => {
    if (event.detail < 2) open(entries.find(({ row }) => row.contains(event.target)).index);
  });
  document.addEventListener("click", event => {
    if (event.detail < 2 && event.target.dataset.open) open(Number(event.target.dataset.open), event.target);
  });
  show();
  items.classList.add("ready");
}

document.querySelectorAll(".items").forEach(bringToLife);
