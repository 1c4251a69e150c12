import { homedir } from "node:os";
import { platform } from "node:process";
import { commands, languages, Range, window, workspace } from "vscode";
import { LanguageClient } from "vscode-languageclient/node";
import { isInformHeader } from "./headers.mjs";

const LANGUAGE = "inform6";
const LINES_TO_SNIFF = 20;

/** @type {LanguageClient | undefined} */
let client;

/** @param {import("vscode").ExtensionContext} context */
export async function activate(context) {
  context.subscriptions.push(
    commands.registerCommand("i6.restart", restart),
    workspace.onDidOpenTextDocument(adopt),
    workspace.onDidChangeConfiguration((change) => change.affectsConfiguration("i6.server") && restart()),
  );
  workspace.textDocuments.forEach(adopt);
  await restart();
}

export async function deactivate() {
  if (client?.isRunning()) {
    await client.stop();
  }
}

/**
 * Claiming every ".h" would take C's files from it.
 * @param {import("vscode").TextDocument} document
 */
function adopt(document) {
  const opening = document.getText(new Range(0, 0, LINES_TO_SNIFF, 0));
  if (["c", "cpp"].includes(document.languageId) && isInformHeader(document.fileName, opening)) {
    languages.setTextDocumentLanguage(document, LANGUAGE);
  }
}

async function restart() {
  await deactivate();
  const path = workspace.getConfiguration("i6").get("server", "") || "i6-lsp";
  // Windows runs a .cmd file only through its shell, which would look in the working folder before the PATH.
  const shell = platform === "win32";
  const options = { shell, cwd: homedir() };
  client = new LanguageClient(
    "i6",
    "Inform 6",
    { command: shell ? `"${path}"` : path, options },
    {
      documentSelector: [
        { language: LANGUAGE, scheme: "file" },
        { language: LANGUAGE, scheme: "untitled" },
      ],
      initializationOptions: () => workspace.getConfiguration("i6"),
      synchronize: { configurationSection: "i6" },
    },
  );
  try {
    await client.start();
  } catch {
    window.showErrorMessage(`Cannot start "${path}": install i6, or give the path of i6-lsp in the setting i6.server.`);
  }
}
