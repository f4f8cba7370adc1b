// @ts-check
'use strict';

/**
 * How to start the language server.
 *
 * @param {string} command
 * @param {NodeJS.Platform} platform
 * @returns {{command: string, args: string[], options: {shell?: boolean, env?: NodeJS.ProcessEnv}}}
 */
function executable(command, platform) {
  const args = ['lsp'];
  if (platform !== 'win32') {
    return { command, args, options: {} };
  }
  // Only the shell starts a batch file. It takes a variable's value as it is, and must not look in the workspace.
  const env = { ...process.env, REFAL_COMMAND: command.replaceAll('"', ''), NoDefaultCurrentDirectoryInExePath: '1' };
  return { command: '"%REFAL_COMMAND%"', args, options: { shell: true, env } };
}

module.exports = { executable };
