// @ts-check
'use strict';

const assert = require('node:assert/strict');
const { test } = require('node:test');
const { executable } = require('../server');

test('a POSIX system starts the command without a shell', () => {
  assert.deepEqual(executable('my tools/refal', 'linux'), { command: 'my tools/refal', args: ['lsp'], options: {} });
});

test("the shell of Windows gets none of the user's text to parse, and stays out of the workspace", () => {
  const { command, options } = executable('"C:\\R & D\\100%\\refal"', 'win32');
  assert.equal(command, '"%REFAL_COMMAND%"');
  assert.equal(options.shell, true);
  assert.equal(options.env?.REFAL_COMMAND, 'C:\\R & D\\100%\\refal');
  assert.equal(options.env?.NoDefaultCurrentDirectoryInExePath, '1');
});
