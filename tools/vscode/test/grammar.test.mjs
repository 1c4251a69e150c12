import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { test } from "node:test";
import oniguruma from "vscode-oniguruma";
import textmate from "vscode-textmate";

// These are the libraries with which VS Code itself reads a grammar.
await oniguruma.loadWASM(readFileSync(createRequire(import.meta.url).resolve("vscode-oniguruma/release/onig.wasm")));
const grammar = await new textmate.Registry({
  onigLib: Promise.resolve(oniguruma),
  loadGrammar: async () => JSON.parse(readFileSync("syntaxes/inform6.tmLanguage.json", "utf8")),
}).loadGrammar("source.inform6");

function colour(source) {
  let state = textmate.INITIAL;
  const scopes = new Map();
  for (const line of source.split(/\r?\n/)) {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    tokens.forEach((token) => scopes.set(line.slice(token.startIndex, token.endIndex).trim(), token.scopes.at(-1)));
    state = ruleStack;
  }
  return { scopes, depth: state.depth };
}

test("each kind of word has its scope", () => {
  const { scopes, depth } = colour(`!% -v3
Class Room has light; ! a note
Room hall "It's ~big~! Very
  big." with name 'o^clock' '"' ''', before [ count; Take: <<Drop noun>>; ];
[ Main depth; #Ifdef X; @add $1F 2 -> sp; #Endif; if (random(2) in ##Look) print 1; ];
Verb 'hop' * held -> Jump;`);
  const expected = {
    "!% -v3": "comment.line.options",
    "! a note": "comment.line.exclamation",
    Class: "storage.type",
    Room: "entity.name.type",
    with: "keyword.other.segment",
    "! Very": "string.quoted.double",
    "~": "constant.character.escape",
    "'o^clock'": "string.quoted.single",
    "'\"'": "string.quoted.single",
    "'''": "string.quoted.single",
    count: "variable.parameter",
    Drop: "entity.name.tag.action",
    Main: "entity.name.function",
    depth: "variable.parameter",
    "#Ifdef": "keyword.control.directive",
    "@add": "support.function.opcode",
    $1F: "constant.numeric",
    if: "keyword.control",
    random: "support.function",
    in: "keyword.operator.word",
    "##Look": "entity.name.tag.action",
    held: "support.type.token",
    Jump: "entity.name.tag.action",
  };
  for (const [text, scope] of Object.entries(expected)) {
    assert.equal(scopes.get(text), `${scope}.inform6`, text);
  }
  assert.equal(depth, 1);
});

for (const file of [
  "../../docs/examples/lighthouse.inf",
  "/usr/share/inform6/library/parser.h",
  "/usr/share/inform6/library/grammar.h",
]) {
  test(`nothing is left open at the end of ${file}`, () => {
    const { scopes, depth } = colour(`${readFileSync(file, "latin1")}\n[ Last; ];`);
    assert.equal(scopes.get("Last"), "entity.name.function.inform6");
    assert.equal(depth, 1);
  });
}
