// Acts as a reader of the report would. It runs explore(), and leaves what that saw in the page for ReportTest.
const settle = () => new Promise((resolve) => setTimeout(resolve, 50));
const all = (selector) => [...document.querySelectorAll(selector)];
const texts = (selector) => all(selector).map((node) => node.textContent);
const click = (node) => { node.dispatchEvent(new MouseEvent("click", { bubbles: true })); return settle(); };
const labelled = (selector, text) => all(selector).find((node) => node.textContent.includes(text));
const type = (box, text) => { box.value = text; box.dispatchEvent(new Event("input")); };

(async () => {
  const seen = { errors: [] };
  addEventListener("error", (event) => seen.errors.push(event.message));
  await explore(seen).catch((failure) => seen.errors.push(failure.stack));
  document.body.replaceChildren("SEEN " + encodeURIComponent(JSON.stringify(seen)) + " END");
})();
