-- Starts `refal lsp` for Refal files. It needs Neovim 0.7 or later, and no plugin.
-- Set vim.g.refal_command if refal is not on the PATH.

for pattern, filetype in pairs({
  ['*.ref,*.refi,*.REF'] = 'refal5',
  ['*.rf,*.rfi,*.RF,*.RFI'] = 'refalplus',
  ['*.sref,*.srefi'] = 'simplerefal',
}) do
  vim.api.nvim_create_autocmd({ 'BufRead', 'BufNewFile' }, { pattern = pattern, command = 'set filetype=' .. filetype })
end

local launcher = vim.fn.has('win32') == 1 and 'refal.cmd' or 'refal'

---@type integer|nil
local client

vim.api.nvim_create_autocmd('FileType', {
  pattern = { 'refal5', 'refalplus', 'simplerefal' },
  callback = function()
    local config = { name = 'refal', cmd = { vim.g.refal_command or launcher, 'lsp' }, root_dir = vim.fn.getcwd() }
    if vim.lsp.start then
      vim.lsp.start(config)
    else
      client = client or vim.lsp.start_client(config)
      vim.lsp.buf_attach_client(0, client)
    end
    vim.bo.omnifunc = 'v:lua.vim.lsp.omnifunc'
  end,
})
