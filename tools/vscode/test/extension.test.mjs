import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { isInformHeader } from "../src/headers.mjs";

const manifest = JSON.parse(readFileSync("package.json", "utf8"));

test("Inform's headers are told from C's", () => {
  assert.ok(isInformHeader("parser.h", readFileSync("/usr/share/inform6/library/parser.h", "latin1")));
  for (const opening of ["\nSystem_file;", "[ Helper; ];", "#Ifndef MINE;"]) {
    assert.ok(isInformHeader("mine.h", opening), opening);
  }
  for (const opening of ["/* C */", "#ifndef MINE_H\nint f();", "class A;", "[[nodiscard]] int f();", ""]) {
    assert.ok(!isInformHeader("mine.h", opening), opening);
  }
  assert.ok(!isInformHeader("mine.c", "! a comment"));
});

test("a project cannot choose the program that is run", () => {
  assert.equal(manifest.contributes.configuration.properties["i6.server"].scope, "machine");
});

test("the package holds every file that the manifest names, and no dependencies", () => {
  const archive = readFileSync("out/i6.vsix", "latin1");
  const { languages, grammars } = manifest.contributes;
  for (const path of [manifest.main, languages[0].configuration, grammars[0].path]) {
    assert.ok(archive.includes(`extension/${path.slice("./".length)}`), path);
  }
  assert.ok(!archive.includes("extension/node_modules"));
});
