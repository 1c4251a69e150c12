-- Edits the open game through Neovim's own commands, and prints what happens for NeovimTest to check.
local PATIENCE = 60000

local function say(what, text)
  io.stdout:write(what, ": ", tostring(text), "\n")
end

local function await(what, condition)
  assert(vim.wait(PATIENCE, condition, 20), "timed out waiting for " .. what)
end

local function ask(method, params)
  local _, reply = next(assert(vim.lsp.buf_request_sync(0, method, params, PATIENCE)))
  return assert(reply.result, vim.inspect(reply))
end

local function errors()
  return vim.diagnostic.get(0, { severity = vim.diagnostic.severity.ERROR })
end

local function edit()
  await("the server", vim.lsp.buf.server_ready)
  local client = vim.lsp.get_active_clients()[1]

  vim.fn.append("$", '[ Probe; print "crème brûlée", (name) oevn; ];')
  await("an error", function() return #errors() > 0 end)
  local problem = errors()[1]
  say("diagnostic", vim.fn.getline(problem.lnum + 1):sub(problem.col + 1, problem.end_col) .. " " .. problem.code)

  vim.fn.cursor(problem.lnum + 1, problem.col + 1)
  local selection = vim.lsp.util.make_range_params()
  selection.context = { diagnostics = {} }
  vim.lsp.util.apply_workspace_edit(ask("textDocument/codeAction", selection)[1].edit, client.offset_encoding)
  await("the error to go", function() return #errors() == 0 end)
  say("fixed", vim.fn.getline("$"))

  vim.fn.cursor(problem.lnum + 1, problem.col + 1)
  vim.lsp.buf.definition()
  await("the jump", function() return vim.fn.line(".") ~= vim.fn.line("$") end)
  local declaration = vim.fn.line(".")
  say("definition", vim.fn.getline(declaration))
  say("hover", ask("textDocument/hover", vim.lsp.util.make_position_params()).contents.value:find("bakehouse") ~= nil)

  vim.fn.search("^Class R\\zsoom", "w")
  local class = ask("textDocument/prepareTypeHierarchy", vim.lsp.util.make_position_params())[1]
  say("member", ask("typeHierarchy/subtypes", { item = class })[1].name)

  vim.fn.search("hasnt k\\zsneaded")
  say("completion", ask("textDocument/completion", vim.lsp.util.make_position_params()).items[1].label)

  vim.fn.cursor(problem.lnum + 1, problem.col + 1)
  vim.lsp.buf.rename("kiln")
  await("the rename", function() return vim.fn.getline("$"):find("kiln") ~= nil end)
  say("renamed", vim.fn.getline("$"))
  say("renamed", vim.fn.getline(declaration))

  local status
  client.config.on_exit = function(code) status = code end
  client.stop()
  await("the server to exit", function() return status ~= nil end)
  say("exit", status)
end

local succeeded, failure = pcall(edit)
if not succeeded then
  say("failed", failure)
end
vim.cmd("qall!")
