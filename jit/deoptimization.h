// From a compiled frame back to the interpreter frames that it stands for.
#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "jit/regalloc/allocation.h"

namespace kwik::jit {

class Code;

// A snapshot, after register allocation.
struct Recovery {
  struct Source {
    enum class Kind : std::uint8_t { Register, Slot, Constant, Object };
    Kind kind;
    bool is_float;
    Register destination;  // In its frame, unless it is a field of an object.
    std::uint32_t index;
  };
  struct Frame {
    Clause* clause;
    Instruction* instruction;
    bool waiting;
    std::uint32_t source_count;
  };
  // One that was never allocated. Its fields name only earlier objects.
  struct Object {
    Word header;  // Zero for a pair.
    std::uint32_t field_count;
  };

  std::vector<Frame> frames;    // Innermost first.
  std::vector<Source> sources;  // Of each frame in turn.
  std::vector<Object> objects;
  std::vector<Source> fields;  // Of each object in turn.
};

// For the snapshot of `node`. Adds the constants that it needs to the code's.
Recovery plan_recovery(const Node& node, const Allocation& allocation, Code& code);

using SavedRegisters = std::array<Word, kRegCount>;

// Replaces the frame at machine.sp.
void rebuild_frames(const Code& code, const Recovery& recovery, const SavedRegisters& registers);

}  // namespace kwik::jit
