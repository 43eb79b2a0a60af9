// Runs in the page. Types that many edits into a field, and gives the milliseconds until each is drawn and laid out.
async function edit(name, texts, count) {
  const field = document.querySelector(`[name=${name}]`);
  const times = [];
  for (let i = 0; i < count; i++) {
    await new Promise(requestAnimationFrame);
    await new Promise(resolve => setTimeout(resolve));
    const start = performance.now();
    field.value = texts(i);
    field.dispatchEvent(new Event("input", { bubbles: true }));
    document.body.getBoundingClientRect();
    times.push(performance.now() - start);
  }
  times.sort((p, q) => p - q);
  const rows = document.querySelector("#slider").max;
  return `${rows} rows: median ${times[count >> 1].toFixed(1)} ms, worst ${times.at(-1).toFixed(1)} ms`;
}
