// Goes through the pages that a profile adds.
async function explore(seen) {
  await click(labelled("nav a", "Coverage"));
  seen.cards = texts(".cards b");
  seen.boldElements = all("td b").length;
  await click(labelled("td a", "played.inf"));
  seen.missed = texts(".source .missed code");
  seen.partial = texts(".source .partial .line");
  seen.remarks = texts(".source em");

  await click(labelled("nav a", "Profile"));
  seen.flames = texts(".flames span");
  await click(labelled(".flames div", "LiveShelved"));
  seen.widened = labelled(".flames div", "LiveShelved").clientWidth > 0.99 * document.querySelector(".flames").clientWidth;

  await click(labelled("nav a", "Calls"));
  seen.calls = texts(".graph a text");
  seen.widths = all(".graph path").map((edge) => Number.parseFloat(edge.style.strokeWidth) || 0);
}
