-- Edits doors.vespec as a user would, and writes what Neovim shows to session.txt.
local seen = {}

local function await(what, test)
  assert(vim.wait(120000, test, 20), "timed out waiting for " .. what)
end

local function ask(method, more)
  local params = vim.tbl_extend("force", vim.lsp.util.make_position_params(), more or {})
  return select(2, next(assert(vim.lsp.buf_request_sync(0, method, params, 120000)))).result
end

local function session()
  vim.cmd("edit doors.vespec")
  await("the error", function() return #vim.diagnostic.get(0) > 0 end)
  local fault = vim.diagnostic.get(0)[1]
  table.insert(seen, vim.fn.getline(fault.lnum + 1):sub(fault.col + 1, fault.end_col) .. ": " .. fault.message)

  vim.api.nvim_win_set_cursor(0, { fault.lnum + 1, fault.col })
  local fixes = ask("textDocument/codeAction", { range = vim.lsp.util.make_range_params().range, context = { diagnostics = {} } })
  vim.lsp.util.apply_workspace_edit(fixes[1].edit, "utf-16")
  await("the error to go", function() return #vim.diagnostic.get(0) == 0 end)

  vim.api.nvim_win_set_cursor(0, { fault.lnum + 1, fault.col + 3 })
  table.insert(seen, ask("textDocument/completion").items[1].detail)
  table.insert(seen, ask("textDocument/hover").contents.value:match("Port: [^\n]*"))
  vim.lsp.util.apply_workspace_edit(ask("textDocument/rename", { newName = "Tempo" }), "utf-16")
  table.insert(seen, vim.fn.getline(fault.lnum + 1))
end

-- Neovim ends with status 0 after an error in a script, so the error goes into the file too.
local fine, failure = pcall(session)
table.insert(seen, fine and "done" or failure)
vim.fn.writefile(vim.split(table.concat(seen, "\n"), "\n"), "session.txt")
vim.cmd("qall!")
