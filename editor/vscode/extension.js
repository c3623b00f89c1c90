'use strict';
const vscode = require('vscode');
const { LanguageClient } = require('vscode-languageclient/node');

let client;

/** On Windows the command is a batch file, which only a shell can start. */
function serverFor(command, platform) {
  return platform === 'win32'
    ? { command: `"${command}"`, args: ['lsp'], options: { shell: true } }
    : { command, args: ['lsp'] };
}

async function start() {
  const command = vscode.workspace.getConfiguration('vespec').get('command');
  const documentSelector = ['file', 'untitled'].map((scheme) => ({ scheme, language: 'vespec' }));
  const starting = new LanguageClient('vespec', 'VeSpec', serverFor(command, process.platform), { documentSelector });
  try {
    await starting.start();
    client = starting;
  } catch (error) {
    vscode.window.showErrorMessage(`Could not start "${command} lsp". Give its full path in the setting vespec.command. ${error}`);
  }
}

async function deactivate() {
  const running = client;
  client = undefined;
  await running?.stop();
}

async function activate(context) {
  context.subscriptions.push(
    vscode.workspace.onDidChangeConfiguration(async (change) => {
      if (change.affectsConfiguration('vespec.command')) {
        await deactivate();
        await start();
      }
    }),
  );
  await start();
}

module.exports = { activate, deactivate };
