#pragma once

namespace kwik::gc {

// If set, it is told when each collection starts, and when it has ended.
inline void (*collection_observer)(bool starts) = nullptr;

}  // namespace kwik::gc
