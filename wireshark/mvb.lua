-- A Wireshark dissector for the MVB frames that vespec records (link type USER0): a byte of flags, then the frame's
-- data without check octets. Copy it into Wireshark's personal plugins folder, or run: tshark -X lua_script:mvb.lua

local mvb = Proto("mvb", "Multifunction Vehicle Bus")

local LAST_PORT_FCODE = 4
local MESSAGE_DATA = 12
local DEVICE_STATUS = 15
local TO_DEVICE = { [8] = true, [MESSAGE_DATA] = true, [14] = true, [DEVICE_STATUS] = true }
local REPLY_BYTES = { [0] = 2, 4, 8, 16, 32, [8] = 2, [9] = 2, [12] = 32, [13] = 2, [14] = 2, [15] = 2 }
local FCODES = {
  [0] = "process data, 2 bytes", "process data, 4 bytes", "process data, 8 bytes", "process data, 16 bytes",
  "process data, 32 bytes", "reserved", "reserved", "reserved", "mastership transfer", "general event", "reserved",
  "reserved", "message data", "group event", "single event", "device status",
}

-- Two master frames and the reply time-out, in nanoseconds. Later, a reply may as well answer a poll that was missed.
local FRESH = 86700

-- No frame is this short, so two that start closer on the two lines are one.
local SKEW = 10000

-- vespec states here by how much a recording's times may be off.
local interface_description = Field.new("frame.interface_description")

local fields = {
  slave = ProtoField.bool("mvb.slave", "Frame", 8, { "slave", "master" }, 0x20),
  line_b = ProtoField.bool("mvb.line_b", "Line", 8, { "B", "A" }, 0x10),
  after_loss = ProtoField.bool("mvb.after_loss", "Frames were lost before this one", 8, nil, 0x02),
  damaged = ProtoField.bool("mvb.damaged", "Damaged", 8, nil, 0x01),
  fcode = ProtoField.uint8("mvb.fcode", "F-code", base.DEC, FCODES),
  address = ProtoField.uint16("mvb.address", "Address", base.HEX),
  port = ProtoField.uint16("mvb.port", "Port", base.HEX),
  device = ProtoField.uint16("mvb.device", "Device", base.HEX),
  poll = ProtoField.framenum("mvb.poll", "Poll in frame", base.NONE, frametype.REQUEST),
  reply = ProtoField.framenum("mvb.reply", "Reply in frame", base.NONE, frametype.RESPONSE),
  delay = ProtoField.uint32("mvb.delay_ns", "Nanoseconds since the poll started"),
  part = ProtoField.string("mvb.part", "Part of its telegram"),
  data = ProtoField.bytes("mvb.data", "Data"),
  status = ProtoField.uint16("mvb.status", "Device status", base.HEX),
}

---@param name string
---@param label string
---@param mask integer
local function status_bit(name, label, mask)
  fields["status_" .. name] = ProtoField.bool("mvb.status." .. name, label, 16, nil, mask)
  return fields["status_" .. name]
end

local STATUS_BITS = {
  status_bit("special", "Special device", 0x8000),
  status_bit("administrator", "Bus administrator", 0x4000),
  status_bit("gateway", "Gateway", 0x2000),
  status_bit("message_data", "Message data", 0x1000),
  status_bit("line_a_trusted", "Line A trusted", 0x0080),
  status_bit("redundant_line_disturbed", "Redundant line disturbed", 0x0040),
  status_bit("system_disturbed", "System disturbance", 0x0020),
  status_bit("device_disturbed", "Device disturbance", 0x0010),
  status_bit("extended_reply_delay", "Extended reply delay", 0x0008),
  status_bit("forced", "Forced", 0x0004),
  status_bit("not_ready", "Not ready", 0x0002),
}
local ADMINISTRATOR_BITS = {
  status_bit("can_be_master", "Able to be master", 0x0200),
  status_bit("is_master", "Master", 0x0100),
}

---@param name string
---@param label string
---@param first_bit integer
---@param bits integer
local function message_field(name, label, first_bit, bits)
  fields["message_" .. name] = ProtoField.uint16("mvb.message." .. name, label, base.HEX)
  return { field = fields["message_" .. name], first_bit = first_bit, bits = bits }
end

local MESSAGE_HEADER = {
  message_field("mode", "Mode", 0, 4),
  message_field("destination", "Destination device", 4, 12),
  message_field("protocol", "Protocol", 16, 4),
  message_field("source", "Source device", 20, 12),
  message_field("size", "Bytes that follow", 32, 8),
  message_field("final_node", "Final node", 40, 8),
  message_field("final_function", "Final function", 48, 8),
  message_field("origin_node", "Origin node", 56, 8),
  message_field("origin_function", "Origin function", 64, 8),
  message_field("control", "Transport control", 72, 8),
}
mvb.fields = fields

local experts = {
  damaged = ProtoExpert.new("mvb.expert.damaged", "Damaged frame", expert.group.CHECKSUM, expert.severity.WARN),
  loss = ProtoExpert.new("mvb.expert.loss", "The source lost frames", expert.group.SEQUENCE, expert.severity.WARN),
  orphan = ProtoExpert.new("mvb.expert.orphan", "Reply without a poll", expert.group.SEQUENCE, expert.severity.WARN),
  size = ProtoExpert.new("mvb.expert.size", "Frame of the wrong size", expert.group.MALFORMED, expert.severity.WARN),
}
mvb.experts = experts

---@class Poll
---@field number integer
---@field time number nanoseconds since the first frame
---@field fcode integer
---@field address integer

---@type Poll? the latest
local poll
---@type "unknown"|"polled"|"garbled"|"answered"|"stray" how far the current telegram has come
local phase
local on_line_b, now, slave_time
---@type table<integer, string> by the number of the frame
local parts
---@type table<integer, {poll: Poll, delay: integer}> by the number of the reply
local answers
---@type table<integer, integer> by the number of the poll
local replies

function mvb.init()
  poll, phase, on_line_b, now, slave_time = nil, "unknown", false, 0, 0
  parts, answers, replies = {}, {}, {}
end

---@class Frame
---@field number integer
---@field is_slave boolean
---@field is_line_b boolean
---@field is_after_loss boolean
---@field is_damaged boolean
---@field tolerance number nanoseconds by which the time since another frame may be off

---@param frame Frame
---@param since number
local function is_twin(frame, since)
  return frame.is_line_b ~= on_line_b and not frame.is_after_loss and phase ~= "unknown"
    and now - since - frame.tolerance < SKEW
end

---@param frame Frame
---@return string
local function follow_master(packet, frame)
  local word = not frame.is_damaged and packet:len() == 3 and packet(1, 2)
  if poll and phase ~= "stray" and is_twin(frame, poll.time)
    and (frame.is_damaged or word and word:uint() == poll.fcode * 0x1000 + poll.address) then
    return "copy"
  end
  on_line_b = frame.is_line_b
  if not word then
    phase = "unknown"
    return frame.is_damaged and "damaged" or "foreign"
  end
  poll = { number = frame.number, time = now, fcode = word:bitfield(0, 4), address = word:bitfield(4, 12) }
  phase = "polled"
  return "poll"
end

---@param frame Frame
---@return string
local function follow_slave(frame)
  local twin = is_twin(frame, slave_time)
  local is_copy = twin and (phase == "answered" or phase == "stray")
  local belongs = twin and (phase == "answered" or phase == "garbled")
    or phase == "polled" and not frame.is_after_loss and now - poll.time - frame.tolerance <= FRESH
  if belongs then
    answers[frame.number] = { poll = poll, delay = now - poll.time }
    replies[poll.number] = replies[poll.number] or frame.number
  end
  if is_copy then
    return "copy"
  end
  on_line_b, slave_time = frame.is_line_b, now
  if frame.is_damaged then
    phase = belongs and "garbled" or "unknown"
    return "damaged"
  end
  phase = belongs and "answered" or "stray"
  return belongs and "reply" or "unpaired"
end

--- Pairs replies with polls as the mvb library does. Wireshark shows frames in order only the first time.
---@param frame Frame
local function follow(packet, frame, seconds)
  local description = interface_description()
  local off_by = description and tostring(description.value):match("times may be off by ([%d.]+) s")
  frame.tolerance = math.floor((tonumber(off_by or "0") or 0) * 1e9 + 0.5)
  now = math.max(now, math.floor(seconds * 1e9 + 0.5))
  parts[frame.number] = frame.is_slave and follow_slave(frame) or follow_master(packet, frame)
end

--- Adds what a poll asks for, and returns it in words. A reply has no bytes for that, so its range is nil.
---@param fcode integer
---@param address integer
---@return string
local function add_target(tree, range, fcode, address)
  local function add(field, value)
    return range and tree:add(field, range, value) or tree:add(field, value):set_generated()
  end
  add(fields.fcode, fcode)
  add(fields.address, address)
  if fcode <= LAST_PORT_FCODE then
    add(fields.port, address)
    return string.format("port 0x%03x", address)
  elseif TO_DEVICE[fcode] then
    add(fields.device, address)
    return string.format("device 0x%03x", address)
  end
  return "F-code " .. fcode
end

---@return string
local function dissect_poll(packet, tree, number)
  if packet:len() ~= 3 then
    tree:add_proto_expert_info(experts.size)
    return "Poll of the wrong size"
  end
  local word = packet(1, 2)
  local target = add_target(tree, word, word:bitfield(0, 4), word:bitfield(4, 12))
  if replies[number] then
    tree:add(fields.reply, replies[number]):set_generated()
  end
  return "Poll of " .. target .. ", " .. FCODES[word:bitfield(0, 4)]
end

local function add_status(tree, word)
  local status = tree:add(fields.status, word)
  for _, field in ipairs(STATUS_BITS) do
    status:add(field, word)
  end
  for _, field in ipairs(word:bitfield(1, 1) == 1 and ADMINISTRATOR_BITS or {}) do
    status:add(field, word)
  end
end

local function add_message_header(tree, data)
  for _, part in ipairs(MESSAGE_HEADER) do
    local range = data:range(math.floor(part.first_bit / 8), math.ceil(part.bits / 8))
    tree:add(part.field, range, range:bitfield(part.first_bit % 8, part.bits))
  end
end

---@param is_damaged boolean
---@return string
local function dissect_reply(packet, tree, number, is_damaged)
  local size = packet:len() - 1
  if size > 0 then
    tree:add(fields.data, packet(1))
  end
  local answer = answers[number]
  if not answer then
    if parts[number] ~= "copy" then
      tree:add_proto_expert_info(experts.orphan)
    end
    return "Reply without a poll, " .. size .. " bytes"
  end
  local fcode = answer.poll.fcode
  local target = add_target(tree, nil, fcode, answer.poll.address)
  tree:add(fields.poll, answer.poll.number):set_generated()
  tree:add(fields.delay, answer.delay):set_generated()
  if is_damaged then
    return "Damaged reply of " .. target
  elseif size ~= (REPLY_BYTES[fcode] or size) then
    tree:add_proto_expert_info(experts.size)
  elseif fcode == DEVICE_STATUS then
    add_status(tree, packet(1, 2))
  elseif fcode == MESSAGE_DATA then
    add_message_header(tree, packet(1))
  end
  return "Reply of " .. target .. ", " .. size .. " bytes"
end

function mvb.dissector(packet, info, root)
  if packet:len() == 0 then
    return 0
  end
  local flags = packet(0, 1)
  local is_slave, is_line_b = flags:bitfield(2, 1) == 1, flags:bitfield(3, 1) == 1
  local is_after_loss, is_damaged = flags:bitfield(6, 1) == 1, flags:bitfield(7, 1) == 1
  if not info.visited then
    follow(packet, {
      number = info.number, is_slave = is_slave, is_line_b = is_line_b,
      is_after_loss = is_after_loss, is_damaged = is_damaged,
    }, info.rel_ts)
  end

  local tree = root:add(mvb, packet())
  for _, field in ipairs({ fields.slave, fields.line_b, fields.after_loss, fields.damaged }) do
    tree:add(field, flags)
  end
  tree:add(fields.part, parts[info.number]):set_generated()
  if is_after_loss then
    tree:add_proto_expert_info(experts.loss)
  end
  if is_damaged then
    tree:add_proto_expert_info(experts.damaged)
  end
  info.cols.protocol = "MVB"
  if is_slave then
    info.cols.info = dissect_reply(packet, tree, info.number, is_damaged)
  else
    info.cols.info = is_damaged and "Damaged poll" or dissect_poll(packet, tree, info.number)
  end
  return packet:len()
end

DissectorTable.get("wtap_encap"):add((wtap_encaps or wtap).USER0, mvb)
