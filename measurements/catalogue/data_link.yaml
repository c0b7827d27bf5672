parameters:
  # Character-oriented links
  prefix_length: {title: Characters in the prefix of a supervisory sequence, unit: 1}
  outstanding_blocks: {title: Blocks sent ahead of the replies, unit: 1}

  # Bit-oriented links
  frame_length: {title: Frame length between the flags, unit: bits}
  information_length:
    title: Length of the information field
    unit: bytes
    help: Without the bits inserted for transparency.
    labels: [i field length]
  shortest_accepted_frame: {title: Shortest frame accepted as valid, unit: bits}
  abort_sent: {title: Consecutive ones sent to abort a frame, unit: bits}
  abort_detected: {title: Fewest consecutive ones taken as an abort, unit: bits}
  idle_detected: {title: Consecutive ones taken as an idle link, unit: bits}
  sequence_modulus: {title: Modulus of the frame sequence numbers, unit: 1, labels: [modulus]}
  outstanding_frames: {title: Information frames unacknowledged at one time, unit: 1}
  window_size: {title: Window setting for unacknowledged frames, unit: 1, labels: [window, k]}

  # CIDIN
  message_packets: {title: Packets in a CIDIN message, unit: 1}
  unsegmented_length: {title: Length of an unsegmented CIDIN message with its headers, unit: bytes}
