'use strict';
const assert = require('node:assert/strict');
const Module = require('node:module');
const test = require('node:test');

// With stand-ins for VS Code, this checks only what the extension asks of it.
test('starts the command of the setting, and says so if it cannot', async () => {
  const said = [];
  let command = '/opt/vespec/bin/vespec';
  let onChange;
  const standIns = {
    vscode: {
      workspace: { getConfiguration: () => ({ get: () => command }), onDidChangeConfiguration: (listener) => (onChange = listener) },
      window: { showErrorMessage: (message) => said.push(message.split('.')[0]) },
    },
    'vscode-languageclient/node': {
      LanguageClient: class {
        constructor(id, name, server) {
          this.line = [server.command.replaceAll('"', ''), ...server.args].join(' ');
        }
        async start() {
          assert.notEqual(command, 'missing');
          said.push(this.line);
        }
        async stop() {
          said.push('stopped');
        }
      },
    },
  };
  const load = Module._load;
  Module._load = (name, ...rest) => standIns[name] ?? load(name, ...rest);

  await require('../extension').activate({ subscriptions: [] });
  command = 'missing';
  await onChange({ affectsConfiguration: () => true });

  assert.deepEqual(said, ['/opt/vespec/bin/vespec lsp', 'stopped', 'Could not start "missing lsp"']);
});
