
// Unpacks a row's panel, which Panels.cs packed, and shows it in the dialog.

const dialog = document.querySelector("dialog");
const packs = document.querySelectorAll("script[type='application/gzip']");

async function unpack(row) {
  const perPack = Number(dialog.dataset.perPack);
  const bytes = Uint8Array.from(atob(packs[Math.floor(row / perPack)].textContent), sign => sign.charCodeAt(0));
  const text = await new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).text();
  return text.split("\0")[row % perPack];
}

// Previous and Next go through the given rows.
async function openPanel(row, rows) {
  dialog.querySelector("article").innerHTML = await unpack(row);
  for (const button of dialog.querySelectorAll("[data-move]")) {
    const neighbour = rows.includes(row) ? rows[rows.indexOf(row) + Number(button.dataset.move)] : undefined;
    button.disabled = neighbour === undefined;
    button.onclick = () => openPanel(neighbour, rows);
  }
  if (!dialog.open) dialog.showModal();
  dialog.scrollTop = 0;
  dialog.querySelectorAll(".plot").forEach(drawPlot);
}

// A click that lands on the dialog itself was on its backdrop.
dialog?.addEventListener("click", event => {
  if (event.target === dialog || event.target.matches(".close")) dialog.close();
});
