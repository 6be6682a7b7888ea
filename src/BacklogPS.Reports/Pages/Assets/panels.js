
// Unpacks a row's panel, which Panels.cs packed, and shows it in the dialog.
// An open panel is one step of the browser's history, so Back closes it and Forward opens it again.

const dialog = document.querySelector("dialog");
const packs = document.querySelectorAll("script[type='application/gzip']");

// Set by whatever opens a panel: gives the control that gets the focus once a row's panel closes.
let returnPointOf = () => null;
let shownRow, isGoingBack = false, wasPressedInside = false;

async function unpack(row) {
  const perPack = Number(dialog.dataset.perPack);
  const bytes = Uint8Array.from(atob(packs[Math.floor(row / perPack)].textContent), sign => sign.charCodeAt(0));
  const text = await new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).text();
  return text.split("\0")[row % perPack];
}

// Previous and Next go through the given rows.
function openPanel(row, rows) {
  history[history.state?.rows ? "replaceState" : "pushState"]({ row, rows }, "");
  followHistory();
}

async function followHistory() {
  isGoingBack = false;
  if (!history.state?.rows) return dialog.close();

  const { row, rows } = history.state, panel = await unpack(row);
  if (history.state?.row !== row) return;

  shownRow = row;
  dialog.querySelector("article").innerHTML = panel;
  for (const button of dialog.querySelectorAll("[data-move]")) {
    const neighbour = rows.includes(row) ? rows[rows.indexOf(row) + Number(button.dataset.move)] : undefined;

    // A button that is really disabled would drop the focus.
    button.setAttribute("aria-disabled", neighbour === undefined);
    button.onclick = () => neighbour !== undefined && openPanel(neighbour, rows);
  }
  if (!dialog.open) dialog.showModal();
  dialog.scrollTop = 0;
  dialog.querySelectorAll(".plot").forEach(drawPlot);
}

// Going back takes a moment, and a second request meanwhile would leave the page.
function closePanel() {
  if (history.state?.rows && !isGoingBack) {
    isGoingBack = true;
    history.back();
  }
}

// The second half of the double click that opened a panel lands on it, and must not work it.
function ignoreStrayClick(event) {
  if (event.detail > 1 && !wasPressedInside) {
    event.preventDefault();
    event.stopPropagation();
  }
}

if (dialog) {
  addEventListener("mousedown", event => { if (event.detail === 1) wasPressedInside = dialog.contains(event.target); }, true);
  dialog.addEventListener("mousedown", ignoreStrayClick, true);
  dialog.addEventListener("click", ignoreStrayClick, true);

  // A click that lands on the dialog itself was on its backdrop.
  dialog.addEventListener("click", event => { if (event.target === dialog || event.target.matches(".close")) closePanel(); });
  dialog.addEventListener("cancel", event => { event.preventDefault(); closePanel(); });
  dialog.addEventListener("close", () => { closePanel(); returnPointOf(shownRow)?.focus(); });
  addEventListener("popstate", followHistory);
  addEventListener("pageshow", followHistory);
}
