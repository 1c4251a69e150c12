// Goes through the pages that every report has.
async function explore(seen) {
  seen.headings = [];
  for (const title of texts("nav a")) {
    await click(labelled("nav a", title));
    seen.headings.push(...texts("h1"));
  }
  type(document.querySelector("main input"), "routine shelf");
  await click(labelled("th button", "Name"));
  seen.filteredAndSorted = texts("tbody a");

  type(document.getElementById("search"), "liveout");
  await click(document.querySelector("#results a"));
  seen.found = texts("h1");
  seen.graph = texts(".graph a text");
  await click(labelled(".graph .node", "LiveInner").querySelector(".toggle"));
  seen.foldedGraph = texts(".graph a text");

  await click(labelled("nav a", "Objects"));
  seen.objects = texts(".graph a text");
  seen.boldElements = all("main b").length;
  await click(labelled("nav a", "Size"));
  seen.treemap = all(".treemap div").map((tile) => tile.title.split("\n")[0]);

  seen.cutLabels = all(".treemap span").filter((label) => label.scrollWidth > label.parentNode.clientWidth).map((label) => label.textContent);
  await click(all(".treemap div").find((tile) => tile.title.startsWith("zoo.inf")));
  seen.trail = texts("main .controls button");

  await click(labelled("nav a", "Calls"));
  seen.calls = texts(".graph a text");
  const frame = document.querySelector(".graph");
  seen.callsClipped = frame.scrollWidth > frame.clientWidth || frame.scrollHeight > frame.clientHeight;
  await click(labelled("main label", "veneer").querySelector("input"));
  seen.callsWithVeneer = texts(".graph a text");
}
