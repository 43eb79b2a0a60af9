// Runs in a page that frames the site. Does the main job, and gives what a user would see as lines of text.
async function mainJob(frame) {
  const page = frame.contentDocument;
  const find = selector => page.querySelector(selector);
  const seen = [];
  const record = async () => {
    while (find("#proof").getAttribute("aria-busy") !== "false") await new Promise(resolve => setTimeout(resolve, 20));
    const typeset = find("#reading math").getBoundingClientRect().width > 0;
    const drawn = frame.contentWindow.Chart.getChart("chart").width > 0;
    seen.push(`${find("[name=f]").value}: ${find("#answer").textContent}, ${find("#proof").className}, ${typeset}, ${drawn}`);
    seen.push(...[...find("#trace").rows].map(row => [...row.cells].map(cell => cell.textContent).join()));
  };
  await record();
  find("[name=f]").value = "x² − sin 2x";
  find("[name=f]").dispatchEvent(new Event("input"));
  await record();
  for (const example of page.querySelectorAll("#examples button")) {
    example.click();
    await record();
  }
  return seen.join("\n");
}
