// Draws each figure.plot from the numbers that the entries of its legend carry. Plot.cs writes them.

const DAY = 86400000;
const PLOT_HEIGHT = 200;
const MONTH_STEPS = [1, 2, 3, 6, 12, 24, 60, 120, 600];

// A list is a power of ten, and then whole multiples of it.
function readNumbers(text) {
  const [power, ...multiples] = text ? text.split(" ").map(Number) : [];
  return multiples.map(multiple => multiple * 10 ** power);
}

function readTrace(entry) {
  const values = readNumbers(entry.dataset.values);
  const first = Number(entry.dataset.first), width = Number(entry.dataset.width ?? 0);
  const starts = entry.dataset.places ? readNumbers(entry.dataset.places) : values.map((_, index) => first + index * width);
  return { classes: entry.className, shape: entry.classList[1], starts, width, values, floor: readNumbers(entry.dataset.floor) };
}

function extent(numbers) {
  return numbers.reduce(([low, high], number) => [Math.min(low, number), Math.max(high, number)], [numbers[0], numbers[0]]);
}

// Round values that cover a range, at 1, 2, 2.5 or 5 times a power of ten.
function numberTicks(low, high, count) {
  const rough = (high - low) / count, power = 10 ** Math.floor(Math.log10(rough));
  const step = power * [1, 2, 2.5, 5, 10].find(factor => factor * power >= rough);
  const format = new Intl.NumberFormat("en-US", { notation: step >= 100_000 ? "compact" : "standard", maximumSignificantDigits: 10 });
  const ticks = [];
  for (let index = Math.floor(low / step); index <= Math.ceil(high / step); index++) {
    ticks.push({ value: index * step, label: format.format(index * step + 0) });
  }
  return ticks;
}

function dateTicks(low, high, count) {
  const label = (day, parts) => new Date(day * DAY).toLocaleDateString("en-GB", { timeZone: "UTC", ...parts }).replace("Sept", "Sep");
  const monthOf = day => 12 * new Date(day * DAY).getUTCFullYear() + new Date(day * DAY).getUTCMonth();
  const months = monthOf(high) - monthOf(low), ticks = [];
  if (months < 3) {
    for (let day = Math.ceil(low); day <= high; day += Math.ceil((high - low) / count)) {
      ticks.push({ value: day, label: label(day, { day: "numeric", month: "short" }) });
    }
    return ticks;
  }

  const step = MONTH_STEPS.find(candidate => months <= candidate * count) ?? MONTH_STEPS.at(-1);
  for (let month = Math.ceil(monthOf(low) / step) * step; month <= monthOf(high); month += step) {
    const day = Date.UTC(Math.floor(month / 12), month % 12) / DAY;
    ticks.push({ value: day, label: label(day, step < 12 ? { month: "short", year: "numeric" } : { year: "numeric" }) });
  }
  return ticks;
}

// Values that differ only by rounding are shown as constant, and a sliver below zero gets no tick of its own.
function valueRange(traces, isFloating) {
  const [low, high] = extent(traces.flatMap(trace => [...trace.values, ...trace.floor]).concat(isFloating ? [] : [0]));
  const size = Math.max(Math.abs(low), Math.abs(high));
  if (size === 0) return [0, 1];
  if (high - low < size / 1000) return [low - size / 1000, high + size / 1000];
  return [!isFloating && low > -0.02 * high ? 0 : low, high];
}

function outline(trace, x, y, top, bottom) {
  const point = (place, value) => `${x(place).toFixed(1)} ${y(value).toFixed(1)}`;
  const stairs = values => trace.starts.flatMap((start, index) =>
    [point(start, values[index] ?? 0), point(start + trace.width, values[index] ?? 0)]);
  // A single day among years still gets a visible width.
  const span = (left, right) => `M${left} ${top}H${Math.max(right, left + 2)}V${bottom}H${left}Z`;
  switch (trace.shape) {
    case "steps": return `M${stairs(trace.values).join("L")}`;
    case "area": return `M${[...stairs(trace.values), ...stairs(trace.floor).reverse()].join("L")}Z`;
    case "dot": return `M${point(trace.starts[0], trace.values[0])}m-5.5 0a5.5 5.5 0 1 0 11 0a5.5 5.5 0 1 0 -11 0`;
    case "span": return trace.starts.map((start, index) => index % 2 ? "" : span(x(start), x(trace.starts[index + 1]))).join("");
    default: return `M${trace.starts.map((start, index) => point(start + trace.width / 2, trace.values[index])).join("L")}`;
  }
}

function drawPlot(figure) {
  const traces = [...figure.querySelectorAll(".legend li")].map(readTrace);
  const width = figure.clientWidth, across = figure.dataset.across;
  if (traces.length === 0 || width === 0) return;

  const rows = numberTicks(...valueRange(traces, "floating" in figure.dataset), 5);
  const left = 12 + 7 * Math.max(...rows.map(tick => tick.label.length)), right = width - 10;
  const top = 10, bottom = PLOT_HEIGHT - (across ? 38 : 24);
  const [first, end] = extent(traces.flatMap(trace => [trace.starts[0], trace.starts.at(-1) + trace.width]));
  const last = end > first ? end : first + 1;
  const x = place => left + (right - left) * (place - first) / (last - first);
  const lowest = rows[0].value, highest = rows.at(-1).value;
  const y = value => bottom - (bottom - top) * (value - lowest) / (highest - lowest);
  const columns = (across ? numberTicks : dateTicks)(first, last, Math.max(Math.floor((right - left) / 75), 2))
    .filter(tick => tick.value >= first && tick.value <= last);

  const svg = document.createElementNS("http://www.w3.org/2000/svg", "svg");
  const add = (tag, attributes, text = "") => {
    const shape = svg.appendChild(document.createElementNS(svg.namespaceURI, tag));
    Object.entries(attributes).forEach(([name, value]) => shape.setAttribute(name, value));
    shape.textContent = text;
  };
  const addTrace = trace => add("path", { class: trace.classes, d: outline(trace, x, y, top, bottom) });

  traces.filter(trace => trace.shape === "span").forEach(addTrace);
  for (const tick of rows) {
    add("path", { class: tick.value === 0 ? "zero" : "grid", d: `M${left} ${y(tick.value)}H${right}` });
    add("text", { x: left - 6, y: y(tick.value) + 4, "text-anchor": "end" }, tick.label);
  }
  for (const tick of columns) {
    const isAtEdge = x(tick.value) + 3.5 * tick.label.length > width;
    add("path", { class: "zero", d: `M${x(tick.value)} ${bottom}v4` });
    add("text", { x: isAtEdge ? width : x(tick.value), y: bottom + 17, "text-anchor": isAtEdge ? "end" : "middle" }, tick.label);
  }
  if (across) add("text", { x: (left + right) / 2, y: PLOT_HEIGHT - 3, "text-anchor": "middle" }, across);
  traces.filter(trace => trace.shape !== "span").forEach(addTrace);

  svg.setAttribute("viewBox", `0 0 ${width} ${PLOT_HEIGHT}`);
  svg.setAttribute("role", "img");
  svg.setAttribute("aria-label", figure.querySelector("figcaption").textContent);
  figure.querySelector("svg")?.remove();
  figure.append(svg);
}

function drawPlots() {
  document.querySelectorAll(".plot").forEach(drawPlot);
}

drawPlots();
addEventListener("resize", drawPlots);
