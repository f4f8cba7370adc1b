// @ts-check
'use strict';

const vscode = require('vscode');
const { LanguageClient } = require('vscode-languageclient/node');
const { executable } = require('./server');

const LANGUAGES = ['refal5', 'refal-plus', 'simple-refal'];

/** @type {LanguageClient | undefined} */
let client;

/** @returns {Promise<void>} */
async function start() {
  const settings = vscode.workspace.getConfiguration('refal');
  const command = settings.get('command', 'refal');
  client = new LanguageClient(
    'refal',
    'Refal',
    executable(command, process.platform),
    {
      documentSelector: LANGUAGES.flatMap((language) =>
        ['file', 'untitled'].map((scheme) => ({ language, scheme })),
      ),
      initializationOptions: settings,
      synchronize: { configurationSection: 'refal' },
    },
  );
  try {
    await client.start();
  } catch {
    client = undefined;
    vscode.window.showErrorMessage(
      `Cannot start "${command} lsp". Put refal on the PATH, or name it in the setting refal.command.`,
    );
  }
}

/** @returns {Promise<void>} */
async function deactivate() {
  await client?.stop();
  client = undefined;
}

/**
 * @param {vscode.ExtensionContext} context
 * @returns {Promise<void>}
 */
async function activate(context) {
  context.subscriptions.push(
    vscode.workspace.onDidChangeConfiguration(async (change) => {
      if (change.affectsConfiguration('refal.command')) {
        await deactivate();
        await start();
      }
    }),
  );
  await start();
}

module.exports = { activate, deactivate };
